package io.cornu.propagation;

/** Q60 arithmetic for geometry, which needs a metre in 20,000 km. Magnitudes must stay below 4. */
final class Q60 {
  static final long ONE = 1L << 60;
  static final long PI = 3622009729038561421L;
  private static final long LOW_BITS = (1L << 30) - 1;
  private static final int NEWTON_STEPS = 5;

  private Q60() {}

  static long multiply(long a, long b) {
    long aHigh = a >> 30;
    long bHigh = b >> 30;
    return aHigh * bHigh + ((aHigh * (b & LOW_BITS)) >> 30) + (((a & LOW_BITS) * bHigh) >> 30);
  }

  /** The quotient with the given number of fraction bits, by long division: for set-up only. */
  static long quotient(long dividend, long divisor, int fractionBits) {
    long quotient = dividend / divisor;
    long remainder = dividend % divisor;
    for (int bit = 0; bit < fractionBits; bit++) {
      quotient <<= 1;
      remainder <<= 1;
      if (remainder >= divisor) {
        remainder -= divisor;
        quotient++;
      }
    }
    return quotient;
  }

  /** The left shift that brings a value from 1 to 2^61 - 1 into [1, 2). */
  static int headroom(long value) {
    int shift = 0;
    for (int step = 32; step > 0; step >>= 1) {
      if (value << shift < 1L << (61 - step)) {
        shift += step;
      }
    }
    return shift;
  }

  /** The reciprocal square root of a value in [1/2, 2), by Newton's method. */
  static long inverseSqrt(long value) {
    long root = ONE + ONE / 2 - ONE / 16 - value / 8 * 3;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      root += multiply(root, ONE - multiply(multiply(value, root), root)) >> 1;
    }
    return root;
  }

  /** The square root of a value below 2; zero for zero and less. */
  static long sqrt(long value) {
    if (value <= 0) {
      return 0;
    }
    int halfShift = headroom(value) >> 1;
    long scaled = value << (2 * halfShift);
    return multiply(scaled, inverseSqrt(scaled)) >> halfShift;
  }

  /**
   * The size of a complex number in any format, with parts below 2^31. Heron's method gives it to
   * two millionths.
   */
  static long magnitude(long real, long imaginary) {
    long square = real * real + imaginary * imaginary;
    long root = Math.abs(real) + Math.abs(imaginary);
    for (int step = 0; step < 3 && root > 0; step++) {
      root = (root + square / root) >> 1;
    }
    return root;
  }
}
