package io.cornu.propagation;

import io.cornu.fixed.Angles;

/**
 * The limit of eq. 11 over a patch: r - 1 = 1/(1 - i) &int; (g e^i&phi; - 1) e^(-i&pi;v^2/2) dv.
 *
 * <p>A smooth patch scatters only from within some distance of the path, its <i>spread</i> in v.
 * Rays a step h apart act as a grating that repeats the path at v = 2/h, so their plain sum is the
 * integral once that image lies a spread beyond the furthest ray. Two sums use this. A patch that
 * needs few rays gets a fixed, symmetric set, which serves again at other offsets. Any other is
 * faded out beyond the spread, which bounds the work however large or far off it is.
 */
final class PatchIntegral {
  /** A fixed set has 2^5 or 2^6 pairs of rays. */
  private static final int FEW_PAIRS_SHIFT = 5;

  private static final int MANY_PAIRS_SHIFT = 6;
  private static final int MAX_PAIRS = 1 << MANY_PAIRS_SHIFT;
  private static final int MAX_RAYS = 1024;
  private static final long ONE_Q30 = 1L << 30;
  private static final int FADE_SHIFT = 2;
  static final long FADE_Q31 = 1L << (31 + FADE_SHIFT);

  /** The spread of a very large patch: here the fade itself scatters less than 2e-5. */
  private static final long MIN_SPREAD_Q31 = 7L << 31;

  /** How much of that is the fade's own. */
  private static final long FADE_SPREAD_Q31 = 5L << 31;

  /** The last result, Q30. */
  long real;

  long imaginary;

  /** How many rays it took, at most. */
  int traced;

  private final Rays rays;

  /** The integrand of the centred patch at each pair of rays, real then imaginary, Q29. */
  private final int[] pairs = new int[2 * MAX_PAIRS];

  /** The rays' factor at each pair, which outlasts any setting. */
  private final int[] factorsQ30 = new int[MAX_PAIRS];

  /** The size and the reach of the set that the factors belong to. */
  private int pairsShift;

  private int pairsReach;

  /** The radius that the pairs were traced for; zero for none. */
  private long pairsRadiusQ31;

  PatchIntegral(Rays rays) {
    this.rays = rays;
  }

  void forget() {
    pairsRadiusQ31 = 0;
  }

  /** Both arguments are in v and not negative; the radius is at least 2^-22. */
  void integrate(long radiusQ31, long centreQ31) {
    long reach = radiusQ31 * rays.reach;
    // The cosine's rim is a corner, which scatters further than a Gaussian's tail.
    long scatter = rays.shape.gaussian ? 3 + rays.strength() / 2 : 24 + 3L * rays.strength();
    long spread = MIN_SPREAD_Q31 + scatter * ((1L << 62) / radiusQ31);
    long window = spread + FADE_Q31;
    long furthest = centreQ31 + reach;
    // Without a fade, the rays need not keep clear of its spread.
    long needed = raysFor(reach, furthest + spread - FADE_SPREAD_Q31);
    traced = 0;
    if (centreQ31 - reach >= window) {
      real = 0;
      imaginary = 0;
    } else if (rays.isInVectorFiles
        ? raysFor(2 * reach, furthest + spread) <= 2 * MAX_PAIRS
        : needed <= MAX_PAIRS) {
      usePairs(
          needed > 1 << FEW_PAIRS_SHIFT || rays.isInVectorFiles
              ? MANY_PAIRS_SHIFT
              : FEW_PAIRS_SHIFT);
      sumPairs(radiusQ31, centreQ31);
    } else {
      sumFaded(radiusQ31, centreQ31, spread);
    }
  }

  /** An endlessly wide patch diffracts nothing, so r is its ray's own ratio. */
  void takeCentralRay() {
    rays.trace(0, 1 << 30, 0);
    real = rays.real << rays.scaleShift;
    imaginary = rays.imaginary << rays.scaleShift;
  }

  private void usePairs(int shift) {
    if (shift != pairsShift || rays.reach != pairsReach) {
      pairsReach = rays.reach;
      pairsShift = shift;
      forget();
      for (int i = 0; i < 1 << shift; i++) {
        factorsQ30[i] = rays.factorQ30(((2L * i + 1) * rays.reach) << (29 - shift));
      }
    }
  }

