/* Counts instructions with the MPS2's first timer, which ticks every 40 ns. See `run`. */
#include "console.h"

#define TIMER ((volatile uint32_t *) 0x40000000)
enum { TIMER_CONTROL, TIMER_VALUE, TIMER_RELOAD };

typedef struct {
  uint64_t sum;
  uint32_t count, most;
} tally;

static inline void stopwatch_start(void) {
  TIMER[TIMER_RELOAD] = UINT32_MAX;
  TIMER[TIMER_CONTROL] = 1;
}

static inline void tally_add(tally *tally, uint32_t ticks) {
  uint32_t instructions = (uint32_t) ((uint64_t) ticks * 40 / 1024);
  tally->sum += instructions;
  tally->count++;
  tally->most = instructions > tally->most ? instructions : tally->most;
}

/* The count includes the call itself, with its arguments. */
#define TIMED(tally, call)                         \
  do {                                             \
    uint32_t before = TIMER[TIMER_VALUE];          \
    call;                                          \
    tally_add(&tally, before - TIMER[TIMER_VALUE]); \
  } while (0)

static inline void tally_print(const char *name, const tally *tally) {
  console_text(name);
  console_text(": mean ");
  console_number((int32_t) (tally->sum / tally->count));
  console_text(", most ");
  console_number((int32_t) tally->most);
  console_text("\n");
}

/* From low up to high, with a fixed seed. */
static inline int32_t draw(int32_t low, int32_t high) {
  static uint32_t seed = 1964;
  seed = seed * 1664525 + 1013904223;
  return low + (int32_t) ((uint64_t) seed * (uint32_t) (high - low) >> 32);
}
