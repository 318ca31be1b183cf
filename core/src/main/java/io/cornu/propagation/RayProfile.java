package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/** The phase and loss of each ray through a patch, as series in the shape's variable y. */
final class RayProfile {
  private static final int ONE_Q30 = 1 << 30;

  final PatchShape shape;
  long centralMicrodegrees;

  /** The last {@link #trace}, Q30. */
  long real;

  long imaginary;

  private final long[] phaseTurnsQ28 = new long[PatchShape.MAX_TERMS + 1];
  private int terms;
  private int lossMicrodecibels;

  RayProfile(PatchShape shape) {
    this.shape = shape;
  }

  void setPhase(int microdegrees, int loss) {
    centralMicrodegrees = microdegrees;
    lossMicrodecibels = loss;
    terms = shape.raySeries.length - 1;
    for (int j = 1; j <= terms; j++) {
      phaseTurnsQ28[j] = shape.raySeries[j] * microdegrees / (4 * 360000000L);
    }
  }

  /** &phi;(s) = (2&pi;/&lambda;) &int; [n(h) - n(h - d)] dx, term by term. */
  void setDepth(Path path, int radiusMetres, int heightMetres, int depthMetres, int loss) {
    lossMicrodecibels = loss;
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
    centralMicrodegrees = Waveguide.toMicrodegrees(central);
  }

  /** The central ray's phase in radians plus its loss in nepers, rounded up. */
  int strength() {
    return (int) (Math.abs(centralMicrodegrees) / 57295780) + lossMicrodecibels / 8685890 + 2;
  }

  /**
   * The integrand of eq. 11's limit, (g e^i&phi; - 1) e^(-i&pi;v^2/2), at u radii from the centre.
   */
  void trace(long uQ30, long vQ31) {
    int y = shape.variableQ30(uQ30);
    long chord = shape.chordQ30(y);
    int delay = -(int) ((vQ31 * vQ31) >>> 32);
    int angle = delay + (int) ((PatchShape.evaluate(phaseTurnsQ28, terms, y) * chord) >> 26);
    long gain = ONE_Q30;
    if (lossMicrodecibels != 0) {
      long share =
          (PatchShape.evaluate(shape.raySeries, shape.raySeries.length - 1, y) * chord) >> 30;
      gain = Decibels.gainQ30((int) ((share * lossMicrodecibels) >> 30));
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
