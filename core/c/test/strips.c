/* Counts a strip's instructions, beside the same strip in tuned floats. */
#include <math.h>

#include "cornu.h"
#include "expect.h"
#include "float_strip.h"
#include "stopwatch.h"

static uint8_t memory[12 * 1024];

int main(void) {
  cornu_path *path;
  cornu_screen *screen;
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  EXPECT(cornu_path_create(&(cornu_path_config) {.length_metres = 10000000, .frequency_hertz = 15000},
                           &path) == CORNU_OK);
  EXPECT(cornu_screen_create(path, 5000000, &screen) == CORNU_OK);
  /* By eq. 13, sigma^2 is lambda R sin^2(a/R) / (2 sin(2a/R)). */
  const double half_angle = 5000e3 / 6371e3;
  const double sigma = sqrt(299792458.0 / 15000 * 6371e3 * tan(half_angle) / 4);
  float_strip floats = {.per_sigma = (float) (1 / sigma), .wide_angle_metres = 2500e3f};

  tally fixed = {0}, floating = {0};
  stopwatch_start();
  for (int i = 0; i < 4096; i++) {
    /* Volatile, so that no conversion to float falls into the timed call. */
    volatile int32_t offset = draw(-1000000, 1000000), width = draw(10000, 1000000);
    volatile int32_t phase = draw(-180000000, 180000000), loss = draw(0, 6000000);
    volatile float metres = offset, half_width = width / 2.0f;
    volatile float degrees = phase / 1e6f, decibels = loss / 1e6f;
    cornu_perturbation result;
    TIMED(fixed, cornu_predict_strip(screen, offset, width, phase, loss, &result));
    TIMED(floating, float_predict(&floats, metres, half_width, degrees, decibels));
    if (result.validity == CORNU_VALID) {
      float apart = fabsf(floats.degrees - result.phase_microdegrees / 1e6f);
      EXPECT(fabsf(floats.decibels - result.amplitude_microdecibels / 1e6f) < 0.01f);
      EXPECT(apart < 0.1f || apart > 359.9f);
    }
  }
  tally_print("a strip", &fixed);
  tally_print("a strip in tuned floats", &floating);
  return 0;
}
