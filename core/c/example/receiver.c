/*
 * A whole receiver in Dublin. It takes NAA's I and Q, and reports flares by day and steps by night.
 * It loses no memory at a reset.
 */
#include "board.h"
#include "console.h"
#include "cornu.h"
#include "naa.h"       /* From `cornu tables path`. */
#include "naa_night.h" /* From `cornu tables rays`. */

enum { SAMPLES_BETWEEN_SAVES = 60 };

/* A step does not tell where its patch is, so take a round one near the middle of the path. */
enum { PATCH_ALONG_METRES = 2500000, PATCH_RADIUS_METRES = 150000 };

/* The retained memory holds two slots, and then a byte that says which of them is newer. */
enum { SLOT_BYTES = 1792, NEWER_AT = 2 * SLOT_BYTES };

static uint8_t memory[24 * 1024];
static uint8_t state[SLOT_BYTES];
static cornu_path *path;
static cornu_receiver *receiver;
static cornu_screen *screen;
static cornu_patch *patch;
static uint8_t newer;

static void require(cornu_status status) {
  if (status != CORNU_OK) {
    console_text("failed with code ");
    console_number(status);
    console_text("\n");
    console_exit(1);
  }
}

static void set_up(void) {
  require(cornu_start(memory, sizeof memory));
  require(cornu_path_from_table(cornu_path_naa, sizeof cornu_path_naa, &path));
  require(cornu_patch_from_rays(path, cornu_rays_naa_night, sizeof cornu_rays_naa_night, &patch));
  require(cornu_screen_create(path, PATCH_ALONG_METRES, &screen));
  const cornu_signal_config signal = {
      .path = path, .phase_ambiguity_degrees = 90, .sensitivity_percent = 100};
  require(cornu_receiver_create(&signal, 1, &receiver));
}

/* Takes the newer slot, or the older one if that is damaged. */
static int restore(void) {
  for (int age = 0; age < 2; age++) {
    newer = (board_retained()[NEWER_AT] + age) & 1;
    if (cornu_restore(receiver, board_retained() + newer * SLOT_BYTES, SLOT_BYTES) == CORNU_OK) {
      return 1;
    }
  }
  return 0;
}

/* Overwrites the older slot, which counts as the newer only once it is whole. */
static void save(void) {
  require(cornu_save(receiver, state, sizeof state));
  newer ^= 1;
  board_retain(newer * SLOT_BYTES, state, cornu_state_bytes(receiver));
  board_retain(NEWER_AT, &newer, 1);
}

/* Reports how deep a patch must be to give a step, once that is over. The table is for a night. */
static void explain(const cornu_event *event) {
  int32_t light, depth_metres;
  cornu_echo echo;
  require(cornu_sunlight(path, event->start_millis, &light));
  require(cornu_event_echo(event, &echo));
  if (event->kind == CORNU_EVENT_FAST && event->has_ended && light == CORNU_NIGHT &&
      echo.millionths != CORNU_NO_VALUE) {
    require(cornu_least_depth(screen, patch, PATCH_RADIUS_METRES, echo.millionths, &depth_metres));
    if (depth_metres != CORNU_NO_VALUE) {
      board_report_step(depth_metres);
    }
  }
}

int main(void) {
  set_up();
  console_text(restore() ? "resumed\n" : "started\n");

  board_sample sample;
  for (uint32_t samples = 1; board_demodulate(path, &sample); samples++) {
    require(cornu_sample_iq(receiver, 0, sample.millis, sample.i, sample.q));
    require(cornu_update(receiver, sample.millis));
    int told = 0;
    cornu_event event;
    while (cornu_poll_event(receiver, 0, &event) == CORNU_OK) {
      explain(&event);
    }
    cornu_alert alert;
    while (cornu_poll_alert(receiver, &alert) == CORNU_OK) {
      board_report(&alert);
      told = 1;
    }
    if (told || samples % SAMPLES_BETWEEN_SAVES == 0) {
      save();
    }
  }
  return 0;
}
