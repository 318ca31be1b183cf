package io.cornu.harness.model.scenario;

import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Place;
import io.cornu.propagation.RayTable;

/** Puts a scenario to the core. Rounding to the core's units is the only arithmetic here. */
public final class Kernel {
  private static final int ANY_HERTZ = 24000;

  private Kernel() {}

  /** The core's path; throws IllegalArgumentException as the core does. */
  public static Path path(Route route) {
    Path path =
        route.hasEnds()
            ? Path.between(
                micro(route.tx().latitudeDegrees()),
                micro(route.tx().longitudeDegrees()),
                micro(route.rx().latitudeDegrees()),
                micro(route.rx().longitudeDegrees()),
                ANY_HERTZ)
            : Path.ofLength(metres(route.lengthMetres()), ANY_HERTZ);
    path =
        path.withEarthRadiusMetres(metres(route.earthRadiusMetres()))
            .withFrequencyMillihertz(Math.toIntExact(Math.round(route.frequencyHertz() * 1e3)));
    return route.flat() ? path.withFlatEarth() : path;
  }

  public static Place locate(Path path, Position position) {
    Place place = new Place();
    path.locate(micro(position.latitudeDegrees()), micro(position.longitudeDegrees()), place);
    return place;
  }

  public static Prediction predict(Scenario scenario) {
    return new PreparedDisturbance(path(scenario.route()), scenario.disturbance())
        .at(scenario.alongMetres(), scenario.offsetMetres());
  }

  /** The core's table; throws IllegalArgumentException as the core does. */
  public static PathTable table(Path path, SolvedPath solved) {
    return new PathTable(path, solved.bytes(), 0);
  }

  /** The same for a ray table. */
  public static RayTable rayTable(Path path, SolvedPath solved) {
    return new RayTable(path, solved.bytes(), 0);
  }

  /** A radius across the path, which may be infinite. */
  public static int acrossMetres(double metres) {
    return Double.isInfinite(metres) ? Patch.RIDGE : metres(metres);
  }

  public static Patch patch(Shape shape) {
    return shape == Shape.COSINE ? Patch.cosine() : Patch.gaussian();
  }

  public static Patch patch(Shape shape, PathTable table) {
    return shape == Shape.COSINE ? Patch.cosine(table) : Patch.gaussian(table);
  }

  public static int metres(double metres) {
    return Math.toIntExact(Math.round(metres));
  }

  public static int micro(double units) {
    return Math.toIntExact(Math.round(units * 1e6));
  }
}
