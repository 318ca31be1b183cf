package io.cornu.monitor;

/**
 * A bank of low-pass filters on the rate of amplitude or phase. Each smooths twice, with a time
 * constant of 30 s times 2^k. Rates are in levels for each {@link #RATE_MILLIS}.
 */
final class Slopes {
  /** Changes are measured at so many scales. Two slower slopes serve as their background. */
  static final int SCALES = 5;

  static final int RATE_MILLIS = 120000;
  private static final int SLOPES = SCALES + 2;
  private static final int QUICKEST_MILLIS = RATE_MILLIS / 4;

  private final int[] once = new int[SLOPES];
  private final int[] twice = new int[SLOPES];

  static int rate(int change, int millis) {
    return Levels.limit((long) change * RATE_MILLIS / millis);
  }

  static int over(int rate, int millis) {
    return Levels.limit((long) rate * millis / RATE_MILLIS);
  }

  /** Until a slope's time has passed since the start, it is the plain mean of the rates. */
  void add(int rate, int binMillis, int ageMillis) {
    for (int k = 0; k < SLOPES; k++) {
      int memoryMillis = (QUICKEST_MILLIS << k) + (binMillis >> 1);
      memoryMillis = memoryMillis < ageMillis + binMillis ? memoryMillis : ageMillis + binMillis;
      // In 16ths of a second the quotient fits an int, which a small VM divides far sooner.
      long gainQ16 =
          binMillis < memoryMillis ? ((binMillis >> 6) << 16) / ((memoryMillis >> 6) + 1) : 1 << 16;
      int smoothed = once[k] + (int) (((rate - once[k]) * gainQ16 + (1 << 15)) >> 16);
      once[k] = smoothed;
      twice[k] += (int) (((smoothed - twice[k]) * gainQ16 + (1 << 15)) >> 16);
    }
  }

  int slope(int scale) {
    return twice[scale];
  }

  /** The slope less its background's, over four time constants. */
  int bend(int scale) {
    return Levels.limit((long) (twice[scale] - twice[scale + 2]) << scale);
  }

  /** The bend, as far as the slope also departs from the drift: levelling off is no change. */
  int change(int scale, int driftRate) {
    return Levels.median(0, bend(scale), Levels.limit((long) (twice[scale] - driftRate) << scale));
  }

  /** Starts again from a steady rate. */
  void settle(int rate) {
    for (int k = 0; k < SLOPES; k++) {
      once[k] = rate;
      twice[k] = rate;
    }
  }

  void transfer(StateCodec codec) {
    codec.next(once);
    codec.next(twice);
  }
}
