/*
 * Drives every call with extreme arguments, damaged tables and damaged states. The sanitizers and
 * CORNU_CHECK_INDICES judge it. Most damage has its checksum mended, so that it gets past that.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cornu.h"
#include "expect.h"
#include "naa.h"
#include "naa_night.h"

enum { ROUNDS = 4000, CALLS = 40, SIGNALS = 2, MONITOR_BYTES = 1444, MEMORY_BYTES = 48 * 1024 };

static cornu_path *path;
static cornu_screen *screen;
static cornu_patch *patches[2];
static cornu_receiver *receiver;
static cornu_perturbation result;

/* How often damage was let in, and a deep call ran. With too few, this test would prove nothing. */
static long damaged_tables, damaged_states, predicted_patches, alerts;

static uint32_t below(uint32_t limit) {
  static uint64_t seed = 1964;
  seed = seed * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t) ((seed >> 32) * limit >> 32);
}

static int32_t extreme(void) {
  static const int32_t edges[] = {0, 1, -1, INT32_MAX, INT32_MIN, INT32_MIN + 1, 1 << 26, -(1 << 30)};
  return below(2) ? edges[below(sizeof edges / sizeof *edges)] : (int32_t) below(UINT32_MAX) >> below(31);
}

/* Mostly within this range, so that a call gets past its checks. */
static int32_t number(int32_t low, int32_t high) {
  return below(6) == 0 ? extreme() : (int32_t) (low + (int64_t) below((uint32_t) high - low + 1));
}

static int64_t extreme_millis(void) {
  static const int64_t edges[] = {0, -1, INT64_MAX, INT64_MIN, INT64_MAX - 1000, INT64_MIN + 1000};
  return below(2) ? edges[below(sizeof edges / sizeof *edges)] : (int64_t) extreme() * extreme();
}

/* Each table and each state ends with the CRC-32 of what comes before. */
static uint32_t mend_checksum(uint8_t *bytes, size_t count) {
  uint32_t crc = UINT32_MAX;
  for (size_t bit = 0; bit < 8 * (count - 4); bit++) {
    crc = (crc >> 1) ^ (((crc ^ bytes[bit / 8] >> bit % 8) & 1) ? 0xEDB88320u : 0);
  }
  crc = ~crc;
  memcpy(bytes + count - 4, &crc, 4);
  return crc;
}

/* A block of its own, so that the sanitizer sees a read past its end. */
static uint8_t *damaged_copy(const void *sound, size_t *count, uint32_t faults) {
  *count = below(20) == 0 ? 8 + below(*count - 8) : *count;
  uint8_t *bytes = memcpy(malloc(*count), sound, *count);
  while (faults-- > 0) {
    int32_t word = extreme();
    memcpy(bytes + 4 * below(below(8) == 0 && *count > 96 ? 24 : *count / 4), &word, 4);
  }
  if (below(20) != 0) {
    mend_checksum(bytes, *count);
  }
  return bytes;
}

static void predict(void) {
  cornu_place place;
  cornu_echo echo;
  int32_t answer;
  cornu_patch *patch = patches[below(2)];
  cornu_locate(path, number(-90000000, 90000000), number(-180000000, 180000000), &place);
  cornu_sunlight(path, extreme_millis(), &answer);
  cornu_screen_move(screen, number(0, 4400000));
  cornu_predict_strip(screen, number(-3000000, 3000000), number(0, 3000000), extreme(),
                      number(0, 99000000), &result);
  cornu_predict_flare(path, number(56000, 78000), number(250000, 650000), &result);
  cornu_patch_set_ray_phase(patch, number(1000, 5000000), extreme(), number(0, 200000000));
  if (below(2)) {
    cornu_patch_set(patch, number(1000, 900000), number(40000, 120000), number(-20000, 20000), number(0, 9000000));
  }
  cornu_patch_set_depth(patch, number(0, 8000), number(1000, 900000));
  predicted_patches += cornu_predict_patch(screen, patch, number(-900000, 900000), &result) == CORNU_OK;
  cornu_patch_ray_phase(patch, &answer);
  cornu_least_depth(screen, patch, number(1000, 900000), number(0, 300000), &answer);
  cornu_event_echo(&(cornu_event) {.amplitude_microdecibels = extreme(), .phase_microdegrees = extreme()}, &echo);
}

