package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/** Eq. 10: r = 1 + (g e^(i phi) - 1) (W(v2) - W(v1)) / (1 - i), with W = C - iS. */
final class Strip {
  /** Offsets, edges and widths in metres have at most so many bits. */
  static final int OFFSET_BITS = 26;

  private static final long ONE_Q30 = 1L << 30;

  private Strip() {}

  /** Positive if a strip's arguments are out of range, and otherwise zero. */
  static int outOfRange(int centreMetres, int widthMetres, int lossMicrodecibels) {
    return ((centreMetres | widthMetres) >>> OFFSET_BITS) | (lossMicrodecibels >>> 31);
  }

  /**
   * r in Q30, the real part in the upper half and the imaginary in the lower. No chord of the
   * spiral takes |r| past 1.7.
   *
   * @param chord the difference of the Fresnel integrals at the strip's edges
   */
  static long ratio(long chord, int rayPhaseMicrodegrees, int lossMicrodecibels) {
    int phase = Angles.fromMicrodegrees(rayPhaseMicrodegrees);
    long gain = Decibels.gainQ30(lossMicrodecibels);
    long rayReal = ((gain * Angles.cosQ30(phase)) >> 30) - ONE_Q30;
    long rayImaginary = (gain * Angles.sinQ30(phase)) >> 30;
    long s = (int) chord;
    long c = (chord - s) >> 32;
    // (C - iS) / (1 - i) = ((C + S) + i (C - S)) / 2, so the products are in Q61.
    return ((ONE_Q30 + ((rayReal * (c + s) - rayImaginary * (c - s)) >> 31)) << 32)
        | ((rayReal * (c - s) + rayImaginary * (c + s)) << 1 >>> 32);
  }
}
