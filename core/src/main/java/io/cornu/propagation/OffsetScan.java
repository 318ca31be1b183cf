package io.cornu.propagation;

/**
 * Searches the offsets for one band of depths. It steps outwards from the path, and refines each
 * zero crossing and each minimum of the fit's signed error. What it finds is then checked exactly.
 *
 * <p>It does no sums itself, so that it can stop after any one: it names an offset and waits.
 */
final class OffsetScan {
  // What it waits for: the fit of a coarse integral in the first three, and then an exact
  // prediction.
  static final int WALKING = 0;
  static final int IN_DIP = 1;
  static final int AT_CROSSING = 2;
  static final int CHECKING = 3;

  /** It has a best guess, which the explainer takes before it calls {@link #goOn}. */
  static final int FOUND = 4;

  static final int ENDED = 5;

  /** 2e-5, which the arithmetic itself may miss by. */
  static final long NOISE_Q24 = 336;

  /** The walk ends after so many steps, outside the patch, with no effect strong enough. */
  private static final int FAINT_STEPS = 16;

  private static final int MAX_PROBES = 8;
  private static final int NEAR_ENOUGH_METRES = 8;

  // Each point is an offset and its miss. The walk's last three come first, then a copy to narrow.
  private static final int BEFORE = 0;
  private static final int HERE = 2;
  private static final int NEXT = 4;
  private static final int LOW = 6;
  private static final int MIDDLE = 8;
  private static final int HIGH = 10;

  int stage = ENDED;
  int offsetMetres;

  int bestOffsetMetres;
  int bestDepthMetres;
  long bestResidual;

  /** The largest residual that counts as a fit, and the depth beyond which none is wanted. */
  long toleranceQ24;

  int wantedMetres;

  final FresnelScale scale = new FresnelScale();
  int radiusMetres;
  int limitMetres;

  private final DepthFit fit;
  private final int reach;
  private final long[] points = new long[HIGH + 2];
  private long residualHere;
  private int faintSteps;
  private int probes;

  /** How the miss changes with the offset, at a crossing; no run in a dip. */
  private long run;

  private long rise;

  /** Where a dip was found to cross twice, so that the outer crossing is still to come. */
  private int betweenMetres;

  private long betweenMiss;

  OffsetScan(DepthFit fit, PatchShape shape) {
    reach = shape.reach();
    this.fit = fit;
  }

  void start() {
    stage = WALKING;
    offsetMetres = 0;
    faintSteps = 0;
    betweenMiss = 0;
    fit.forgetError();
  }

  /** Takes the coarse integral at the offset that it named. */
  void take(long[] changes) {
    fit.fit(changes);
    if (stage == WALKING) {
      boolean faint = Q60.magnitude(changes[6], changes[7]) < fit.observed / 8;
      faintSteps = faint && offsetMetres > radiusMetres ? faintSteps + 1 : 0;
      walk();
    } else if (probes == 0) {
      check();
    } else if (fit.residual > toleranceQ24 + fit.observed / 8) {
      goOn();
    } else if (stage == IN_DIP && (fit.miss < 0) == (points[HERE + 1] < 0)) {
      narrowDip();
    } else if (stage == IN_DIP) {
      splitDip();
    } else {
      narrowCrossing();
    }
  }

  /** Takes the exact r - 1 at the last fit, and tries again for as long as that halves the miss. */
  void take(PatchIntegral exact, long[] changes) {
    long residual = fit.correct(exact.real, exact.imaginary);
    long goal = NOISE_Q24 / 4 + (run == 0 ? toleranceQ24 / 16 : 0);
    stage = residual > goal && residual < bestResidual / 2 ? AT_CROSSING : FOUND;
    if (residual < bestResidual) {
      bestOffsetMetres = offsetMetres;
      bestDepthMetres = fit.depthMetres;
      bestResidual = residual;
    }

    // The corrected coarse integral, with which the search goes on, may cross where the plain one
    // dipped.
    long plainMiss = fit.miss;
    fit.fit(changes);
    for (int miss = 1; miss < points.length; miss += 2) {
      points[miss] += fit.miss - plainMiss;
    }
    if (run == 0 && (fit.miss < 0) != (points[NEXT + 1] < 0)) {
      set(LOW, points[BEFORE], points[BEFORE + 1]);
      splitDip();
    } else if (stage != FOUND) {
      probes = 0;
      moveTo(offsetMetres - fit.miss * run / rise);
    }
  }

  /** Goes to a dip's second crossing, or else back to the walk. */
  void goOn() {
    if (betweenMiss != 0) {
      set(LOW, betweenMetres, betweenMiss);
      set(HIGH, points[NEXT], points[NEXT + 1]);
      betweenMiss = 0;
      cross();
    } else if (faintSteps >= FAINT_STEPS || points[NEXT] > limitMetres) {
      stage = ENDED;
    } else if (points[NEXT] == limitMetres) {
      // A mirror image beyond the limit shows a miss that falls towards it as a dip.
      offsetMetres = 2 * limitMetres - (int) points[HERE];
      fit.miss = points[HERE + 1];
      walk();
    } else {
      stage = WALKING;
      offsetMetres = (int) Math.min(points[NEXT] + stepMetres(), limitMetres);
    }
  }

