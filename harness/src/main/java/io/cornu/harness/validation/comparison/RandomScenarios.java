package io.cornu.harness.validation.comparison;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import java.util.SplittableRandom;

/** Draws cases over the range in which the bounds are promised, in whole units of the core. */
public final class RandomScenarios {
  private static final double END_MARGIN_METRES = 100e3;

  private final SplittableRandom random;

  public RandomScenarios(SplittableRandom random) {
    this.random = random;
  }

  public Scenario strip() {
    return place(new Disturbance.Strip(logUniform(1e3, 10000e3), phaseDegrees(), lossDecibels()));
  }

  public Scenario phasePatch(Shape shape) {
    return place(new Disturbance.PhasePatch(shape, radiusMetres(), phaseDegrees(), lossDecibels()));
  }

  public Scenario depthPatch() {
    Shape shape = random.nextBoolean() ? Shape.COSINE : Shape.GAUSSIAN;
    return place(
        new Disturbance.DepthPatch(
            shape, radiusMetres(), heightMetres(), depthMetres(), lossDecibels()));
  }

  public Scenario uniform() {
    return place(new Disturbance.Uniform(heightMetres(), depthMetres()));
  }

  /** Uniform over the globe. */
  public Position position() {
    double latitude = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
    return new Position(Math.rint(latitude * 1e6) / 1e6, phaseDegrees());
  }

  /** Ends that are far enough apart for the core. */
  public Route routeWithEnds() {
    while (true) {
      Route route = Route.between(position(), position(), logUniform(3e3, 60e3));
      if (new Geometry(route).lengthMetres() > 101e3) {
        return route;
      }
    }
  }

  private Scenario place(Disturbance disturbance) {
    double length = logUniform(2 * END_MARGIN_METRES + 2, 20000e3);
    Route route = Route.ofLength(length, logUniform(3e3, 60e3), random.nextBoolean());
    double fromEnd = logUniform(END_MARGIN_METRES, length / 2);
    double offset = Math.rint(random.nextDouble(-1, 1) * logUniform(10e3, 3000e3));
    return new Scenario(
        route, random.nextBoolean() ? fromEnd : length - fromEnd, offset, disturbance);
  }

  private double radiusMetres() {
    return logUniform(20e3, 1500e3);
  }

  private double heightMetres() {
    return random.nextInt(65000, 90001);
  }

  private double depthMetres() {
    return random.nextInt(-10000, 20001);
  }

  private double phaseDegrees() {
    return random.nextInt(-180000000, 180000001) / 1e6;
  }

  private double lossDecibels() {
    return random.nextBoolean() ? 0 : random.nextInt(10000001) / 1e6;
  }

  private double logUniform(double low, double high) {
    return Math.rint(low * Math.pow(high / low, random.nextDouble()));
  }
}
