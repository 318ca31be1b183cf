package io.cornu.monitor;

/**
 * Small robust statistics on levels. They avoid {@code Math}, whose calls an interpreter pays for.
 */
final class Levels {
  /** An amplitude or a phase that is missing. */
  static final int MISSING = Integer.MIN_VALUE;

  static final int SHIFT = 4;

  /** One decibel, or one degree. */
  static final int UNIT = 1000000 >> SHIFT;

  /** A hundredth of a decibel, or of a degree. */
  static final int HUNDREDTH = UNIT / 100;

  /** A score of 1: just at the threshold. */
  static final int THRESHOLD = 256;

  /** The detector's changes stop here, at about 1,000 units, so that their sums and squares fit. */
  static final int MAX = 1 << 26;

  private static final int MAX_SCORE = 1 << 20;

  private Levels() {}

  static int median(int a, int b, int c) {
    int second = b - a;
    int third = c - a;
    if ((second ^ third) < 0) {
      return a;
    }
    return (second ^ (second - third)) < 0 ? b : c;
  }

  /** The value less so much of its size, or zero if it has less. */
  static int shrink(int value, int by) {
    return value - clamp(value, by);
  }

  /** The level brought within half a period of zero. */
  static int fold(int level, int period) {
    int rest = level % period;
    return rest - rest / (period / 2) * period;
  }

  static int clamp(int value, int limit) {
    value = value > limit ? limit : value;
    return value < -limit ? -limit : value;
  }

  static int limit(long value) {
    return value > MAX ? MAX : value < -MAX ? -MAX : (int) value;
  }

  static int percent(int value, int percent) {
    // A long division is slow on a small VM, and 41,943 is 2^22 / 100.
    long share = ((long) value * percent * 41943 + (1 << 21)) >> 22;
    return share > MAX ? MAX : share < -MAX ? -MAX : (int) share;
  }

  static int ofThousandths(int thousandths) {
    return (int) ((long) thousandths * UNIT / 1000);
  }

  /** A running mean after a step of time. It forgets within its memory. */
  static int toward(int mean, int value, int stepMillis, int memoryMillis) {
    return stepMillis >= memoryMillis
        ? value
        : mean + (int) (((long) value - mean) * stepMillis / memoryMillis);
  }

  /** A running mean moved by one part in 2^shift. */
  static int follow(int mean, int value, int shift) {
    return mean + ((value - mean + (1 << shift >> 1)) >> shift);
  }

  /** The shift that makes {@link #follow} about a plain mean of the first values, up to a limit. */
  static int settling(int count, int fullShift) {
    int shift = fullShift;
    while (count < 1 << shift && shift > 0) {
      shift--;
    }
    return shift;
  }

  /** How far a departure reaches towards its threshold, in 256ths. */
  static int score(int departure, long threshold) {
    long score = (long) departure * THRESHOLD / (threshold > 0 ? threshold : 1);
    return score > MAX_SCORE ? MAX_SCORE : score < -MAX_SCORE ? -MAX_SCORE : (int) score;
  }

  /** Microdecibels or microdegrees; a change too large for them stops at the limit. */
  static int toMicro(int level) {
    return clamp(level, Integer.MAX_VALUE >> SHIFT) << SHIFT;
  }
}
