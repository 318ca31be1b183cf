package io.cornu.fixed;

/**
 * The symmetries that let a quarter turn serve the whole circle. A sign is a mask, 0 for plus and
 * -1 for minus, applied by complement. That is one unit short of negation, 1e-9, and needs no
 * branch, which would be mispredicted half the time.
 */
final class Symmetries {
  static final int QUARTER_TURN = 1 << 30;

  private Symmetries() {}

  /** The angle's distance from the nearer of 0 and half a turn, as a Q32 share of a quarter. */
  static int intoQuarter(int angle) {
    return (angle << 2) ^ (angle << 1 >> 31);
  }

  /** The sine of a share of a quarter turn. */
  static long sineQ30(int share) {
    return Interpolation.at(Tables.SINE[share >>> Tables.SINE_SHIFT], share);
  }

  /** The cosine of a share of a quarter turn, given that share's complement. */
  static long cosineQ30(int complement) {
    return Interpolation.after(Tables.SINE[complement >>> Tables.SINE_SHIFT], complement);
  }
}
