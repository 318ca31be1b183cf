package io.cornu.harness.cli;

import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Scenario;
import io.cornu.propagation.Path;
import io.cornu.propagation.Place;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that say where a disturbance is. */
final class PlaceOptions {
  static final List<String> NAMES = List.of("at", "at-lat", "at-lon", "along-km", "offset-km");
  static final double MAX_KILOMETRES = 25000;

  @Option(names = "--at", paramLabel = "LAT,LON", description = "Centre of the disturbance.")
  String at;

  @Option(
      names = "--along-km",
      paramLabel = "KM",
      description = "Distance from the transmitter. Default: midway.")
  String along;

  @Option(
      names = "--offset-km",
      paramLabel = "KM",
      description = "Distance to the right of the path. Default: 0.")
  String offset;

  /** Puts the disturbance where the inputs say. */
  static Scenario read(Inputs in, Route route, Disturbance disturbance) {
    if (disturbance instanceof Disturbance.Uniform) {
      in.forbid("shape uniform", NAMES.toArray(String[]::new));
    }
    Path path = Kernel.path(route);
    Optional<Position> at = RouteOptions.position(in, "at");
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
}
