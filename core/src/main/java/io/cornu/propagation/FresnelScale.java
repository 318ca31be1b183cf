package io.cornu.propagation;

import io.cornu.fixed.Fresnel;

/**
 * The length &sigma; of eqs. 6 and 13, kept as 1/&sigma; to 35 bits since the phase grows as v^2.
 */
final class FresnelScale {
  private static final int MANTISSA_DROP = 26;

  long mantissa;
  int shift;

  /** Sets 1/&sigma;^2 = 2 (a + b) / (a b &lambda;), with each length reduced for the sphere. */
  void set(Path path, int alongMetres) {
    long a = path.reducedLengthQ35(alongMetres);
    long b = path.reducedLengthQ35(path.lengthMetres() - alongMetres);
    long length = path.reducedLengthQ35(path.lengthMetres());
    int aShift = Q60.headroom(a);
    int bShift = Q60.headroom(b);
    int lengthShift = Q60.headroom(length);
    int waveShift = Q60.headroom(path.twiceWavenumber);
    // 1/sigma^2 = (above / below) * 2^exponent; both lie in [1/4, 1).
    long above = Q60.multiply(length << lengthShift, path.twiceWavenumber << waveShift) >> 2;
    long below = Q60.multiply(a << aShift, b << bShift) >> 2;
    int exponent = aShift + bShift - lengthShift - waveShift - 25;
    // sqrt(above / below) = above / sqrt(above * below), which needs no division.
    long product = Q60.multiply(above, below);
    int productShift = Q60.headroom(product);
    productShift -= (productShift + exponent) & 1;
    long root = Q60.multiply(above, Q60.inverseSqrt(product << productShift));
    int rootShift = Q60.headroom(root);
    mantissa = root << rootShift >> MANTISSA_DROP;
    shift = 4 + rootShift - (exponent + productShift) / 2;
  }

  /** v in Q31 for an offset in half metres, of magnitude below 2^28. */
  long vQ31(long halfMetres) {
    return (halfMetres * mantissa) >> shift;
  }

  /** The difference of the Fresnel integrals at a strip's edges, whose centre is given doubled. */
  long chord(int centreHalfMetres, int widthMetres) {
    return Fresnel.integrals(((centreHalfMetres + widthMetres) * mantissa) >> shift)
        - Fresnel.integrals(((centreHalfMetres - widthMetres) * mantissa) >> shift);
  }

  /** The offset at a v from 0 to 2^20. */
  long metres(long vQ16) {
    long sigmaQ8 = ((1L << 58) / mantissa) << shift >> 20;
    return ((sigmaQ8 * (vQ16 >> 16)) + ((sigmaQ8 * (vQ16 & 0xFFFF)) >> 16) + 128) >> 8;
  }
}
