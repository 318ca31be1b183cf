package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.Fresnel;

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
   * r as a {@link Ratio}. No chord of the spiral takes |r| past 1.7.
   *
   * @param chord the difference of the Fresnel integrals at the strip's edges
   */
  static long ratio(long chord, int rayPhaseMicrodegrees, int lossMicrodecibels) {
    // g e^(i phi) - 1, Q30.
    int phi = Angles.fromMicrodegrees(rayPhaseMicrodegrees);
    long g = Decibels.gainQ30(lossMicrodecibels);
    long rayReal = ((g * Angles.cosQ30(phi)) >> 30) - ONE_Q30;
    long rayImaginary = (g * Angles.sinQ30(phi)) >> 30;

    // (W(v2) - W(v1)) / (1 - i) = ((C + S) + i (C - S)) / 2, which the halving makes Q31.
    long c = Fresnel.cosineQ30(chord);
    long s = Fresnel.sineQ30(chord);
    long frontReal = c + s;
    long frontImaginary = c - s;

    // One plus their product.
    return Ratio.of(
        ONE_Q30 + ((rayReal * frontReal - rayImaginary * frontImaginary) >> 31),
        (rayReal * frontImaginary + rayImaginary * frontReal) >> 31);
  }
}
