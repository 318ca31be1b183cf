package io.cornu.harness.validation.reference;

import io.cornu.harness.model.scenario.Disturbance;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;

/** What a narrow ray suffers under a round patch in a path table's waveguide. */
final class GuidedRays implements Wavefront {
  /**
   * Rays are costly, and smooth against theta where s = reach sin(theta), so a spline joins this
   * many.
   */
  private static final int RAYS = 96;

  private final double reachMetres;
  private final UnivariateFunction real;
  private final UnivariateFunction imaginary;
  private final double strength;

  GuidedRays(Disturbance.GuidedPatch patch, double alongMetres) {
    GuideReference guide = new GuideReference(patch.table());
    reachMetres = Rays.reachMetres(patch.shape(), patch.radiusMetres());
    Complex[] rays =
        IntStream.rangeClosed(0, RAYS)
            .mapToObj(
                i -> {
                  double acrossKm = reachMetres / 1e3 * Math.sin(Math.PI / 2 * i / RAYS);
                  return guide.ray(
                      alongMetres / 1e3,
                      reachMetres / 1e3 * Math.cos(Math.PI / 2 * i / RAYS),
                      x ->
                          patch.depthMetres()
                              / 1e3
                              * Rays.share(
                                  patch.shape(),
                                  1e6
                                      * (x * x + acrossKm * acrossKm)
                                      / Math.pow(patch.radiusMetres(), 2)));
                })
            .toArray(Complex[]::new);
    double[] places = IntStream.rangeClosed(-RAYS, RAYS).asDoubleStream().toArray();
    real =
        new SplineInterpolator()
            .interpolate(
                places, Arrays.stream(places).map(i -> rays[(int) Math.abs(i)].real()).toArray());
    imaginary =
        new SplineInterpolator()
            .interpolate(
                places,
                Arrays.stream(places).map(i -> rays[(int) Math.abs(i)].imaginary()).toArray());
    strength = IntStream.range(0, RAYS).mapToDouble(i -> rays[i].minus(rays[i + 1]).abs()).sum();
  }

  @Override
  public Complex transmission(double fromCentreMetres) {
    double place =
        Math.min(Math.abs(Math.asin(fromCentreMetres / reachMetres)) * 2 / Math.PI, 1) * RAYS;
    return new Complex(real.value(place), imaginary.value(place));
  }

  @Override
  public double reachMetres() {
    return reachMetres;
  }

  @Override
  public double strength() {
    return strength;
  }
}
