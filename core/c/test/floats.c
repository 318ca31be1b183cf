/*
 * The baselines in floats, with large tables and no library calls. The strip is the harness's
 * TunedFloatStrip. The patch is the core's own sum, always with the fewest rays that the core takes.
 */
#include "floats.h"

#include <math.h>
#include <string.h>

#include "cornu.h"
#include "float_tables.h"

enum { STEPS = 256, TURN = 4 * STEPS };

/* In these tables a step holds its line's value at 0, and then its slope. */
static inline float line(const float *table, float x) {
  const float *step = table + 2 * (int) x;
  return step[0] + step[1] * x;
}

static inline void sine_and_cosine(float steps, float *sine, float *cosine) {
  int whole = (int) steps;
  const float *step = SINE + 2 * (whole & (TURN - 1));
  steps -= (float) whole;
  *sine = step[0] + step[1] * steps;
  *cosine = step[2 * STEPS] + step[2 * STEPS + 1] * steps;
}

/* C - 1/2 and 1/2 - S, for a v that is not negative. */
static inline void fresnel(float v, float *c, float *s) {
  float x = STEPS / (1 + v), f = line(F, x), g = line(G, x), sine, cosine;
  sine_and_cosine(v * v * STEPS, &sine, &cosine);
  *c = f * sine - g * cosine;
  *s = f * cosine + g * sine;
}

/* From the ratio to decibels, degrees and validity. */
static inline int finish(float_screen *screen, float centre, float real, float imaginary) {
  union {
    float value;
    int32_t bits;
  } power = {real * real + imaginary * imaginary};
  const float *step = DECIBELS + ((power.bits >> 14) & (2 * STEPS - 2));
  screen->decibels = (float) ((power.bits >> 23) - 127) * 3.0103f + step[0] +
                    step[1] * (float) (power.bits & 0x7FFF);

  float across = fabsf(imaginary), along = fabsf(real);
  float angle = across > along ? 90 - line(DEGREES, along / across * STEPS)
                               : line(DEGREES, across / along * STEPS);
  angle = signbit(real) ? 180 - angle : angle;
  screen->degrees = signbit(imaginary) ? -angle : angle;
  return centre > screen->wide_angle_metres ? CORNU_WIDE_ANGLE
         : screen->decibels < -26.0206f     ? CORNU_DEEP_NULL
                                            : CORNU_VALID;
}

int float_strip(float_screen *screen, float offset_metres, float half_width_metres,
                float ray_degrees, float loss_decibels) {
  float centre = fabsf(offset_metres), near = (centre - half_width_metres) * screen->per_sigma;
  float c, s, near_c, near_s, sine, cosine;
  fresnel((centre + half_width_metres) * screen->per_sigma, &c, &s);
  fresnel(fabsf(near), &near_c, &near_s);
  c = signbit(near) ? c + near_c + 1 : c - near_c;
  s = signbit(near) ? 1 - s - near_s : near_s - s;

  float half_gain = line(GAIN, loss_decibels * 32) * 0.5f;
  sine_and_cosine(ray_degrees * (TURN / 360.0f) + TURN, &sine, &cosine);
  float ray_real = half_gain * cosine - 0.5f, ray_imaginary = half_gain * sine;
  float real = 1 + ray_real * (c + s) - ray_imaginary * (c - s);
  float imaginary = ray_real * (c - s) + ray_imaginary * (c + s);
  return finish(screen, centre, real, imaginary);
}

/* The rays reach three radii either side of the centre. */
static const float RADII_PER_RAY = 3.0f / FLOAT_PAIRS;

void float_prepare(float_rays *rays, const void *table) {
  int32_t header[22]; /* docs/night.md lists the words. */
  int16_t entry[2];
  memcpy(header, table, sizeof header);
  rays->places_per_metre = 2.0f / (float) header[16];
  for (int at = 0; at < header[17] * FLOAT_DEPTHS; at++) {
    memcpy(entry, (const char *) table + sizeof header + at * sizeof entry, sizeof entry);
    for (int part = 0; part < 2; part++) {
      rays->changes[at / FLOAT_DEPTHS][at % FLOAT_DEPTHS + 1][part] =
          (float) entry[part] / (float) (1 << header[20]);
    }
  }
  for (int i = 0; i < FLOAT_PAIRS; i++) {
    float u = ((float) i + 0.5f) * RADII_PER_RAY;
    rays->depth_shares[i] = expf(-u * u);
  }
}

int float_patch(float_screen *screen, const float_rays *rays, float along_metres, float depth_km,
                float radius_metres, float offset_metres) {
  float place = along_metres * rays->places_per_metre, changes[FLOAT_DEPTHS + 2][2];
  int near = (int) place, deepest = (int) depth_km + 1;
  place -= (float) near;
  for (int km = 0; km <= deepest; km++) {
    for (int part = 0; part < 2; part++) {
      float first = rays->changes[near][km][part];
      changes[km][part] = first + (rays->changes[near + 1][km][part] - first) * place;
    }
  }
  float centre = fabsf(offset_metres), c = centre * screen->per_sigma;
  float step = radius_metres * screen->per_sigma * RADII_PER_RAY, x = step / 2;
  float weight_steps = c * (2 * STEPS), sum_real = 0, sum_imaginary = 0, sine, cosine;
  for (int i = 0; i < FLOAT_PAIRS; i++, x += step) {
    float km = depth_km * rays->depth_shares[i], weight;
    const float *below = changes[(int) km], *above = below + 2;
    km -= (float) (int) km;
    float real = below[0] + (above[0] - below[0]) * km;
    float imaginary = below[1] + (above[1] - below[1]) * km;
    sine_and_cosine(x * weight_steps, &sine, &weight);
    sine_and_cosine(x * x * STEPS, &sine, &cosine);
    sum_real += weight * (real * cosine + imaginary * sine);
    sum_imaginary += weight * (imaginary * cosine - real * sine);
  }
  sine_and_cosine(c * c * STEPS, &sine, &cosine);
  float real = sum_real * cosine + sum_imaginary * sine;
  float imaginary = sum_imaginary * cosine - sum_real * sine;
  return finish(screen, centre, 1 + (real - imaginary) * step, (real + imaginary) * step);
}
