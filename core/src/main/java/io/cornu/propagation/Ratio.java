package io.cornu.propagation;

/** A complex number in one {@code long}, so that it can be returned without an object. Q30. */
final class Ratio {

  private Ratio() {}

  /** Each part must lie within &plusmn;2. */
  static long of(long real, long imaginary) {
    return (real << 32) | (imaginary & 0xFFFFFFFFL);
  }

  static long real(long ratio) {
    return ratio >> 32;
  }

  static long imaginary(long ratio) {
    return (int) ratio;
  }
}
