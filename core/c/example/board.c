/*
 * Stands in for the hardware; put yours in its place. It plays two hours from 14:00 UTC on
 * 2024-06-21. At 14:58 it resets in the middle of a save. From 15:00 a flare lowers the ionosphere
 * by 6 km. Then it plays 20 minutes of a night in December, with one step after lightning.
 * The Java example's board gives the same samples.
 */
#include "board.h"

#include "console.h"

#define START_MILLIS INT64_C(1718978400000)
#define MILLIS_TO_NIGHT (4378 * INT64_C(3600000))
enum { RESET_SECONDS = 58 * 60, FLARE_SECONDS = 60 * 60, NIGHT_SECONDS = 120 * 60 };
enum { STEP_SECONDS = 135 * 60, RECOVERY_SECONDS = 60, END_SECONDS = 140 * 60 };

#define AIRCR (*(volatile uint32_t *) 0xE000ED0C)
#define RESET_REQUEST 0x05FA0004u

/* The linker script places this. The clock and the noise go on through a reset, as real ones do. */
extern volatile struct {
  int32_t seconds;
  uint32_t noise;
  uint8_t bytes[BOARD_RETAINED_BYTES];
} retained;

static int32_t noise(void) {
  retained.noise = retained.noise * 1664525 + 1013904223;
  return (int32_t) retained.noise >> 23;
}

int board_demodulate(const cornu_path *path, board_sample *sample) {
  int32_t seconds = ++retained.seconds;
  int32_t since = seconds - FLARE_SECONDS;
  int32_t drop_metres = since < 300 ? 20 * since : 6900 - 3 * since;
  drop_metres = drop_metres < 0 ? 0 : drop_metres;
  cornu_perturbation flare = {0, 0, CORNU_VALID};
  cornu_predict_flare(path, 74000 - drop_metres, 300000 + 13 * drop_metres, &flare);
  int32_t left = STEP_SECONDS + RECOVERY_SECONDS - seconds;
  int32_t step = seconds < STEP_SECONDS || left < 0 ? 0 : left;

  /* I + iQ is e^z, which is nearly (1 + z/4096)^4096. These are Q28. */
  int64_t real = (1 << 28) + (flare.amplitude_microdecibels + 8000 * step) / 133;
  int64_t imaginary = (flare.phase_microdegrees + 50000 * step) / 874;
  for (int squarings = 0; squarings < 12; squarings++) {
    int64_t product = real * imaginary;
    real = (real * real - imaginary * imaginary) >> 28;
    imaginary = product >> 27;
  }
  sample->millis = START_MILLIS + 1000 * seconds + (seconds < NIGHT_SECONDS ? 0 : MILLIS_TO_NIGHT);
  sample->i = (int32_t) (real >> 13) + noise();
  sample->q = (int32_t) (imaginary >> 13) + noise();
  return seconds < END_SECONDS;
}

const uint8_t *board_retained(void) { return (const uint8_t *) retained.bytes; }

void board_retain(size_t offset, const uint8_t *bytes, size_t count) {
  for (size_t i = 0; i < count; i++) {
    while (retained.seconds == RESET_SECONDS && i == count / 2) {
      AIRCR = RESET_REQUEST;
    }
    retained.bytes[offset + i] = bytes[i];
  }
}

void board_report(const cornu_alert *alert) {
  console_text(alert->has_ended ? "flare over at minute " : "flare at minute ");
  console_number(retained.seconds / 60);
  console_text(", nW per square metre: ");
  console_number(alert->flux_nanowatts);
  console_text("\n");
}

void board_report_step(int32_t depth_metres) {
  console_text("step at minute ");
  console_number(retained.seconds / 60);
  console_text(", least depth in metres: ");
  console_number(depth_metres);
  console_text("\n");
}
