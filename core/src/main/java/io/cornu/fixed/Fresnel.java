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

  /** The eye of the spiral as a pair: C = S = 1/2. */
  private static final long EYE = (1L << 61) + (1L << 29);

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
    // t is v^2/4 turns; the product's overflow drops only whole turns.
    int t = (int) ((vQ31 * vQ31) >>> 32);
    int folded = Symmetries.intoQuarter(t);
    long sin = (int) Symmetries.sineQ30(folded) ^ (t >> 31);
    long cos = (int) Symmetries.cosineQ30(~folded) ^ ((t + Symmetries.QUARTER_TURN) >> 31);

    // C and S are odd: work on |v|, and complement the result if v is negative.
    long sign = vQ31 >> 63;
    int overOnePlusV = (int) (ALMOST_ONE_Q62 / (((vQ31 ^ sign) >>> 1) + ONE_Q30));
    long f =
        Interpolation.at(Tables.FRESNEL_F[overOnePlusV >>> Tables.FRESNEL_F_SHIFT], overOnePlusV);
    long g =
        Interpolation.at(Tables.FRESNEL_G[overOnePlusV >>> Tables.FRESNEL_G_SHIFT], overOnePlusV);

    // A sum, unlike two fields side by side, lets pairs be subtracted whole.
    return (EYE + ((f * sin - g * cos) >> 30 << 32) - ((f * cos + g * sin) >> 30)) ^ sign;
  }

  /** C from a pair made by {@link #integrals}. */
  public static int cosineQ30(long pair) {
    return (int) ((pair + (1L << 31)) >> 32);
  }

  /** S from a pair made by {@link #integrals}. */
  public static int sineQ30(long pair) {
    return (int) pair;
  }
}