  /**
   * Rays at x either side of the centre c share all but a factor 2 cos(&pi; c x) e^(-i&pi;c^2/2).
   */
  private void sumPairs(long radiusQ31, long centreQ31) {
    long reach = radiusQ31 * rays.reach;
    int shift = pairsShift;
    traced = 1 << shift;
    int[] pairs = this.pairs;
    if (pairsRadiusQ31 != radiusQ31) {
      long halfStepQ30 = (long) rays.reach << (29 - shift);
      for (int odd = 1; odd < 2 << shift; odd += 2) {
        rays.trace(odd * halfStepQ30, factorsQ30[odd >> 1], (odd * reach) >> (shift + 1));
        pairs[odd - 1] = (int) (rays.real >> 1);
        pairs[odd] = (int) (rays.imaginary >> 1);
      }
      pairsRadiusQ31 = radiusQ31;
    }

    // c x / 2 turns at the first pair, as a binary angle.
    int angle = (int) Q60.multiply(centreQ31, reach << (28 - shift));
    int angleStep = 2 * angle;
    long sumReal = 0;
    long sumImaginary = 0;
    for (int i = 0; i < 2 << shift; ) {
      long weightQ24 = Angles.cosQ30(angle) >> 6;
      sumReal += weightQ24 * pairs[i++];
      sumImaginary += weightQ24 * pairs[i++];
      angle += angleStep;
    }
    // Q53 to Q23, with the factor of two.
    sumReal >>= 29;
    sumImaginary >>= 29;
    int delay = -(int) ((centreQ31 * centreQ31) >>> 32);
    long cos = Angles.cosQ30(delay);
    long sin = Angles.sinQ30(delay);
    finish(
        (sumReal * cos - sumImaginary * sin) >> 23,
        (sumReal * sin + sumImaginary * cos) >> 23,
        reach >> shift);
  }

  private void sumFaded(long radiusQ31, long centreQ31, long spread) {
    long reach = radiusQ31 * rays.reach;
    long window = spread + FADE_Q31;
    long from = Math.max(centreQ31 - reach, -window);
    long to = Math.min(centreQ31 + reach, window);
    int count = (int) Math.min(raysFor(to - from, to + spread), MAX_RAYS);
    traced = count;
    long step = (to - from) / count;
    // Keeps the radius to 30 bits, so that u = (v - centre)/radius is one division.
    int drop = Math.max(31 - Q60.headroom(radiusQ31), 0);
    long sumReal = 0;
    long sumImaginary = 0;
    long v = from + step / 2;
    for (int i = 0; i < count; i++) {
      long uQ30 = (((v - centreQ31) >> drop) << 30) / (radiusQ31 >> drop);
      rays.trace(uQ30, rays.factorQ30(uQ30), v);
      long weight = fadeQ30(window - Math.abs(v));
      sumReal += (rays.real * weight) >> 30;
      sumImaginary += (rays.imaginary * weight) >> 30;
      v += step;
    }
    finish(sumReal, sumImaginary, step);
  }

  /** Multiplies a Q30 sum by the step and by 1/(1 - i) = (1 + i)/2. */
  private void finish(long sumReal, long sumImaginary, long stepQ31) {
    real = Q60.multiply(sumReal - sumImaginary, stepQ31 << 28) << rays.scaleShift;
    imaginary = Q60.multiply(sumReal + sumImaginary, stepQ31 << 28) << rays.scaleShift;
  }

  /** How many rays across the width put the grating's image at the given v: width * image / 2. */
  static long raysFor(long widthQ31, long imageQ31) {
    return (Q60.multiply(widthQ31, imageQ31) >> 3) + 1;
  }

  /** From 0 at the window's edge to 1 inside it, with two derivatives smooth. */
  static long fadeQ30(long insideQ31) {
    if (insideQ31 >= FADE_Q31) {
      return ONE_Q30;
    }
    if (insideQ31 <= 0) {
      return 0;
    }
    long x = insideQ31 >> (1 + FADE_SHIFT);
    long square = (x * x) >> 30;
    return (((square * x) >> 30) * (10 * ONE_Q30 - 15 * x + 6 * square)) >> 30;
  }
}
