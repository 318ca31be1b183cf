/* Counts the instructions, memory and stack of a receiver of three signals, through one flare. */
#include "cornu.h"
#include "dho.h"
#include "expect.h"
#include "naa.h"
#include "nrk.h"
#include "stopwatch.h"

#define START_MILLIS INT64_C(1718978400000)
enum { SIGNALS = 3 };

static const cornu_path_config PATHS[SIGNALS] = {
    {44644506, -67284565, 53387000, -6338000, 0, 24000, cornu_path_naa, sizeof cornu_path_naa},
    {53078900, 7615000, 53387000, -6338000, 0, 23400, cornu_path_dho, sizeof cornu_path_dho},
    {63850365, -22466773, 53387000, -6338000, 0, 37500, cornu_path_nrk, sizeof cornu_path_nrk},
};

extern uint8_t stack_bottom[], stack_top[];

static uint8_t memory[36 * 1024];
static uint8_t state[256 + SIGNALS * (32 + 1444)];
static tally starts, flares, samples, updates, saves, restores;

static void print(const char *name, int32_t bytes) {
  console_text(name);
  console_text(": ");
  console_number(bytes);
  console_text(" bytes\n");
}

static void sample(cornu_receiver *receiver, int32_t signal, const cornu_path *path, int32_t second) {
  int32_t since = second - 3600, drop = since < 300 ? 20 * since : 6900 - 3 * since;
  drop = drop < 0 ? 0 : drop;
  cornu_perturbation flare;
  TIMED(flares, cornu_predict_flare(path, 74000 - drop, 300000 + 13 * drop, &flare));
  /* To first order, which is near enough for a count. */
  int32_t i = 32768 + flare.amplitude_microdecibels / 265 + draw(-256, 256);
  int32_t q = flare.phase_microdegrees / 1749 + draw(-256, 256);
  int64_t millis = START_MILLIS + 1000 * second;
  TIMED(samples, cornu_sample_iq(receiver, signal, millis, i, q));
  cornu_event event;
  while (cornu_poll_event(receiver, signal, &event) == CORNU_OK) {
  }
}

int main(void) {
  cornu_signal_config signals[SIGNALS];
  cornu_receiver *receiver;
  stopwatch_start();
  TIMED(starts, EXPECT(cornu_start(memory, sizeof memory) == CORNU_OK));
  print("memory for the tables", cornu_memory_used());
  for (int signal = 0; signal < SIGNALS; signal++) {
    cornu_path *path;
    EXPECT(cornu_path_create(&PATHS[signal], &path) == CORNU_OK);
    signals[signal] = (cornu_signal_config) {path, 90, 100};
  }
  print("with three paths", cornu_memory_used());
  EXPECT(cornu_receiver_create(signals, SIGNALS, &receiver) == CORNU_OK);
  print("with the receiver", cornu_memory_used());

  int ended = 0;
  for (int32_t second = 1; second < 7200; second++) {
    for (int signal = 0; signal < SIGNALS; signal++) {
      sample(receiver, signal, signals[signal].path, second);
    }
    int64_t millis = START_MILLIS + 1000 * second;
    TIMED(updates, cornu_update(receiver, millis));
    cornu_alert alert;
    while (cornu_poll_alert(receiver, &alert) == CORNU_OK) {
      ended += alert.has_ended && alert.sizing == CORNU_SIZED;
    }
  }
  EXPECT(ended == 1);
  EXPECT(updates.sum / updates.count <= 20000 && updates.most <= 500000);
  TIMED(saves, EXPECT(cornu_save(receiver, state, sizeof state) == CORNU_OK));
  TIMED(restores, EXPECT(cornu_restore(receiver, state, sizeof state) == CORNU_OK));

  /* QEMU starts with RAM all zeros. */
  const uint8_t *deepest = stack_bottom;
  while (*deepest == 0) {
    deepest++;
  }
  print("stack", stack_top - deepest);
  tally_print("cornu_start", &starts);
  tally_print("cornu_predict_flare", &flares);
  tally_print("cornu_sample_iq", &samples);
  tally_print("cornu_update", &updates);
  tally_print("cornu_save", &saves);
  tally_print("cornu_restore", &restores);
  return 0;
}
