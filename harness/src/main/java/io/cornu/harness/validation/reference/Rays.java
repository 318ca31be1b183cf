package io.cornu.harness.validation.reference;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.harness.model.scenario.Route;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** What a narrow ray suffers under a round patch, by quadrature along the ray. */
public final class Rays implements Wavefront {
  /** A Gaussian is down to 1e-11 at five radii. */
  private static final double GAUSSIAN_REACH = 5;

  private static final GaussIntegrator COSINE_RULE =
      new GaussIntegratorFactory().legendre(12, 0, 1);
  private static final GaussIntegrator GAUSSIAN_RULE =
      new GaussIntegratorFactory().legendre(32, 0, 1);

  private final Shape shape;
  private final double radiusMetres;
  private final double lossDecibels;
  private final double centralChordMetres;

  /** The phase per metre in radians, from the depth as a share of the central one. */
  private final DoubleUnaryOperator phaseRate;

  public Rays(Disturbance.PhasePatch patch) {
    shape = patch.shape();
    radiusMetres = patch.radiusMetres();
    lossDecibels = patch.lossDecibels();
    centralChordMetres = alongRay(0, share -> share);
    double centralRate = Math.toRadians(patch.rayPhaseDegrees()) / centralChordMetres;
    phaseRate = share -> centralRate * share;
  }

  public Rays(Route route, Disturbance.DepthPatch patch) {
    shape = patch.shape();
    radiusMetres = patch.radiusMetres();
    lossDecibels = patch.lossDecibels();
    centralChordMetres = alongRay(0, share -> share);
    phaseRate =
        share -> phaseRadiansPerMetre(route, patch.heightMetres(), share * patch.depthMetres());
  }

  /** (2 pi / lambda) [n(h) - n(h - d)]. */
  public static double phaseRadiansPerMetre(Route route, double heightMetres, double depthMetres) {
    return 2
        * Math.PI
        / route.wavelengthMetres()
        * (index(route, heightMetres) - index(route, heightMetres - depthMetres));
  }

  /** The first mode's n(h) = c/v. */
  public static double index(Route route, double heightMetres) {
    double lambda = route.wavelengthMetres();
    return 1
        - lambda * lambda / (32 * heightMetres * heightMetres)
        + heightMetres / (2 * route.earthRadiusMetres());
  }

  /** The phase advance of the ray that passes so far from the centre. */
  public double phaseDegrees(double fromCentreMetres) {
    return Math.toDegrees(alongRay(fromCentreMetres, phaseRate));
  }

  @Override
  public Complex transmission(double fromCentreMetres) {
    double loss =
        lossDecibels == 0
            ? 0
            : lossDecibels * alongRay(fromCentreMetres, share -> share) / centralChordMetres;
    return Complex.ofChange(-loss, phaseDegrees(fromCentreMetres));
  }

  @Override
  public double reachMetres() {
    return reachMetres(shape, radiusMetres);
  }

  /**
   * The share of the central depth where the distance from the centre, in radii, has this square.
   */
  static double share(Shape shape, double rhoSquared) {
    return shape == Shape.COSINE
        ? Math.cos(Math.PI / 2 * Math.sqrt(Math.min(rhoSquared, 1)))
        : Math.exp(-rhoSquared);
  }

  static double reachMetres(Shape shape, double radiusMetres) {
    return radiusMetres * (shape == Shape.COSINE ? 1 : GAUSSIAN_REACH);
  }

  @Override
  public double strength() {
    return Math.abs(alongRay(0, phaseRate)) + lossDecibels * Math.log(10) / 20;
  }

  private double alongRay(double s, DoubleUnaryOperator ofShare) {
    double halfChord = Math.sqrt(Math.max(reachMetres() * reachMetres() - s * s, 0));
    GaussIntegrator rule = shape == Shape.COSINE ? COSINE_RULE : GAUSSIAN_RULE;
    double sum = 0;
    for (int i = 0; i < rule.getNumberOfPoints(); i++) {
      double x = halfChord * rule.getPoint(i);
      double rhoSquared = (x * x + s * s) / (radiusMetres * radiusMetres);
      sum += rule.getWeight(i) * ofShare.applyAsDouble(share(shape, rhoSquared));
    }
    return 2 * halfChord * sum;
  }
}
