/* The library's long multiplication and division, against the compiler's own operators. */
#include <stdint.h>

#define NOT_INLINED
#include "../src/long_arithmetic.c"
#include "expect.h"

#ifndef TRIALS
#define TRIALS 300000
#endif

static uint64_t draw(void) {
  static uint64_t state = 1964;
  state ^= state << 13;
  state ^= state >> 7;
  return state ^= state << 17;
}

static void compare(uint64_t a, uint64_t b) {
#ifdef LACKS_LONG_MULTIPLY
  EXPECT(multiply_widening((uint32_t) a, (uint32_t) b, 0) == (uint64_t) (uint32_t) a * (uint32_t) b);
#endif
  EXPECT((uint64_t) multiply_long((int64_t) a, (int64_t) b) == a * b);
#ifdef IS_SLOW_CONSTANT
  int32_t divisor = (int32_t) b;
  if (divisor > 2 && (divisor & (divisor - 1)) != 0) {
    EXPECT(DIVIDE_BY_CONSTANT((int32_t) a, divisor) == (int32_t) a / divisor);
  }
#endif
  if (b != 0) {
    EXPECT(divide_unsigned(a, b) == a / b);
    EXPECT(divide_long((int64_t) a, (int64_t) b) ==
           (b == UINT64_MAX ? (int64_t) (0 - a) : (int64_t) a / (int64_t) b));
  }
}

/* Each power of two, less one to plus one, and of either sign. */
static uint64_t edge(int index) {
  uint64_t near = (UINT64_C(1) << index / 6) + index % 3 - 1;
  return index % 6 < 3 ? near : 0 - near;
}

int main(void) {
  for (uint32_t top = 0x8000; top <= 0xFFFF; top++) {
    uint32_t shortfall = 0x80000000u / top - reciprocal(top);
    EXPECT(shortfall <= 1);
  }
  for (int i = 0; i < 6 * 64; i++) {
    for (int j = 0; j < 6 * 64; j++) {
      compare(edge(i), edge(j));
    }
  }
  for (int32_t trial = 0; trial < TRIALS; trial++) {
    uint64_t a = draw() >> (draw() & 63), b = draw() >> (draw() & 63);
    compare(trial & 1 ? a : 0 - a, trial & 2 ? b : 0 - b);
    /* A division is most easily wrong where it nearly comes out even. */
    compare(a * b + trial % 3 - 1, b);
  }
  return 0;
}
