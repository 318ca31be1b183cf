/* The calls for places, patches, and samples that are not I and Q. */
#include <stdlib.h>
#include <string.h>

#include "cornu.h"
#include "expect.h"
#include "naa.h"
#include "naa_night.h"

#define RAYS cornu_rays_naa_night, sizeof cornu_rays_naa_night
#define AFTERNOON_MILLIS INT64_C(1718978400000) /* 14:00 UTC on 2024-06-21. */

static uint8_t memory[32 * 1024];
static cornu_path *path;
static cornu_screen *screen;
static cornu_patch *patch;
static cornu_perturbation result;

/* The figures are the reference's, from a row of the harness's vectors/places.csv. */
static void the_papers_patch_at_a_position_is_the_references(void) {
  const cornu_path_config ends = {-79761587, 170445699, 51223589, -34651000, 0, 15854, NULL, 0};
  cornu_place place;
  int32_t ray_phase;
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  EXPECT(cornu_path_create(&ends, &path) == CORNU_OK);
  EXPECT(cornu_locate(path, 90000001, 0, &place) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_locate(path, 80000000, -34000000, &place) == CORNU_OK);
  EXPECT(place.validity == CORNU_OUTSIDE_PATH);
  EXPECT(cornu_locate(path, -55405253, -47222778, &place) == CORNU_OK);
  EXPECT(cornu_screen_create(path, place.along_metres, &screen) == CORNU_OK);
  EXPECT(cornu_patch_create(path, 2, &patch) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_patch_create(path, CORNU_GAUSSIAN, &patch) == CORNU_OK);
  EXPECT(cornu_predict_patch(screen, patch, 0, &result) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_patch_set_depth(patch, 1000, 150000) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_patch_set(patch, 250176, 76783, 40000, 0) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_patch_set(patch, 250176, 76783, 14332, 0) == CORNU_OK);
  EXPECT(cornu_predict_patch(screen, patch, place.offset_metres, &result) == CORNU_OK);
  EXPECT(abs(result.amplitude_microdecibels + 393439) < 4000);
  EXPECT(abs(result.phase_microdegrees - 12142519) < 30000 && result.validity == CORNU_VALID);

  /* The ray's phase alone gives nearly the same patch. */
  EXPECT(cornu_patch_ray_phase(patch, &ray_phase) == CORNU_OK);
  EXPECT(cornu_patch_set_ray_phase(patch, 250176, ray_phase, 0) == CORNU_OK);
  EXPECT(cornu_predict_patch(screen, patch, place.offset_metres, &result) == CORNU_OK);
  EXPECT(abs(result.phase_microdegrees - 12142519) < 1000000);
}

static void a_table_names_its_path(void) {
  int32_t light;
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  size_t used = cornu_memory_used();
  EXPECT(cornu_path_from_table(RAYS, &path) == CORNU_BAD_PATH_TABLE);
  EXPECT(cornu_path_from_rays(cornu_path_naa, sizeof cornu_path_naa, &path) == CORNU_BAD_RAY_TABLE);
  EXPECT(cornu_memory_used() == used);
  EXPECT(cornu_path_from_table(cornu_path_naa, sizeof cornu_path_naa, &path) == CORNU_OK);
  EXPECT(cornu_predict_flare(path, 66000, 400000, &result) == CORNU_OK);
  EXPECT(abs(result.phase_microdegrees - 79510000) < 10000);
  EXPECT(cornu_sunlight(path, AFTERNOON_MILLIS, &light) == CORNU_OK && light == CORNU_DAY);
  /* Half a year and twelve hours later. */
  EXPECT(cornu_sunlight(path, AFTERNOON_MILLIS + 4380 * INT64_C(3600000), &light) == CORNU_OK);
  EXPECT(light == CORNU_NIGHT);
  EXPECT(cornu_patch_from_rays(path, RAYS, &patch) == CORNU_OK);
}

