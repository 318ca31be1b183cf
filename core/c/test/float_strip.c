/* The baseline: the harness's TunedFloatStrip in C, with its large tables and no library calls. */
#include "float_strip.h"

#include <math.h>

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

int float_predict(float_strip *strip, float offset_metres, float half_width_metres,
                  float ray_degrees, float loss_decibels) {
  float centre = fabsf(offset_metres), near = (centre - half_width_metres) * strip->per_sigma;
  float c, s, near_c, near_s, sine, cosine;
  fresnel((centre + half_width_metres) * strip->per_sigma, &c, &s);
  fresnel(fabsf(near), &near_c, &near_s);
  c = signbit(near) ? c + near_c + 1 : c - near_c;
  s = signbit(near) ? 1 - s - near_s : near_s - s;

  float half_gain = line(GAIN, loss_decibels * 32) * 0.5f;
  sine_and_cosine(ray_degrees * (TURN / 360.0f) + TURN, &sine, &cosine);
  float ray_real = half_gain * cosine - 0.5f, ray_imaginary = half_gain * sine;
  float real = 1 + ray_real * (c + s) - ray_imaginary * (c - s);
  float imaginary = ray_real * (c - s) + ray_imaginary * (c + s);

  union {
    float value;
    int32_t bits;
  } power = {real * real + imaginary * imaginary};
  const float *step = DECIBELS + ((power.bits >> 14) & (2 * STEPS - 2));
  strip->decibels = (float) ((power.bits >> 23) - 127) * 3.0103f + step[0] +
                    step[1] * (float) (power.bits & 0x7FFF);

  float across = fabsf(imaginary), along = fabsf(real);
  float angle = across > along ? 90 - line(DEGREES, along / across * STEPS)
                               : line(DEGREES, across / along * STEPS);
  angle = signbit(real) ? 180 - angle : angle;
  strip->degrees = signbit(imaginary) ? -angle : angle;
  return centre > strip->wide_angle_metres ? CORNU_WIDE_ANGLE
         : strip->decibels < -26.0206f     ? CORNU_DEEP_NULL
                                           : CORNU_VALID;
}
