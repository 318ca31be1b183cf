/* What the receiver needs of its hardware. */
#ifndef BOARD_H
#define BOARD_H

#include "cornu.h"

enum { BOARD_RETAINED_BYTES = 4096 };

typedef struct {
  int64_t millis; /* Since 1970. */
  int32_t i, q;
} board_sample;

/* Waits for a sample, and returns 0 when there are no more. The stand-in makes them from the path. */
int board_demodulate(const cornu_path *path, board_sample *sample);

/* Memory that outlasts a reset. It is written a byte at a time, and a reset may come between two. */
const uint8_t *board_retained(void);
void board_retain(size_t offset, const uint8_t *bytes, size_t count);

void board_report(const cornu_alert *alert);
void board_report_step(int32_t depth_metres);

#endif
