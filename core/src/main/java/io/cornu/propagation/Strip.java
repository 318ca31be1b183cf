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
    long c = cosine(chord, s);
    long x = Ratio.real(ray) - ONE_Q30;
    long y = Ratio.imaginary(ray);
    return Ratio.of(real(x, y, c + s, c - s), imaginary(x, y, c + s, c - s));
  }

  /** Has the result remember a ray. */
  static void prepare(int phaseMicrodegrees, int lossMicrodecibels, Perturbation result) {
    if (phaseMicrodegrees != result.rayMicrodegrees
        || lossMicrodecibels != result.rayMicrodecibels) {
      result.rayMicrodegrees = phaseMicrodegrees;
      result.rayMicrodecibels = lossMicrodecibels;
      long ray = ray(phaseMicrodegrees, lossMicrodecibels);
      result.rayReal = Ratio.real(ray) - ONE_Q30;
      result.rayImaginary = Ratio.imaginary(ray);
    }
  }

  /** r straight into a result, with the ray that it remembers. */
  static int predict(long chord, int validity, Perturbation result) {
    long s = Fresnel.sineQ30(chord);
    long difference = cosine(chord, s) - s;
    long sum = difference + s + s;
    long x = result.rayReal;
    long y = result.rayImaginary;
    return result.setRatio(real(x, y, sum, difference), imaginary(x, y, sum, difference), validity);
  }

  private static long cosine(long chord, long sine) {
    return (chord - sine) >> 32;
  }

  // With g e^(i phi) - 1 = x + iy. The other factor is ((C + S) + i (C - S)) / 2.

  private static long real(long x, long y, long sum, long difference) {
    return ((x * sum - y * difference) >> 31) + ONE_Q30;
  }

  private static long imaginary(long x, long y, long sum, long difference) {
    return (x * difference + y * sum) >> 31;
  }
}
