package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.propagation.Path;
import io.cornu.propagation.Place;
import java.util.List;
import java.util.Optional;

/** Reads where a disturbance is. */
public final class Places {
  static final List<String> NAMES = List.of("at", "at-lat", "at-lon", "along-km", "offset-km");
  public static final double MAX_KILOMETRES = 25000;

  private Places() {}

  /** Puts the disturbance where the inputs say. */
  static Scenario read(Inputs in, Route route, Disturbance disturbance) {
    if (disturbance.isEverywhere()) {
      in.forbid("shape uniform", NAMES.toArray(String[]::new));
    } else if (disturbance instanceof Disturbance.Slab) {
      in.forbid("shape slab, which is infinitely wide", "offset-km");
    }
    Path path = Kernel.path(route);
    Optional<Position> at = Routes.position(in, "at");
    if (at.isEmpty()) {
      return new Scenario(
          route,
          alongMetres(in, path),
          1e3 * in.number("offset-km", -MAX_KILOMETRES, MAX_KILOMETRES, 0),
          disturbance);
    }
    in.forbid(in.label(in.has("at") ? "at" : "at-lat"), "along-km", "offset-km", "length-km");
    Place place = Kernel.locate(path, at.get());
    return new Scenario(route, place.alongMetres(), place.offsetMetres(), disturbance);
  }

  private static int alongMetres(Inputs in, Path path) {
    return in.has("along-km")
        ? Kernel.metres(1e3 * in.number("along-km", -MAX_KILOMETRES, MAX_KILOMETRES))
        : path.lengthMetres() / 2;
  }

  /** Unlike a prediction's place, the one that an explanation assumes must lie between the ends. */
  public static int betweenEndsMetres(Inputs in, Path path) {
    return in.has("along-km")
        ? Kernel.metres(1e3 * in.number("along-km", 0.001, (path.lengthMetres() - 1) / 1e3))
        : path.lengthMetres() / 2;
  }
}
