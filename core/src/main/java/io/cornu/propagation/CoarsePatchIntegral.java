package io.cornu.propagation;

import io.cornu.fixed.Angles;

/**
 * A patch at four depths at once, to about a thousandth of its effect and for a tenth of the work.
 *
 * <p>It is the sum of {@link PatchIntegral} with as few rays as will do, always in symmetric pairs
 * and always faded. The rays are traced once and serve for every offset. Of a patch much wider than
 * the Fresnel zone only those near the path are kept, and others are traced as the offset grows.
 */
final class CoarsePatchIntegral {
  static final int DEPTHS = 4;

  private static final int MAX_PAIRS = 96;

  /** Those that are not within reach of the path at once let the offset move without new rays. */
  private static final int MAX_WINDOW_PAIRS = 80;

  private static final long MIN_SPREAD_Q31 = 5L << 30;

  /** r - 1 at each depth from the last {@link #sum}, real then imaginary, Q24. */
  final long[] changes = new long[2 * DEPTHS];

  /** How many pairs the last trace or sum took. */
  int pairs;

  /** The integrand of the centred patch at each depth and pair, Q29. */
  private final int[] integrands = new int[DEPTHS * 2 * MAX_PAIRS];

  private final int[] weightsQ24 = new int[2 * MAX_PAIRS];

  /** How many depths are still to be traced. */
  int untraced;

  // The pairs across the whole patch, and the first that is kept.
  private int allPairs;
  private int first;

  private long halfStepQ31;
  private long windowQ31;
  private int scaleShift;

  /** Whether it has the rays for an offset. If not, each depth must be traced, deepest first. */
  boolean covers(long centreQ31) {
    if (untraced == 0
        && (pairAt(centreQ31 - windowQ31) < first
            || pairAt(centreQ31 + windowQ31) > first + MAX_PAIRS)) {
      untraced = DEPTHS;
    }
    return untraced == 0;
  }

  /**
   * Takes the rays as the next depth. All lengths are in v.
   *
   * @param limitQ31 the largest offset that will be asked for
   */
  void trace(Rays rays, long radiusQ31, long centreQ31, long limitQ31) {
    if (untraced == DEPTHS) {
      scaleShift = rays.scaleShift;
      long reach = radiusQ31 * rays.shape.reach();
      long scatter = rays.shape.gaussian ? 2 + rays.strength() / 2 : 10 + 2L * rays.strength();
      long spread = MIN_SPREAD_Q31 + scatter * ((1L << 62) / radiusQ31);
      windowQ31 = spread + PatchIntegral.FADE_Q31;
      long furthest = Math.min(limitQ31 + reach, windowQ31);
      long most = Math.max(MAX_PAIRS, reach / (2 * windowQ31 / MAX_WINDOW_PAIRS));
      allPairs = (int) Math.min(PatchIntegral.raysFor(reach, furthest + spread), most);
      halfStepQ31 = reach / (2L * allPairs);
      first = Math.max(Math.min(pairAt(centreQ31 - windowQ31) - 2, allPairs - MAX_PAIRS), 0);
    }
    untraced--;
    pairs = Math.min(allPairs, MAX_PAIRS);
    for (int i = 0; i < pairs; i++) {
      long odd = 2L * (first + i) + 1;
      long uQ30 = ((odd * rays.shape.reach()) << 29) / allPairs;
      rays.trace(uQ30, rays.factorQ30(uQ30), odd * halfStepQ31);
      integrands[2 * (MAX_PAIRS * untraced + i)] = (int) (rays.real >> 1);
      integrands[2 * (MAX_PAIRS * untraced + i) + 1] = (int) (rays.imaginary >> 1);
    }
  }

  /** Sets the changes for an offset that it covers. */
  void sum(long centreQ31) {
    int from = pairAt(centreQ31 - windowQ31);
    pairs = pairAt(centreQ31 + windowQ31) - from;
    weigh(centreQ31, from);

    // The step, the centre's own delay, and 1/(1 - i) = (1 + i)/2.
    int delay = -(int) ((centreQ31 * centreQ31) >>> 32);
    long cos = Angles.cosQ30(delay);
    long sin = Angles.sinQ30(delay);
    long factorReal = ((cos - sin) * halfStepQ31) >> 31;
    long factorImaginary = ((cos + sin) * halfStepQ31) >> 31;

    int[] weights = weightsQ24;
    int[] values = integrands;
    int end = 2 * pairs;
    for (int depth = 0; depth < DEPTHS; depth++) {
      int at = 2 * (MAX_PAIRS * depth + from - first);
      long real = 0;
      long imaginary = 0;
      for (int i = 0; i < end; ) {
        long weightReal = weights[i++];
        long weightImaginary = weights[i++];
        long valueReal = values[at++];
        long valueImaginary = values[at++];
        real += weightReal * valueReal - weightImaginary * valueImaginary;
        imaginary += weightReal * valueImaginary + weightImaginary * valueReal;
      }
      real >>= 29;
      imaginary >>= 29;
      changes[2 * depth] = (real * factorReal - imaginary * factorImaginary) >> (30 - scaleShift);
      changes[2 * depth + 1] =
          (real * factorImaginary + imaginary * factorReal) >> (30 - scaleShift);
    }
  }

  /**
   * The rays at x either side of the centre c are turned by &plusmn;&pi; c x, and each is faded.
   */
  private void weigh(long centreQ31, int from) {
    int halfTurn = (int) Q60.multiply(centreQ31, halfStepQ31 << 29);
    long stepCos = Angles.cosQ30(2 * halfTurn);
    long stepSin = Angles.sinQ30(2 * halfTurn);
    long cos = Angles.cosQ30((2 * from + 1) * halfTurn);
    long sin = Angles.sinQ30((2 * from + 1) * halfTurn);
    long x = (2 * from + 1) * halfStepQ31;
    for (int i = 0; i < 2 * pairs; x += 2 * halfStepQ31) {
      long near =
          PatchIntegral.fadeQ30(windowQ31 - (x < centreQ31 ? centreQ31 - x : x - centreQ31));
      long far = PatchIntegral.fadeQ30(windowQ31 - centreQ31 - x);
      weightsQ24[i++] = (int) (((near + far) * cos) >> 36);
      weightsQ24[i++] = (int) (((near - far) * sin) >> 36);
      long turned = (cos * stepCos - sin * stepSin) >> 30;
      sin = (cos * stepSin + sin * stepCos) >> 30;
      cos = turned;
    }
  }

  /** How many pairs lie nearer the patch's centre than x. */
  private int pairAt(long xQ31) {
    return (int) Math.max(Math.min((xQ31 / halfStepQ31 + 1) >> 1, allPairs), 0);
  }
}
