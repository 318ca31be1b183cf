package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/** The paper's rays: one mode, whose speed follows the height. */
final class FormulaRays extends Rays {
  private static final int ONE_Q30 = 1 << 30;
  private static final int MICRODEGREES_PER_RADIAN = 57295780;
  private static final int MAX_PHASE_MICRODEGREES = 1440000000;
  private static final int MAX_LOSS_MICRODECIBELS = 200000000;

  /** Each ray's phase, as a series in the shape's variable. */
  private final long[] phaseTurnsQ28 = new long[PatchShape.MAX_TERMS + 1];

  private int terms;
  private int centralLossMicrodecibels;

  FormulaRays(PatchShape shape) {
    super(shape);
  }

  @Override
  boolean setDepth(
      Path path, int radiusMetres, int heightMetres, int depthMetres, int lossMicrodecibels) {
    return Waveguide.accepts(heightMetres, depthMetres)
        && accept(
            Waveguide.toMicrodegrees(expandDepth(path, radiusMetres, heightMetres, depthMetres)),
            lossMicrodecibels);
  }

  @Override
  boolean setRayPhase(int rayPhaseMicrodegrees, int lossMicrodecibels) {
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
    // Deeper patches converge more slowly; this leaves out less than 2e-6 of the phase.
    terms = 6 + 2 * (PatchShape.MAX_TERMS - 6) * Math.abs(depthMetres) / heightMetres;
    long[] series = phaseTurnsQ28;
    series[0] = ONE_Q30;
    for (int j = 1; j <= terms; j++) {
      series[j] = 0;
    }
    long fractionQ30 = ((long) depthMetres << 30) / heightMetres;
    divideByHeightLeft(fractionQ30);
    divideByHeightLeft(fractionQ30);
    long mode = Waveguide.modeTurnsQ28(path, radiusMetres, heightMetres);
    long curvature = Waveguide.curvatureTurnsQ28(path, radiusMetres, depthMetres);
    long central = 0;
    for (int j = 1; j <= terms; j++) {
      long turns = (mode * series[j]) >> 30;
      if (j < shape.depthSeries.length) {
        turns += (curvature * shape.depthSeries[j]) >> 30;
      }
      series[j] = (turns * shape.chordWeights[j]) >> 30;
      central += series[j];
    }
    return central;
  }

  @Override
  int strength() {
    return Math.abs(centralMicrodegrees) / MICRODEGREES_PER_RADIAN
        + centralLossMicrodecibels / PatchShape.MICRODECIBELS_PER_NEPER
        + 2;
  }

  @Override
  void trace(long uQ30, long vQ31) {
    int y = shape.variableQ30(uQ30);
    long chord = shape.chordQ30(y);
    int delay = -(int) ((vQ31 * vQ31) >>> 32);
    int angle = delay + (int) ((PatchShape.evaluate(phaseTurnsQ28, terms, y) * chord) >> 26);
    long gain = ONE_Q30;
    if (centralLossMicrodecibels != 0) {
      long share =
          (PatchShape.evaluate(shape.raySeries, shape.raySeries.length - 1, y) * chord) >> 30;
      gain = Decibels.gainQ30((int) ((share * centralLossMicrodecibels) >> 30));
    }
    real = ((gain * Angles.cosQ30(angle)) >> 30) - Angles.cosQ30(delay);
    imaginary = ((gain * Angles.sinQ30(angle)) >> 30) - Angles.sinQ30(delay);
  }

  /** Divides the Q30 series in place by (h - d)/h, where d/h is the fraction at the centre. */
  private void divideByHeightLeft(long fractionQ30) {
    int[] depth = shape.depthSeries;
    for (int j = 1; j <= terms; j++) {
      long sum = 0;
      for (int k = Math.min(j, depth.length - 1); k > 0; k--) {
        sum += depth[k] * phaseTurnsQ28[j - k];
      }
      phaseTurnsQ28[j] += ((sum >> 30) * fractionQ30) >> 30;
    }
  }
}
