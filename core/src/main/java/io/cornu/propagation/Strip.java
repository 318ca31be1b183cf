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

  /** What a strip does to a ray, g e^(i phi), as a {@link Ratio}. */
  static long ray(int phaseMicrodegrees, int lossMicrodecibels) {
    int phi = Angles.fromMicrodegrees(phaseMicrodegrees);
    long g = Decibels.gainQ30(lossMicrodecibels);
    return Ratio.of((g * Angles.cosQ30(phi)) >> 30, (g * Angles.sinQ30(phi)) >> 30);
  }

  /**
   * r as a {@link Ratio}. No chord of the spiral takes |r| past 1.7.
   *
   * @param chord the difference of the Fresnel integrals at the strip's edges
   */
  static long ratio(long chord, long ray) {
    // (W(v2) - W(v1)) / (1 - i) = ((C + S) + i (C - S)) / 2, which the halving makes Q31.
    long s = Fresnel.sineQ30(chord);
    long frontImaginary = ((chord - s) >> 32) - s;
    long frontReal = frontImaginary + s + s;
    long rayReal = Ratio.real(ray) - ONE_Q30;
    long rayImaginary = Ratio.imaginary(ray);

    // One plus their product.
    return Ratio.of(
        ONE_Q30 + ((rayReal * frontReal - rayImaginary * frontImaginary) >> 31),
        (rayReal * frontImaginary + rayImaginary * frontReal) >> 31);
  }
}
