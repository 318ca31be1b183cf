package io.cornu.harness.validation.reference;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The ratio r of the disturbed field to the undisturbed one. */
public final class Reference {
  /** 1/(1 - i): the undisturbed field is W(infinity) - W(-infinity) = 1 - i. */
  private static final Complex PER_UNDISTURBED = new Complex(0.5, 0.5);

  private static final GaussIntegrator PANEL_RULE = new GaussIntegratorFactory().legendre(32, 0, 1);

  /** A 32-point rule integrates this much of a wave to 1e-12. */
  private static final double RADIANS_PER_PANEL = 56;

  private Reference() {}

  public static Complex ratio(Scenario scenario) {
    Route route = scenario.route();
    Geometry geometry = new Geometry(route);
    Disturbance disturbance = scenario.disturbance();
    if (disturbance instanceof Disturbance.Uniform uniform) {
      return Complex.polar(
          1,
          geometry.lengthMetres()
              * Rays.phaseRadiansPerMetre(route, uniform.heightMetres(), uniform.depthMetres()));
    }
    if (disturbance instanceof Disturbance.Flare flare) {
      return new GuideReference(flare.table()).flare(flare.hprimeMetres() / 1e3, flare.betaPerKm());
    }
    if (disturbance instanceof Disturbance.Slab slab) {
      return new GuideReference(slab.table())
          .ray(
              scenario.alongMetres() / 1e3,
              slab.extentMetres() / 2e3,
              x -> slab.depthMetres() / 1e3);
    }
    if (scenario.alongMetres() <= 0 || scenario.alongMetres() >= geometry.lengthMetres()) {
      return Complex.ONE;
    }
    double sigma = geometry.sigmaMetres(scenario.alongMetres());
    double offset = scenario.offsetMetres();
    if (disturbance instanceof Disturbance.Strip strip) {
      double half = strip.widthMetres() / 2;
      return strip(
          (offset - half) / sigma,
          (offset + half) / sigma,
          strip.rayPhaseDegrees(),
          strip.lossDecibels());
    }
    if (disturbance instanceof Disturbance.Profile profile) {
      // Eq. 11: each strip adds its own term.
      return profile.bands().stream()
          .map(
              band ->
                  strip(
                          (offset + band.leftMetres()) / sigma,
                          (offset + band.rightMetres()) / sigma,
                          band.rayPhaseDegrees(),
                          band.lossDecibels())
                      .minus(Complex.ONE))
          .reduce(Complex.ONE, Complex::plus);
    }
    if (disturbance instanceof Disturbance.RayPatch patch) {
      double across = patch.radiusAcrossMetres();
      Wavefront rays =
          new TableWavefront(
              patch.tables().get(0), scenario.alongMetres(), across, patch.depthMetres());
      return Double.isInfinite(across) ? rays.transmission(0) : patch(rays, sigma, offset);
    }
    if (disturbance instanceof Disturbance.GuidedPatch patch) {
      return patch(new GuidedRays(patch, scenario.alongMetres()), sigma, offset);
    }
    Rays rays =
        disturbance instanceof Disturbance.PhasePatch patch
            ? new Rays(patch)
            : new Rays(route, (Disturbance.DepthPatch) disturbance);
    return patch(rays, sigma, offset);
  }

  /** Eq. 10: r = 1 + (g e^(i phi) - 1) (W(v2) - W(v1)) / (1 - i). */
  public static Complex strip(double v1, double v2, double phaseDegrees, double lossDecibels) {
    Complex chord = FresnelIntegrals.w(v2).minus(FresnelIntegrals.w(v1));
    Complex ray = Complex.ofChange(-lossDecibels, phaseDegrees);
    return Complex.ONE.plus(ray.minus(Complex.ONE).times(chord).times(PER_UNDISTURBED));
  }

  /**
   * The limit of eq. 11: r = 1 + 1/(1 - i) times the integral of (g e^(i phi) - 1) e^(-i pi v^2/2)
   * dv. It runs over theta, with s = reach sin(theta) from the centre, which smooths the patch's
   * rim.
   */
  public static Complex patch(Wavefront rays, double sigmaMetres, double offsetMetres) {
    double reach = rays.reachMetres() / sigmaMetres;
    double centre = offsetMetres / sigmaMetres;
    double radiansPerTheta =
        Math.PI * reach * (Math.abs(centre) + reach / 2) + 5 * rays.strength() + 20;
    double[] edges =
        DoubleStream.concat(rays.cornersMetres(), DoubleStream.of(rays.reachMetres()))
            .flatMap(metres -> DoubleStream.of(-metres, metres))
            .map(metres -> Math.asin(metres / rays.reachMetres()))
            .sorted()
            .toArray();
    Complex sum = Complex.ZERO;
    for (int piece = 1; piece < edges.length; piece++) {
      double span = edges[piece] - edges[piece - 1];
      int panels = (int) Math.ceil(span * radiansPerTheta / RADIANS_PER_PANEL);
      for (int point = 0; point < panels * PANEL_RULE.getNumberOfPoints(); point++) {
        int panel = point / PANEL_RULE.getNumberOfPoints();
        int i = point % PANEL_RULE.getNumberOfPoints();
        double theta = edges[piece - 1] + span * (panel + PANEL_RULE.getPoint(i)) / panels;
        double x = reach * Math.sin(theta);
        double v = centre + x;
        double dv = reach * Math.cos(theta) * span * PANEL_RULE.getWeight(i) / panels;
        Complex change = rays.transmission(x * sigmaMetres).minus(Complex.ONE);
        sum = sum.plus(change.times(Complex.polar(dv, -Math.PI * v * v / 2)));
      }
    }
    return Complex.ONE.plus(sum.times(PER_UNDISTURBED));
  }
}
