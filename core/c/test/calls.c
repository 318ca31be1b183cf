/* Each call of cornu.h, with good arguments and with bad ones. */
#include <stdlib.h>
#include <string.h>

#include "cornu.h"
#include "expect.h"
#include "naa.h"

/* 14:00 UTC on 2024-06-21, when the path is sunlit. */
#define START_MILLIS INT64_C(1718978400000)

static const cornu_path_config NAA = {44644506, -67284565, 53387000,       -6338000,
                                      0,        24000,     cornu_path_naa, sizeof cornu_path_naa};

static uint8_t memory[32 * 1024];
static uint8_t state[3300], other_state[3300];
static cornu_path *path;
static cornu_screen *screen;
static cornu_receiver *receiver;
static cornu_perturbation result;
static cornu_event event;
static cornu_alert alert;

/* Two signals: NAA, and one without a path. */
static cornu_status set_up(void *start, size_t bytes) {
  cornu_status status = cornu_start(start, bytes);
  status = status != CORNU_OK ? status : cornu_path_create(&NAA, &path);
  status = status != CORNU_OK ? status : cornu_screen_create(path, 2000000, &screen);
  const cornu_signal_config signals[] = {{path, 90, 100}, {NULL, 360, 100}};
  return status != CORNU_OK ? status : cornu_receiver_create(signals, 2, &receiver);
}

static void nothing_works_before_the_start(void) {
  uint32_t digest;
  EXPECT(cornu_self_test() == CORNU_NOT_STARTED);
  EXPECT(cornu_digest(&digest) == CORNU_NOT_STARTED);
  EXPECT(cornu_start(NULL, sizeof memory) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_start(memory, SIZE_MAX) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_start(memory, 5000) == CORNU_NO_MEMORY);
  EXPECT(cornu_path_create(&NAA, &path) == CORNU_NOT_STARTED);
  EXPECT(cornu_update((cornu_receiver *) memory, 0) == CORNU_BAD_ARGUMENT);
}

static void too_little_memory_is_said_and_not_overrun(void) {
  for (size_t skew = 0; skew < 8; skew += 3) {
    EXPECT(set_up(memory + skew, sizeof memory - skew) == CORNU_OK);
    size_t needed = cornu_memory_used();
    for (size_t bytes = needed - 1; bytes < needed; bytes -= 97) {
      memset(memory, 0xA5, sizeof memory);
      EXPECT(set_up(memory + skew, bytes) == CORNU_NO_MEMORY);
      EXPECT(cornu_memory_used() <= bytes && memory[skew + bytes] == 0xA5);
    }
    EXPECT(set_up(memory + skew, needed) == CORNU_OK);
    EXPECT(cornu_digest(&(uint32_t) {0}) == CORNU_NO_MEMORY);
  }
}