/* A quiet signal that then rises, with a wild sample or time now and then. */
static void monitor(int steps) {
  static int64_t millis = INT64_C(1718978400000);
  uint32_t wildness = 1u << below(12), form = below(3);
  int32_t step_millis = below(2) ? 10000 : 20 << below(12);
  millis = below(2) ? INT64_C(1718978400000) : millis;
  for (int step = 0; step < steps; step++) {
    millis += step_millis;
    int32_t rise = step < 2 * steps / 3 ? 0 : step - 2 * steps / 3;
    for (int32_t signal = 0; signal < SIGNALS; signal++) {
      int wild = below(wildness) == 0;
      int64_t time = wild && below(4) == 0 ? extreme_millis() : millis;
      int32_t size = wild ? extreme() : 30000 + 200 * rise + (int32_t) below(200);
      int32_t phase = wild ? extreme() : 800000 * rise + (int32_t) below(300000);
      cornu_perturbation expected = {extreme(), extreme(), extreme()};
      switch (form) {
        case 0: cornu_sample_iq(receiver, signal, time, size, wild ? phase : phase / 1900); break;
        case 1: cornu_sample(receiver, signal, time, wild ? size : 290 * size, phase, wild ? &expected : NULL); break;
        default: cornu_sample_linear(receiver, wild ? number(0, 1) : signal, time, size, phase, wild ? &expected : NULL);
      }
    }
    cornu_event event;
    cornu_alert alert;
    cornu_signal_state state;
    cornu_update(receiver, below(wildness) == 0 ? extreme_millis() : millis);
    cornu_poll_event(receiver, number(0, 1), &event);
    cornu_get_signal_state(receiver, number(0, 1), &state);
    alerts += cornu_poll_alert(receiver, &alert) == CORNU_OK;
  }
}

static void restore_a_damaged_state(void) {
  static uint8_t sound[4096];
    size_t count = cornu_state_bytes(receiver), own = count - SIGNALS * MONITOR_BYTES;
  cornu_save(receiver, sound, below(sizeof sound));
  if (cornu_save(receiver, sound, sizeof sound) == CORNU_OK) {
    uint8_t *state = damaged_copy(sound, &count, 1u << below(6));
    /* The monitors' states follow the receiver's own, whose fourth word sums their checksums. */
    if (count == cornu_state_bytes(receiver)) {
      uint32_t sum = 0;
      for (size_t at = own; at < count; at += MONITOR_BYTES) {
        sum += mend_checksum(state + at, MONITOR_BYTES);
      }
      memcpy(state + 12, &sum, 4);
      mend_checksum(state, own);
    }
damaged_states += cornu_restore(receiver, state, count) == CORNU_OK;
    free(state);
  }
}

static void round_of_calls(void) {
  size_t bytes = below(10) == 0 ? below(MEMORY_BYTES) : MEMORY_BYTES, skipped = below(8);
  size_t table_bytes = sizeof cornu_path_naa, ray_bytes = sizeof cornu_rays_naa_night;
  uint32_t faults = below(2) ? 0 : 1u << below(7);
  uint8_t *memory = malloc(skipped + bytes);
  uint8_t *table = damaged_copy(cornu_path_naa, &table_bytes, faults);
  uint8_t *rays = damaged_copy(cornu_rays_naa_night, &ray_bytes, faults);
  /* A handle that a failed call leaves is one of the last round, whose memory is freed. */
  cornu_start(memory + skipped, bytes);
  switch (below(5)) {
    case 0: cornu_path_from_rays(rays, ray_bytes, &path); break;
    case 1:
      cornu_path_create(&(cornu_path_config) {.length_metres = number(100000, 20000000),
                                              .frequency_hertz = number(3000, 60000)}, &path);
      break;
    case 2:
      cornu_path_create(&(cornu_path_config) {number(-90000000, 90000000), number(-180000000, 180000000),
                                              number(-90000000, 90000000), number(-180000000, 180000000),
                                              0, number(3000, 60000), below(8) ? NULL : table, 0}, &path);
      break;
    default: damaged_tables += cornu_path_from_table(table, table_bytes, &path) == CORNU_OK && faults > 0;
  }
  cornu_screen_create(path, number(1, 4400000), &screen);
  cornu_patch_create(path, number(0, 1), &patches[0]);
  damaged_tables += cornu_patch_from_rays(path, rays, ray_bytes, &patches[1]) == CORNU_OK && faults > 0;
  const cornu_signal_config signals[SIGNALS] = {{path, 90 << below(3), number(10, 1000)}, {below(2) ? path : NULL, number(90, 90), 100}};
  cornu_receiver_create(signals, below(20) ? SIGNALS : -(int32_t) below(2), &receiver);
  cornu_calibrate(receiver, number(0, 1), number(10, 1000), number(50, 200), number(100, 400));
  for (int call = 0; call < CALLS; call++) {
    predict();
  }
  monitor(400);
  restore_a_damaged_state();
  monitor(200);
  cornu_self_test();
  EXPECT(cornu_memory_used() <= bytes);
  free(rays);
  free(table);
  free(memory);
}

int main(void) {
  static uint8_t memory[1024 * 1024];
  uint32_t digest;
  for (int round = 0; round < ROUNDS; round++) {
    round_of_calls();
  }
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK && cornu_digest(&digest) == CORNU_OK);
  printf("%ld damaged tables and %ld damaged states were taken; %ld patches, %ld alerts\n",
         damaged_tables, damaged_states, predicted_patches, alerts);
  EXPECT(damaged_tables > 100 && damaged_states > 100 && predicted_patches > 1000 && alerts > 100);
  return 0;
}