  private void walk() {
    System.arraycopy(points, HERE, points, BEFORE, 4);
    set(NEXT, offsetMetres, fit.miss);
    if (points[HERE] == 0) {
      // Left and right look alike.
      set(BEFORE, -offsetMetres, fit.miss);
    }
    System.arraycopy(points, BEFORE, points, LOW, 6);

    // Between steps the effect turns by less than 30 degrees, so a true fit is never far off.
    boolean near =
        offsetMetres > 0 && Math.min(residualHere, fit.residual) < fit.observed / 2 + toleranceQ24;
    long here = points[HERE + 1];
    long side = here < 0 ? -1 : 1;
    residualHere = fit.residual;
    bestResidual = Long.MAX_VALUE;
    if (near && (here < 0) != (fit.miss < 0)) {
      set(LOW, points[HERE], here);
      cross();
    } else if (near && side * here <= side * points[BEFORE + 1] && side * here < side * fit.miss) {
      stage = IN_DIP;
      probes = MAX_PROBES / 2;
      run = 0;
      rise = 1;
      moveTo(vertex());
    } else {
      goOn();
    }
  }

  /** The miss has changed side within a dip, so there is a crossing on either side of here. */
  private void splitDip() {
    betweenMetres = offsetMetres;
    betweenMiss = fit.miss | 1;
    set(HIGH, offsetMetres, fit.miss);
    cross();
  }

  /** Starts the secant method between the low and the high point. */
  private void cross() {
    stage = AT_CROSSING;
    probes = MAX_PROBES;
    bestResidual = Long.MAX_VALUE;
    set(MIDDLE, points[HIGH], points[HIGH + 1]);
    moveTo(secant(points[LOW], points[LOW + 1]));
  }

  private void narrowCrossing() {
    set((fit.miss < 0) == (points[LOW + 1] < 0) ? LOW : HIGH, offsetMetres, fit.miss);
    long next = secant(offsetMetres, fit.miss);
    probe(next >= points[LOW] && next <= points[HIGH] ? next : (points[LOW] + points[HIGH]) / 2);
  }

  /** Where the line from this point to the last, which it then replaces, has no miss. */
  private long secant(long offset, long miss) {
    if (miss != points[MIDDLE + 1]) {
      run = offset - points[MIDDLE];
      rise = miss - points[MIDDLE + 1];
    }
    set(MIDDLE, offset, miss);
    return offset - miss * run / rise;
  }

  /** Keeps the least miss in the middle, between its nearest neighbours. */
  private void narrowDip() {
    boolean lower = offsetMetres < points[MIDDLE];
    if (Math.abs(fit.miss) < Math.abs(points[MIDDLE + 1])) {
      set(lower ? HIGH : LOW, points[MIDDLE], points[MIDDLE + 1]);
      set(MIDDLE, offsetMetres, fit.miss);
    } else if (offsetMetres != points[MIDDLE]) {
      set(lower ? LOW : HIGH, offsetMetres, fit.miss);
    }
    probe(vertex());
  }

  /** Of the parabola through the three points. */
  private long vertex() {
    long below = points[MIDDLE] - points[LOW];
    long above = points[HIGH] - points[MIDDLE];
    long lowWeight = below * (points[HIGH + 1] - points[MIDDLE + 1]);
    long weights = lowWeight + above * (points[LOW + 1] - points[MIDDLE + 1]);
    long shareQ10 = weights == 0 ? 512 : (lowWeight << 10) / weights;
    return points[MIDDLE] + (above - (((below + above) * shareQ10) >> 10)) / 2;
  }

  private void probe(long nextMetres) {
    if (--probes == 0 || Math.abs(nextMetres - offsetMetres) <= NEAR_ENOUGH_METRES) {
      check();
    } else {
      moveTo(nextMetres);
    }
  }

  /** An exact prediction is costly, so only a fit that could pass gets one. */
  private void check() {
    if (fit.inBand
        && fit.depthMetres <= wantedMetres
        && fit.residual <= toleranceQ24 + fit.observed / 64) {
      stage = CHECKING;
    } else {
      stage = FOUND;
    }
  }

  /**
   * A sixteenth of a Fresnel zone at the patch's near side, but no finer than its own smoothness
   * needs.
   */
  private long stepMetres() {
    long reachQ16 = scale.vQ31(2L * radiusMetres * reach) >> 15;
    long outsideQ16 = (scale.vQ31(2 * points[NEXT]) >> 15) - reachQ16;
    long stepQ16 =
        (1L << 32) / (8 * (Math.max(outsideQ16, 0) + Math.min(reachQ16, 2 << 16) + (1 << 16)));
    // The ripple that its rim leaves inside a patch dies away as the patch grows.
    long insideQ16 = ((reachQ16 * Math.min(reachQ16, 12 << 16)) >> 16) / 384;
    // Towards the rim the effect changes quickly again, so the steps close in on it.
    long step = scale.metres(Math.max(stepQ16, Math.min(insideQ16, -outsideQ16 >> 3)));
    step = residualHere > fit.observed / 2 + toleranceQ24 ? 2 * step : step;
    return Math.max(Math.min(step, limitMetres / 16), 1);
  }

  private void moveTo(long metres) {
    offsetMetres = (int) Math.min(Math.abs(metres), limitMetres);
  }

  private void set(int point, long offset, long miss) {
    points[point] = offset;
    points[point + 1] = miss;
  }
}
