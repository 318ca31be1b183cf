/* A user's firmware: it makes each released call, and resumes a receiver that Java saved in mid-flare. */
#include <stdio.h>
#include <stdlib.h>

#include "cornu.h"

#define REQUIRE(holds) ((holds) ? (void)0 : (fprintf(stderr, "expected %s\n", #holds), exit(1)))

/* These are Observatory's. */
#define START_MILLIS 1718974800000LL
#define SAVED_SECOND 5700

static unsigned char memory[2 << 20];
static unsigned char table[4096];
static unsigned char state[4096];

static size_t load(const char *name, unsigned char *into, size_t room) {
  FILE *file = fopen(name, "rb");
  REQUIRE(file != NULL);
  size_t bytes = fread(into, 1, room, file);
  fclose(file);
  return bytes;
}

/* The strip's phase is from SciPy's Fresnel integrals. */
static void predict(const cornu_path *with_table) {
  cornu_path_config config = {0, 0, 0, 0, 5000000, 24000, NULL, 0};
  cornu_path *path;
  cornu_screen *screen;
  cornu_perturbation result;
  REQUIRE(cornu_path_create(&config, &path) == CORNU_OK);
  REQUIRE(cornu_screen_create(path, 1000000, &screen) == CORNU_OK);
  REQUIRE(cornu_screen_move(screen, 2000000) == CORNU_OK);
  REQUIRE(cornu_predict_strip(screen, 0, 300000, 30000000, 0, &result) == CORNU_OK);
  REQUIRE(abs(result.phase_microdegrees - 25418073) < 3000 && result.validity == CORNU_VALID);
  REQUIRE(cornu_predict_flare(with_table, 68000, 378000, &result) == CORNU_OK);
  REQUIRE(result.phase_microdegrees > 10000000);
}

/* The signal is lost after the reset, which must end the open alert and flag an outage. */
static void resume(const cornu_path *path, size_t state_bytes) {
  cornu_signal_config signal = {path, 90, 100};
  cornu_receiver *receiver;
  cornu_alert alert;
  cornu_event event;
  int ended = 0;
  int outages = 0;
  REQUIRE(cornu_receiver_create(&signal, 1, &receiver) == CORNU_OK);
  REQUIRE(cornu_calibrate(receiver, 0, 100, 100, 150) == CORNU_OK);
  REQUIRE(cornu_state_bytes(receiver) == state_bytes);
  REQUIRE(cornu_restore(receiver, state, state_bytes) == CORNU_OK);
  for (int second = SAVED_SECOND; second < SAVED_SECOND + 900; second++) {
    REQUIRE(cornu_sample_iq(receiver, 0, START_MILLIS + 1000LL * second, 0, 0) == CORNU_OK);
    REQUIRE(cornu_update(receiver, START_MILLIS + 1000LL * second) == CORNU_OK);
    while (cornu_poll_event(receiver, 0, &event) == CORNU_OK) {
      outages += event.kind == CORNU_EVENT_OUTAGE;
    }
    while (cornu_poll_alert(receiver, &alert) == CORNU_OK) {
      REQUIRE(alert.flagged_millis < START_MILLIS + 1000LL * SAVED_SECOND);
      ended += alert.has_ended;
    }
  }
  REQUIRE(ended == 1 && outages == 1);
  REQUIRE(cornu_save(receiver, state, state_bytes) == CORNU_OK);
}

/* The arguments are a path table and a receiver's state. */
int main(int count, char **arguments) {
  uint32_t digest;
  cornu_path *path;
  REQUIRE(count == 3);
  cornu_path_config config = {44644506, -67284565, 53387000, -6338000, 0, 24000, table, 0};
  config.table_bytes = load(arguments[1], table, sizeof table);
  REQUIRE(cornu_start(memory, sizeof memory) == CORNU_OK);
  REQUIRE(cornu_self_test() == CORNU_OK);
  REQUIRE(cornu_digest(&digest) == CORNU_OK);
  REQUIRE(cornu_path_create(&config, &path) == CORNU_OK);
  predict(path);
  resume(path, load(arguments[2], state, sizeof state));
  REQUIRE(cornu_memory_used() > 0);
  return 0;
}
