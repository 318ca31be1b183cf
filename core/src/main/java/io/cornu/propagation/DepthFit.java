package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/**
 * For one offset at a time, the depth at which a patch comes nearest to an observation. Ratios are
 * Q24.
 */
final class DepthFit {
  private static final int SECANT_STEPS = 4;
  private static final int GOLDEN_STEPS = 20;

  /** Patches summed since {@link #observe}. */
  int predictions;

  /** The last fit's depth, and on which side of the observation its run passed. */
  int depthMetres;

  boolean missesLeft;

  /** |r - 1|^2 of the deepest patch that the last fit tried, and of the observation; Q48. */
  long deepestPower;

  long observedPower;

  final Patch patch;
  private Screen screen;
  private int radiusMetres;
  private int heightMetres;
  private long observedReal;
  private long observedImaginary;

  /** The last prediction less the observation. */
  private long missReal;

  private long missImaginary;

  DepthFit(Patch patch) {
    this.patch = patch;
  }

  void observe(Screen at, int radius, int height, int microdecibels, int microdegrees) {
    screen = at;
    radiusMetres = radius;
    heightMetres = height;
    predictions = 0;
    long gain = Decibels.gainQ30(Math.abs(microdecibels));
    long magnitude = microdecibels > 0 ? (1L << 54) / Math.max(gain, 1) : gain >> 6;
    int angle = Angles.fromMicrodegrees(microdegrees);
    observedReal = ((magnitude * Angles.cosQ30(angle)) >> 30) - (1 << 24);
    observedImaginary = (magnitude * Angles.sinQ30(angle)) >> 30;
    observedPower = power(observedReal, observedImaginary);
  }

  /** Gives the patch this depth, and returns whether it took it. */
  boolean setDepth(int depth) {
    boolean taken =
        patch.setDepth(screen.path, radiusMetres, heightMetres, depth, 0) == Validity.OK;
    if (taken) {
      patch.moveTo(screen.alongMetres);
    }
    return taken;
  }

  /**
   * Fits between two depths, over which r runs nearly straight, and returns the squared residual.
   * The secant method seeks the depth at which the miss is square to that run.
   */
  long fit(int offsetMetres, int shallow, int deep) {
    predict(offsetMetres, shallow);
    long shallowReal = missReal;
    long shallowImaginary = missImaginary;
    predict(offsetMetres, deep);
    deepestPower = power(missReal + observedReal, missImaginary + observedImaginary);
    long runReal = missReal - shallowReal;
    long runImaginary = missImaginary - shallowImaginary;
    int lastDepth = shallow;
    long lastMiss = shallowReal * runReal + shallowImaginary * runImaginary;
    for (int step = 0; step < SECANT_STEPS; step++) {
      long miss = missReal * runReal + missImaginary * runImaginary;
      int drop = Math.max(20 - Wide.headroom(Math.abs(miss) | Math.abs(lastMiss) | 1), 0);
      long slope = (miss >> drop) - (lastMiss >> drop);
      long next =
          slope == 0
              ? depthMetres
              : depthMetres - (miss >> drop) * (depthMetres - lastDepth) / slope;
      next = Math.min(Math.max(next, shallow), deep);
      if (next == depthMetres) {
        break;
      }
      lastDepth = depthMetres;
      lastMiss = miss;
      predict(offsetMetres, (int) next);
    }
    missesLeft = runReal * missImaginary > runImaginary * missReal;
    return power(missReal, missImaginary);
  }

  /**
   * Golden-section search for the offset of the smallest residual.
   *
   * @param known the offset of a solution to divide out, or negative for none
   */
  int bestOffset(int low, int high, int known, int shallow, int deep) {
    int best = low + (int) ((high - low) * 382L / 1000);
    long least = cost(best, known, shallow, deep);
    for (int step = 0; step < GOLDEN_STEPS && high - low > 4; step++) {
      int far = best - low > high - best ? low : high;
      int outer = best + (int) ((far - best) * 382L / 1000);
      long cost = cost(outer, known, shallow, deep);
      if (cost < least) {
        int beaten = best;
        best = outer;
        outer = beaten;
        least = cost;
      }
      if (outer < best) {
        low = outer;
      } else {
        high = outer;
      }
    }
    return best;
  }

  /** The square root of a Q48 power, in Q24. */
  static long magnitude(long power) {
    return Wide.sqrt(power) >> 30;
  }

  private long cost(int offsetMetres, int known, int shallow, int deep) {
    long power = fit(offsetMetres, shallow, deep);
    return known < 0
        ? power
        : ((magnitude(power) + 1) << 24) / (Math.abs(offsetMetres - known) + 1);
  }

  private void predict(int offsetMetres, int depth) {
    predictions++;
    depthMetres = depth;
    missReal = -observedReal;
    missImaginary = -observedImaginary;
    if (depth > 0 && setDepth(depth)) {
      PatchIntegral change = patch.integrate(screen.alongMetres, screen.scale, offsetMetres);
      missReal += change.real >> 6;
      missImaginary += change.imaginary >> 6;
    }
  }

  private static long power(long real, long imaginary) {
    return real * real + imaginary * imaginary;
  }
}