static void a_refused_set_up_names_its_cause_and_takes_no_memory(void) {
  static int32_t damaged[sizeof cornu_path_naa / 4];
  memcpy(damaged, cornu_path_naa, sizeof damaged);
  damaged[100] ^= 1;
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  size_t used = cornu_memory_used();
  cornu_path_config bad[8] = {NAA, NAA, NAA, NAA, NAA, NAA, NAA, NAA};
  bad[0].frequency_hertz = 2999;
  bad[1].rx_latitude_microdegrees = 90000001;
  bad[2].length_metres = 4407291;
  bad[3].table = NULL;
  bad[4].table = damaged;
  bad[5].table_bytes--;
  bad[6].frequency_hertz = 23400;
  bad[7].table = memory;
  path = NULL;
  for (int i = 0; i < 8; i++) {
    EXPECT(cornu_path_create(&bad[i], &path) == (i < 4 ? CORNU_BAD_ARGUMENT : CORNU_BAD_PATH_TABLE));
  }
  const cornu_signal_config signals[] = {
      {NULL, 90, 100}, {NULL, 91, 100}, {NULL, 90, 9}, {(cornu_path *) state, 90, 100}};
  EXPECT(cornu_receiver_create(signals, 2, &receiver) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_receiver_create(signals + 2, 1, &receiver) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_receiver_create(signals + 3, 1, &receiver) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_receiver_create(signals, 0, &receiver) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_receiver_create(signals, 33, &receiver) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_receiver_create(signals, 1, NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_receiver_create(NULL, 1, &receiver) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_path_create(NULL, &path) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_path_create(&NAA, NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(path == NULL && cornu_memory_used() == used);
}

static void expect_all_to_refuse(void *handle) {
  EXPECT(cornu_screen_move(handle, 1000000) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_predict_strip(handle, 0, 1000, 0, 0, &result) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_calibrate(handle, 0, 100, 100, 200) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_sample_iq(handle, 0, 0, 1, 1) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_update(handle, 0) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_poll_event(handle, 0, &event) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_poll_alert(handle, &alert) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_save(handle, state, sizeof state) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_restore(handle, state, sizeof state) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_state_bytes(handle) == 0);
}

static void wrong_handles_and_pointers_are_refused(void) {
  EXPECT(set_up(memory, sizeof memory) == CORNU_OK);
  expect_all_to_refuse(NULL);
  expect_all_to_refuse(path);
  expect_all_to_refuse((char *) receiver + 1);
  expect_all_to_refuse((void *) (uintptr_t) 0xDEAD0000);
  EXPECT(cornu_screen_create((cornu_path *) screen, 1000000, &screen) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_screen_create(path, 1000000, NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_predict_flare(NULL, 70000, 300000, &result) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_predict_flare(path, 70000, 300000, NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_predict_strip(screen, 0, 1000, 0, 0, NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_sample_iq(receiver, 2, 0, 1, 1) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_poll_event(receiver, -1, &event) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_poll_event(receiver, 0, NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_poll_alert(receiver, NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_save(receiver, NULL, sizeof state) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_restore(receiver, NULL, sizeof state) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_calibrate(receiver, 0, 100, 49, 200) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_digest(NULL) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  expect_all_to_refuse(receiver);
}

static void damaged_tables_fail_the_self_test(void) {
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  memory[3000] ^= 4;
  EXPECT(cornu_self_test() == CORNU_TABLES_CORRUPT);
}

/* The strip is a row of the harness's vectors/strips.csv. */
static void predictions_are_the_references(void) {
  const cornu_path_config by_length = {.length_metres = 1084529, .frequency_hertz = 24288};
  EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK);
  EXPECT(cornu_path_create(&by_length, &path) == CORNU_OK);
  EXPECT(cornu_screen_create(path, -1, &screen) == CORNU_OK);
  EXPECT(cornu_predict_strip(screen, 59762, 36732, -16740000, 800000, &result) == CORNU_OK);
  EXPECT(result.validity == CORNU_OUTSIDE_PATH);
  EXPECT(cornu_screen_move(screen, 766504) == CORNU_OK);
  EXPECT(cornu_predict_strip(screen, 59762, 36732, -16740000, 800000, &result) == CORNU_OK);
  EXPECT(cornu_predict_strip(screen, 0, -1, 0, 0, &result) == CORNU_BAD_ARGUMENT);
  EXPECT(abs(result.amplitude_microdecibels - 194751) < 500);
  EXPECT(abs(result.phase_microdegrees - 2654217) < 3000 && result.validity == CORNU_VALID);
  EXPECT(cornu_predict_flare(path, 66000, 400000, &result) == CORNU_BAD_PATH_TABLE);

  /* The README's flare, which the command line predicts. */
  EXPECT(cornu_path_create(&NAA, &path) == CORNU_OK);
  EXPECT(cornu_predict_flare(path, 55999, 400000, &result) == CORNU_BAD_ARGUMENT);
  EXPECT(cornu_predict_flare(path, 66000, 400000, &result) == CORNU_OK);
  EXPECT(abs(result.amplitude_microdecibels - 3750800) < 100);
  EXPECT(abs(result.phase_microdegrees - 79510000) < 10000 && result.validity == CORNU_VALID);
}

/* A tenth more amplitude is 0.83 dB. */
static void a_step_is_an_event_of_its_own_signal(void) {
  EXPECT(set_up(memory, sizeof memory) == CORNU_OK);
  size_t used = cornu_memory_used();
  for (int32_t second = 0; second < 620; second++) {
    int64_t millis = START_MILLIS + 1000 * second;
    int32_t ripple = second * second % 37;
    EXPECT(cornu_sample_iq(receiver, 0, millis, 30000 + ripple, ripple) == CORNU_OK);
    EXPECT(cornu_sample_iq(receiver, 1, millis, (second < 600 ? 30000 : 33000) + ripple, ripple) ==
           CORNU_OK);
    EXPECT(cornu_update(receiver, millis) == CORNU_OK);
  }
  EXPECT(cornu_poll_event(receiver, 0, &event) == CORNU_EMPTY);
  EXPECT(cornu_poll_alert(receiver, &alert) == CORNU_EMPTY);
  EXPECT(cornu_poll_event(receiver, 1, &event) == CORNU_OK);
  EXPECT(event.kind == CORNU_EVENT_FAST && !event.has_ended);
  EXPECT(event.start_millis == START_MILLIS + 600000 && event.peak_millis == event.start_millis);
  EXPECT(event.flagged_millis > event.start_millis && event.end_millis == event.flagged_millis);
  EXPECT(event.amplitude_microdecibels > 400000 && event.amplitude_microdecibels < 850000);
  EXPECT(abs(event.phase_microdegrees) < 100000 && cornu_memory_used() == used);
}

/* It goes on with the receiver of the last test, whose event is open. */
static void a_state_comes_back_whole_or_is_refused(void) {
  size_t bytes = cornu_state_bytes(receiver);
  EXPECT(bytes == 256 + 2 * (32 + 1444));
  EXPECT(cornu_save(receiver, state, bytes - 1) == CORNU_STATE_NO_ROOM);
  EXPECT(cornu_save(receiver, state, SIZE_MAX) == CORNU_OK);
  EXPECT(set_up(memory, sizeof memory) == CORNU_OK);
  EXPECT(cornu_restore(receiver, state, bytes - 1) == CORNU_STATE_NO_ROOM);
  state[2000] ^= 1;
  EXPECT(cornu_restore(receiver, state, bytes) == CORNU_STATE_CORRUPT);
  state[2000] ^= 1;
  state[5] ^= 1;
  EXPECT(cornu_restore(receiver, state, bytes) == CORNU_STATE_UNKNOWN_VERSION);
  state[5] ^= 1;
  EXPECT(cornu_restore(receiver, state, bytes) == CORNU_OK);
  EXPECT(cornu_save(receiver, other_state, bytes) == CORNU_OK);
  EXPECT(memcmp(state, other_state, bytes) == 0);
  EXPECT(cornu_receiver_create(&(cornu_signal_config) {NULL, 90, 100}, 1, &receiver) == CORNU_OK);
  EXPECT(cornu_restore(receiver, state, bytes) == CORNU_STATE_OTHER_PATH);
}

/* From 15:00 the ionosphere drops by 6 km in five minutes, which the manual's example sizes as M1. */
static int32_t flux_of_a_flare(int32_t factor_percent) {
  EXPECT(set_up(memory, sizeof memory) == CORNU_OK);
  EXPECT(cornu_calibrate(receiver, 0, factor_percent, 100, 200) == CORNU_OK);
  int64_t i = 1 << 28, q = 0;
  for (int32_t second = 0; second < 4100; second++) {
    int64_t millis = START_MILLIS + 1000 * second;
    if (second >= 3600 && second < 3900) {
      /* 3 dB and 60 degrees in 300 steps. */
      int64_t next_i = i + i / 870 - q / 286;
      q += q / 870 + i / 286;
      i = next_i;
    }
    int32_t ripple = second * second % 37;
    cornu_sample_iq(receiver, 0, millis, (int32_t) (i >> 13) + ripple, (int32_t) (q >> 13) - ripple);
    cornu_update(receiver, millis);
    while (cornu_poll_alert(receiver, &alert) == CORNU_OK) {
    }
  }
  EXPECT(alert.signals == 1 && alert.sizing == CORNU_SIZED && !alert.has_ended);
  /* The start is found as for a rise that steepens, so this even one seems to begin early. */
  EXPECT(llabs(alert.start_millis - (START_MILLIS + 3600000)) < 90000);
  EXPECT(alert.start_millis < alert.flagged_millis && alert.flagged_millis < alert.peak_millis);
  EXPECT(alert.end_millis == alert.flagged_millis);
  EXPECT(alert.low_flux_nanowatts < alert.flux_nanowatts);
  EXPECT(alert.high_flux_nanowatts > alert.flux_nanowatts);
  return alert.flux_nanowatts;
}

static void a_flare_is_an_alert_that_a_calibration_scales(void) {
  int32_t plain = flux_of_a_flare(100);
  EXPECT(plain > 5000 && plain < 20000);
  int32_t tripled = flux_of_a_flare(300);
  EXPECT(tripled > 2 * plain && tripled < 4 * plain);
}

int main(void) {
  nothing_works_before_the_start();
  too_little_memory_is_said_and_not_overrun();
  a_refused_set_up_names_its_cause_and_takes_no_memory();
  wrong_handles_and_pointers_are_refused();
  damaged_tables_fail_the_self_test();
  predictions_are_the_references();
  a_step_is_an_event_of_its_own_signal();
  a_state_comes_back_whole_or_is_refused();
  a_flare_is_an_alert_that_a_calibration_scales();
  return 0;
}
