package io.cornu.fixed;

/**
 * The Fresnel integrals C(v) and S(v) of Crombie's eq. 7, within 4e-6 at every v.
 *
 * <p>C and S oscillate too fast to tabulate. Their auxiliary functions f and g are smooth, and
 * nearly straight against 1/(1 + v), which also brings all of v into one table. With t =
 * &pi;v&sup2;/2:
 *
 * <pre>
 * C = 1/2 + f sin t - g cos t
 * S = 1/2 - f cos t - g sin t
 * </pre>
 */
public final class Fresnel {
  private static final long ONE_Q30 = 1L << 30;
  private static final long HALF_Q30 = ONE_Q30 / 2;

  /** Just under 1, so that v = 0 falls on the last position. */
  private static final long ALMOST_ONE_Q62 = (1L << 62) - 1;

  private Fresnel() {}

  /**
   * Both integrals as one number, C &times; 2<sup>32</sup> + S, each in Q30. Take it apart with
   * {@link #cosineQ30} and {@link #sineQ30}. The difference of two such pairs is the pair of their
   * differences.
   *
   * @param vQ31 any value; the largest and smallest stand for infinity
   */
  public static long integrals(long vQ31) {
    // C and S are odd: work on |v|, and complement the result if v is negative.
    long sign = vQ31 >> 63;
    int overOnePlusV = (int) (ALMOST_ONE_Q62 / (((vQ31 ^ sign) >>> 1) + ONE_Q30));
    long f = Interpolation.linear(Tables.FRESNEL_F, Tables.FRESNEL_F_SHIFT, overOnePlusV);
    long g = Interpolation.linear(Tables.FRESNEL_G, Tables.FRESNEL_G_SHIFT, overOnePlusV);

    // t is v^2/4 turns; the product's overflow drops only whole turns.
    int t = (int) ((vQ31 * vQ31) >>> 32);
    int folded = Folds.intoQuarter(t);
    long sin = Interpolation.linear(Tables.SINE, Tables.SINE_SHIFT, folded) ^ Folds.signOfSine(t);
    long cos =
        Interpolation.mirrored(Tables.SINE, Tables.SINE_SHIFT, folded) ^ Folds.signOfCosine(t);

    return pair(HALF_Q30 + ((f * sin - g * cos) >> 30), HALF_Q30 - ((f * cos + g * sin) >> 30))
        ^ sign;
  }

  /** C from a pair made by {@link #integrals}. */
  public static int cosineQ30(long pair) {
    return (int) ((pair + (1L << 31)) >> 32);
  }

  /** S from a pair made by {@link #integrals}. */
  public static int sineQ30(long pair) {
    return (int) pair;
  }

  /** A sum, unlike two fields side by side, lets pairs be subtracted whole. */
  private static long pair(long cosineQ30, long sineQ30) {
    return (cosineQ30 << 32) + sineQ30;
  }
}
