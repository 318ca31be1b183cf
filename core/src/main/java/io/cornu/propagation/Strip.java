package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.Fresnel;

/**
 * Eq. 10: r = 1 + (g e^(i phi) - 1) (W(v2) - W(v1)) / (1 - i), with W = C - iS. A <i>chord</i> is
 * the difference of the Fresnel integrals at the strip's edges; none takes |r| past 1.7.
 */
final class Strip {
  /** Offsets, edges and widths in metres have at most so many bits. */
  static final int OFFSET_BITS = 26;

  private static final long ONE_Q30 = 1L << 30;

  /** The {@link #ray} of no phase and no loss. */
  static final long PLAIN_RAY = ONE_Q30 << 32;

  private Strip() {}

  /** What a strip does to a ray, g e^(i phi), as a {@link Ratio}. */
  static long ray(int phaseMicrodegrees, int lossMicrodecibels) {
    int phi = Angles.fromMicrodegrees(phaseMicrodegrees);
    long g = Decibels.gainQ30(lossMicrodecibels);
    return Ratio.of((g * Angles.cosQ30(phi)) >> 30, (g * Angles.sinQ30(phi)) >> 30);
  }

  /** r as a {@link Ratio}. */
  static long ratio(long chord, long ray) {
    long s = Fresnel.sineQ30(chord);
    long c = (chord - s) >> 32;
    // (g e^(i phi) - 1) is x + iy, and the other factor is ((C + S) + i (C - S)) / 2.
    long x = Ratio.real(ray) - ONE_Q30;
    long y = Ratio.imaginary(ray);
    long sum = c + s;
    long difference = c - s;
    return Ratio.of(((x * sum - y * difference) >> 31) + ONE_Q30, (x * difference + y * sum) >> 31);
  }
}