static void a_night_patch_is_read_in_place_and_found_again_from_its_echo(void) {
  const cornu_path_config other = {.length_metres = 5000000, .frequency_hertz = 24000};
  cornu_path *other_path;
  cornu_screen *other_screen;
  int32_t depth;
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  EXPECT(cornu_path_create(&other, &other_path) == CORNU_OK);
  EXPECT(cornu_screen_create(other_path, 2000000, &other_screen) == CORNU_OK);
  EXPECT(cornu_patch_from_rays(other_path, RAYS, &patch) == CORNU_BAD_RAY_TABLE);
  EXPECT(cornu_path_from_rays(RAYS, &path) == CORNU_OK);
  EXPECT(cornu_screen_create(path, 2000000, &screen) == CORNU_OK);
  EXPECT(cornu_patch_from_rays(path, RAYS, &patch) == CORNU_OK);
  size_t used = cornu_memory_used();
  EXPECT(cornu_patch_from_rays(path, RAYS, &patch) == CORNU_OK);
  EXPECT(cornu_memory_used() - used < sizeof cornu_rays_naa_night);

  EXPECT(cornu_patch_set(patch, 150000, 85000, 2000, 0) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_patch_set_depth(patch, 8001, 150000) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_patch_set_depth(patch, 2000, 150000) == CORNU_OK);
  EXPECT(cornu_predict_patch(other_screen, patch, 0, &result) == CORNU_BAD_ARGUMENT);
  /* As the command line predicts it. */
  EXPECT(cornu_predict_patch(screen, patch, 50000, &result) == CORNU_OK);
  EXPECT(abs(result.amplitude_microdecibels + 41597) < 500);
  EXPECT(abs(result.phase_microdegrees - 557625) < 5000);

  cornu_echo echo;
  EXPECT(cornu_patch_set_depth(patch, 700, 150000) == CORNU_OK);
  EXPECT(cornu_predict_patch(screen, patch, 0, &result) == CORNU_OK);
  cornu_event step = {.amplitude_microdecibels = result.amplitude_microdecibels,
                      .phase_microdegrees = result.phase_microdegrees};
  EXPECT(cornu_event_echo(&step, &echo) == CORNU_OK);
  EXPECT(cornu_least_depth(screen, patch, 150000, echo.millionths, &depth) == CORNU_OK);
  EXPECT(abs(depth - 700) < 20);
  EXPECT(cornu_least_depth(screen, patch, 150000, 5000000, &depth) == CORNU_OK);
  EXPECT(depth == CORNU_NO_VALUE);
  EXPECT(cornu_least_depth(other_screen, patch, 150000, 1000, &depth) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_least_depth(screen, patch, 999, 1000, &depth) == CORNU_BAD_ARGUMENT);
}

/* Each of three signals steps by a tenth, which is 0.83 dB. The third expects that. */
static void samples_come_in_any_form(void) {
  const cornu_signal_config signals[] = {{NULL, 90, 100}, {NULL, 90, 100}, {NULL, 90, 100}};
  const cornu_perturbation tenth = {827854, 0, CORNU_VALID};
  cornu_receiver *receiver;
  cornu_signal_state state;
  cornu_event event;
  cornu_echo echo;
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  EXPECT(cornu_receiver_create(signals, 3, &receiver) == CORNU_OK);
  EXPECT(cornu_get_signal_state(receiver, 0, &state) == CORNU_OK && state.state == CORNU_WARMING_UP);
  for (int32_t second = 0; second < 620; second++) {
    int32_t ripple = second * second % 37, after = second >= 600;
    int32_t linear = 30000 + 3000 * after + ripple;
    cornu_sample(receiver, 0, 1000 * second, 40000000 + 827854 * after + 300 * ripple, 1000 * ripple, NULL);
    cornu_sample_linear(receiver, 1, 1000 * second, linear, CORNU_NO_VALUE, NULL);
    cornu_sample_linear(receiver, 2, 1000 * second, linear, 1000 * ripple, after ? &tenth : NULL);
  }
  EXPECT(cornu_poll_event(receiver, 0, &event) == CORNU_OK && cornu_event_echo(&event, &echo) == CORNU_OK);
  EXPECT(abs(echo.millionths - 100000) < 2000 && abs(echo.microdegrees) < 1000000);
  EXPECT(cornu_poll_event(receiver, 1, &event) == CORNU_OK && cornu_event_echo(&event, &echo) == CORNU_OK);
  EXPECT(abs(event.amplitude_microdecibels - 827854) < 20000 && echo.millionths == CORNU_NO_VALUE);
  EXPECT(cornu_poll_event(receiver, 2, &event) == CORNU_EMPTY);
  EXPECT(cornu_get_signal_state(receiver, 1, &state) == CORNU_OK);
  EXPECT(state.state == CORNU_DISTURBED && !state.has_usable_phase);
  EXPECT(cornu_get_signal_state(receiver, 2, &state) == CORNU_OK);
  EXPECT(state.state == CORNU_QUIET && state.has_usable_phase);
  EXPECT(cornu_get_signal_state(receiver, 3, &state) == CORNU_BAD_ARGUMENT);
}

int main(void) {
  the_papers_patch_at_a_position_is_the_references();
  a_table_names_its_path();
  a_night_patch_is_read_in_place_and_found_again_from_its_echo();
  samples_come_in_any_form();
  return 0;
}
