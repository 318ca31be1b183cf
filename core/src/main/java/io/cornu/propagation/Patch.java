package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/**
 * A round depression of the ionosphere, for {@link Screen#predictPatch}. The caller owns it and can
 * set it again and again. It predicts {@link Validity#OUT_OF_RANGE} until it has been set, and
 * after a setting was refused.
 *
 * <p>The radius is 1 to 5,000 km, the central ray's phase within &plusmn;1,440 degrees and its loss
 * 0 to 200 dB. Away from the centre the loss falls with the depth summed along the ray.
 */
public final class Patch {
  private static final int ONE_Q30 = 1 << 30;
  private static final int MIN_RADIUS_METRES = 1000;
  private static final int MAX_RADIUS_METRES = 5000000;
  private static final int MICRODEGREES_PER_RADIAN = 57295780;
  private static final int MAX_PHASE_MICRODEGREES = 1440000000;
  private static final int MAX_LOSS_MICRODECIBELS = 200000000;

  /** Zero while the patch is not set. */
  int radiusMetres;

  final PatchShape shape;

  /** The last {@link #trace}, Q30. */
  long real;

  long imaginary;

  /** Each ray's phase, as a series in the shape's variable. */
  private final long[] phaseTurnsQ28 = new long[PatchShape.MAX_TERMS + 1];

  private final PatchIntegral integral = new PatchIntegral(this);
  private int terms;
  private int centralMicrodegrees;
  private int centralLossMicrodecibels;

  private Patch(PatchShape shape) {
    this.shape = shape;
  }

  /** The paper's patch: depth &times; cos(&pi;&rho;/2&rho;<sub>0</sub>) inside the radius. */
  public static Patch cosine() {
    return new Patch(PatchShape.COSINE);
  }

  /** A patch of depth &times; exp(-&rho;&sup2;/&rho;<sub>0</sub>&sup2;). */
  public static Patch gaussian() {
    return new Patch(PatchShape.GAUSSIAN);
  }

  /**
   * Sets the patch by its depth, through the first mode's phase velocity. That formula, not the
   * arithmetic, limits the accuracy: its slope can be a third too low.
   *
   * @param path gives the wavelength and the earth's radius; set the patch again for another
   * @param heightMetres of the undisturbed ionosphere, 40 to 120 km
   * @param depthMetres at the centre, negative for a rise, at most half the height
   * @return {@link Validity#OK} or {@link Validity#OUT_OF_RANGE}
   */
  public int setDepth(
      Path path, int radiusMetres, int heightMetres, int depthMetres, int lossMicrodecibels) {
    if (!accepts(radiusMetres, lossMicrodecibels)
        || !Waveguide.accepts(heightMetres, depthMetres)) {
      return refuse();
    }
    long central =
        Waveguide.toMicrodegrees(expandDepth(path, radiusMetres, heightMetres, depthMetres));
    return accept(radiusMetres, central, lossMicrodecibels);
  }

  /**
   * Sets the patch by the phase advance of its central ray.
   *
   * @return {@link Validity#OK} or {@link Validity#OUT_OF_RANGE}
   */
  public int setRayPhase(int radiusMetres, int rayPhaseMicrodegrees, int lossMicrodecibels) {
    if (!accepts(radiusMetres, lossMicrodecibels)) {
      return refuse();
    }
    terms = shape.raySeries.length - 1;
    for (int j = 1; j <= terms; j++) {
      phaseTurnsQ28[j] = shape.raySeries[j] * rayPhaseMicrodegrees / (4 * 360000000L);
    }
    return accept(radiusMetres, rayPhaseMicrodegrees, lossMicrodecibels);
  }

  /** The phase advance of the central ray, not wrapped; zero while the patch is not set. */
  public int rayPhaseMicrodegrees() {
    return radiusMetres == 0 ? 0 : centralMicrodegrees;
  }

  /** r - 1 for this patch so far off the path. */
  PatchIntegral integrate(FresnelScale scale, int centreMetres) {
    integral.integrate(scale.vQ31(2L * radiusMetres), scale.vQ31(2L * centreMetres));
    return integral;
  }

  static boolean accepts(int radiusMetres, int lossMicrodecibels) {
    return Ranges.within(radiusMetres, MIN_RADIUS_METRES, MAX_RADIUS_METRES)
        && Ranges.within(lossMicrodecibels, 0, MAX_LOSS_MICRODECIBELS);
  }

  private int accept(int radius, long central, int loss) {
    if (Math.abs(central) > MAX_PHASE_MICRODEGREES) {
      return refuse();
    }
    radiusMetres = radius;
    centralMicrodegrees = (int) central;
    centralLossMicrodecibels = loss;
    integral.forget();
    return Validity.OK;
  }

  private int refuse() {
    radiusMetres = 0;
    return Validity.OUT_OF_RANGE;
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

  /** The central ray's phase in radians plus its loss in nepers, rounded up. */
  int strength() {
    return Math.abs(centralMicrodegrees) / MICRODEGREES_PER_RADIAN
        + centralLossMicrodecibels / PatchShape.MICRODECIBELS_PER_NEPER
        + 2;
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
