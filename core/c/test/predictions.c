/* Counts the instructions of a strip and of a night's patch, beside the same in tuned floats. */
#include <math.h>

#include "cornu.h"
#include "expect.h"
#include "floats.h"
#include "naa_night.h"
#include "stopwatch.h"

static uint8_t memory[16 * 1024];
static cornu_path *path;
static cornu_screen *screen;
static cornu_perturbation result;
static float_screen floats = {.wide_angle_metres = 2500e3f};

/* By eq. 13. */
static float per_sigma(double hertz, double length_metres, double along_metres) {
  const double earth = 6371e3;
  double sines = sin(along_metres / earth) * sin((length_metres - along_metres) / earth);
  return (float) (1 / sqrt(299792458 / hertz * earth * sines / (2 * sin(length_metres / earth))));
}

static void expect_the_same_result(void) {
  if (result.validity == CORNU_VALID) {
    float apart = fabsf(floats.degrees - result.phase_microdegrees / 1e6f);
    EXPECT(fabsf(floats.decibels - result.amplitude_microdecibels / 1e6f) < 0.01f);
    EXPECT(apart < 0.1f || apart > 359.9f);
  }
}

static void strips(void) {
  EXPECT(cornu_path_create(&(cornu_path_config) {.length_metres = 10000000, .frequency_hertz = 15000},
                           &path) == CORNU_OK);
  EXPECT(cornu_screen_create(path, 5000000, &screen) == CORNU_OK);
  floats.per_sigma = per_sigma(15000, 10000e3, 5000e3);
  tally fixed = {0}, floating = {0};
  for (int i = 0; i < 4096; i++) {
    /* Volatile, so that no conversion to float falls into the timed call. */
    volatile int32_t offset = draw(-1000000, 1000000), width = draw(10000, 1000000);
    volatile int32_t phase = draw(-180000000, 180000000), loss = draw(0, 6000000);
    volatile float metres = offset, half_width = width / 2.0f;
    volatile float degrees = phase / 1e6f, decibels = loss / 1e6f;
    TIMED(fixed, cornu_predict_strip(screen, offset, width, phase, loss, &result));
    TIMED(floating, float_strip(&floats, metres, half_width, degrees, decibels));
    expect_the_same_result();
  }
  tally_print("a strip", &fixed);
  tally_print("a strip in tuned floats", &floating);
}

/* Each patch has a new place, depth, width and offset, so the core can keep none of its rays. */
static void patches(void) {
  static float_rays rays;
  cornu_patch *patch;
  EXPECT(cornu_path_from_rays(cornu_rays_naa_night, sizeof cornu_rays_naa_night, &path) == CORNU_OK);
  EXPECT(cornu_patch_from_rays(path, cornu_rays_naa_night, sizeof cornu_rays_naa_night, &patch) == CORNU_OK);
  EXPECT(cornu_screen_create(path, 2000000, &screen) == CORNU_OK);
  float_prepare(&rays, cornu_rays_naa_night);
  tally fixed = {0}, floating = {0};
  for (int i = 0; i < 512; i++) {
    volatile int32_t along = draw(1000000, 3400000), depth = draw(100, 4000);
    volatile int32_t radius = draw(50000, 150000), offset = draw(-200000, 200000);
    volatile float along_metres = along, km = depth / 1000.0f, across = radius, metres = offset;
    EXPECT(cornu_screen_move(screen, along) == CORNU_OK);
    floats.per_sigma = per_sigma(24000, 4407291, along);
    TIMED(fixed, cornu_patch_set_depth(patch, depth, radius);
          cornu_predict_patch(screen, patch, offset, &result));
    TIMED(floating, float_patch(&floats, &rays, along_metres, km, across, metres));
    expect_the_same_result();
  }
  tally_print("a patch from a ray table", &fixed);
  tally_print("that patch in tuned floats", &floating);
}

int main(void) {
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  stopwatch_start();
  strips();
  patches();
  return 0;
}
