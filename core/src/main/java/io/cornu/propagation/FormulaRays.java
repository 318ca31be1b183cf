package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/** The paper's rays: one mode, whose speed follows the height. */
final class FormulaRays extends Rays {
  private static final int ONE_Q30 = 1 << 30;
  private static final int MICRODEGREES_PER_RADIAN = 57295780;
  private static final int MAX_PHASE_MICRODEGREES = 1440000000;
  private static final int MAX_LOSS_MICRODECIBELS = 200000000;

  /** A series ends with two terms that are each below 4e-6 of its sum, and below 6e-6 radians. */
  private static final int NEGLIGIBLE_SHIFT = 18;

  private static final int NEGLIGIBLE_TURNS_Q28 = 256;

  /** Each ray's phase, as a series in the shape's variable. */
  private final long[] phaseTurnsQ28 = new long[PatchShape.MAX_TERMS + 1];

  /** The series of h/(h - d) and of its square, from which that one is made. Q30. */
  private final int[] once = new int[PatchShape.MAX_TERMS + 1];

  private final int[] twice = new int[PatchShape.MAX_TERMS + 1];

  private int terms;
  private int centralLossMicrodecibels;

  FormulaRays(PatchShape shape) {
    super(shape);
  }

  @Override
  boolean setDepth(
      Path path, int radiusMetres, int heightMetres, int depthMetres, int lossMicrodecibels) {
    isInVectorFiles = false;
    return Waveguide.accepts(heightMetres, depthMetres)
        && accept(
            Waveguide.toMicrodegrees(expandDepth(path, radiusMetres, heightMetres, depthMetres)),
            lossMicrodecibels);
  }

  @Override
  boolean setRayPhase(int rayPhaseMicrodegrees, int lossMicrodecibels) {
    isInVectorFiles = true;
    terms = shape.raySeries.length - 1;
    for (int j = 1; j <= terms; j++) {
      phaseTurnsQ28[j] = shape.raySeries[j] * rayPhaseMicrodegrees / (4 * 360000000L);
    }
    return accept(rayPhaseMicrodegrees, lossMicrodecibels);
  }

  @Override
  int deepestMetres(int heightMetres) {
    return heightMetres / 2;
  }

  @Override
  boolean moveTo(int alongMetres) {
    return false;
  }

  private boolean accept(long central, int loss) {
    centralMicrodegrees = (int) central;
    centralLossMicrodecibels = loss;
    return Math.abs(central) <= MAX_PHASE_MICRODEGREES
        && Ranges.within(loss, 0, MAX_LOSS_MICRODECIBELS);
  }

  /**
   * &phi;(s) = (2&pi;/&lambda;) &int; [n(h) - n(h - d)] dx, term by term; returns the central
   * ray's, Q28 turns.
   */
  private long expandDepth(Path path, int radiusMetres, int heightMetres, int depthMetres) {
    long fractionQ30 = ((long) depthMetres << 30) / heightMetres;
    long mode = Waveguide.modeTurnsQ28(path, radiusMetres, heightMetres);
    long curvature = Waveguide.curvatureTurnsQ28(path, radiusMetres, depthMetres);
    int[] depth = shape.depthSeries;
    once[0] = ONE_Q30;
    twice[0] = ONE_Q30;
    long central = 0;
    terms = 1;
    for (int j = 1; j <= terms + 2 && j <= PatchShape.MAX_TERMS; j++) {
      // Dividing by (h - d)/h adds d/h times the quotient so far.
      long onceSum = 0;
      long twiceSum = 0;
      for (int k = 1; k <= j && k < depth.length; k++) {
        onceSum += (long) depth[k] * once[j - k];
        twiceSum += (long) depth[k] * twice[j - k];
      }
      once[j] = (int) (((onceSum >> 30) * fractionQ30) >> 30);
      twice[j] = once[j] + (int) (((twiceSum >> 30) * fractionQ30) >> 30);

      long turns = (mode * twice[j] + (j < depth.length ? curvature * depth[j] : 0)) >> 30;
      turns = (turns * shape.chordWeights[j]) >> 30;
      phaseTurnsQ28[j] = turns;
      central += turns;
      if (Math.abs(turns) > Math.min(Math.abs(central) >> NEGLIGIBLE_SHIFT, NEGLIGIBLE_TURNS_Q28)) {
        terms = j;
      }
    }
    settingBytecodes = 1500 + 430 * terms;
    rayBytecodes = 680 + 11 * terms;
    return central;
  }

  @Override
  int strength() {
    return Math.abs(centralMicrodegrees) / MICRODEGREES_PER_RADIAN
        + centralLossMicrodecibels / PatchShape.MICRODECIBELS_PER_NEPER
        + 2;
  }

  @Override
  void trace(long uQ30, int chordQ30, long vQ31) {
    long y = shape.variableQ30(uQ30);
    int delay = -(int) ((vQ31 * vQ31) >>> 32);
    int angle = delay + (int) ((PatchShape.evaluate(phaseTurnsQ28, terms, y) * chordQ30) >> 26);
    long cos = Angles.cosQ30(angle);
    long sin = Angles.sinQ30(angle);
    if (centralLossMicrodecibels != 0) {
      long share =
          (PatchShape.evaluate(shape.raySeries, shape.raySeries.length - 1, y) * chordQ30) >> 30;
      long gain = Decibels.gainQ30((int) ((share * centralLossMicrodecibels) >> 30));
      cos = (gain * cos) >> 30;
      sin = (gain * sin) >> 30;
    }
    real = cos - Angles.cosQ30(delay);
    imaginary = sin - Angles.sinQ30(delay);
  }
}
