/* A whole receiver in Dublin: NAA's I and Q in, flare alerts out, and no memory lost at a reset. */
#include "board.h"
#include "console.h"
#include "cornu.h"
#include "naa.h" /* From `cornu tables path`. */

enum { SAMPLES_BETWEEN_SAVES = 60 };

/* The retained memory holds two slots, and then a byte that says which of them is newer. */
enum { SLOT_BYTES = 1792, NEWER_AT = 2 * SLOT_BYTES };

static uint8_t memory[20 * 1024];
static uint8_t state[SLOT_BYTES];
static cornu_path *path;
static cornu_receiver *receiver;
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
  const cornu_path_config naa = {
      .tx_latitude_microdegrees = 44644506,
      .tx_longitude_microdegrees = -67284565,
      .rx_latitude_microdegrees = 53387000,
      .rx_longitude_microdegrees = -6338000,
      .frequency_hertz = 24000,
      .table = cornu_path_naa,
      .table_bytes = sizeof cornu_path_naa,
  };
  require(cornu_path_create(&naa, &path));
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

int main(void) {
  set_up();
  console_text(restore() ? "resumed\n" : "started\n");

  board_sample sample;
  for (uint32_t samples = 1; board_demodulate(path, &sample); samples++) {
    require(cornu_sample_iq(receiver, 0, sample.millis, sample.i, sample.q));
    require(cornu_update(receiver, sample.millis));
    int told = 0;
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
