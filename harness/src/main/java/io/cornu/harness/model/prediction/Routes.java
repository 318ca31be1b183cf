package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads a path from options or columns alike. */
public final class Routes {
  public static final List<String> NAMES =
      List.of(
          "tx",
          "rx",
          "tx-lat",
          "tx-lon",
          "rx-lat",
          "rx-lon",
          "length-km",
          "freq-khz",
          "wavelength-km",
          "earth",
          "earth-radius-km");

  private static final double MIN_HERTZ = 3e3;
  private static final double MAX_HERTZ = 60e3;
  private static final double MIN_LENGTH_METRES = 100e3;

  private Routes() {}

  public static Route read(Inputs in) {
    return read(in, Optional.empty(), Optional.empty(), Double.NaN).orElseThrow(() -> missing(in));
  }

  /**
   * The path, with what a log says standing in for what is not given; empty if that is not enough.
   */
  public static Optional<Route> read(
      Inputs in, Optional<Position> loggedTx, Optional<Position> loggedRx, double loggedHertz) {
    in.exclusive("length-km", "tx", "rx", "tx-lat", "tx-lon", "rx-lat", "rx-lon");
    Optional<Transmitter> named = transmitter(in);
    Optional<Position> tx =
        named.map(Transmitter::position).or(() -> position(in, "tx")).or(() -> loggedTx);
    Optional<Position> rx = position(in, "rx").or(() -> loggedRx);
    double hertz = hertz(in, named.map(Transmitter::frequencyHertz).orElse(loggedHertz));
    boolean flat = in.choice("earth", "sphere", "flat").equals("flat");
    double radius =
        1e3 * in.number("earth-radius-km", 3000, 10000, Route.EARTH_RADIUS_METRES / 1e3);
    // The core's paths start on the standard earth, so a larger one allows no more length.
    double longest = Math.rint(Math.PI * Math.min(radius, Route.EARTH_RADIUS_METRES));
    double length =
        1e3 * in.number("length-km", MIN_LENGTH_METRES / 1e3, longest / 1e3, Double.NaN);
    if (!(hertz >= MIN_HERTZ && hertz <= MAX_HERTZ)) {
      return Optional.empty();
    }
    if (in.has("length-km")) {
      return Optional.of(new Route(null, null, length, hertz, flat, radius));
    }
    return tx.flatMap(
        from -> rx.map(to -> farEnough(in, new Route(from, to, Double.NaN, hertz, flat, radius))));
  }

  /** A position given as NAME with LAT,LON or as NAME-lat and NAME-lon. */
  static Optional<Position> position(Inputs in, String name) {
    in.exclusive(name, name + "-lat", name + "-lon");
    if (in.has(name + "-lat") || in.has(name + "-lon")) {
      return Optional.of(
          new Position(in.number(name + "-lat", -90, 90), in.number(name + "-lon", -360, 360)));
    }
    if (!in.has(name)) {
      return Optional.empty();
    }
    String problem = in.label(name) + " is " + BadInputException.quote(in.text(name));
    try {
      double[] degrees =
          Arrays.stream(in.text(name).split(",", -1)).mapToDouble(new Numbers()::parse).toArray();
      if (degrees.length == 2 && Math.abs(degrees[0]) <= 90 && Math.abs(degrees[1]) <= 360) {
        return Optional.of(new Position(degrees[0], degrees[1]));
      }
    } catch (NumberFormatException e) {
      problem += ": " + e.getMessage();
    }
    throw in.problem(problem + "; it must be LAT,LON in degrees, within 90 and 360");
  }

  private static Optional<Transmitter> transmitter(Inputs in) {
    if (!in.has("tx") || in.text("tx").contains(",")) {
      return Optional.empty();
    }
    in.exclusive("tx", "tx-lat", "tx-lon");
    return Optional.of(
        Transmitter.named(in.text("tx"))
            .orElseThrow(
                () ->
                    in.problem(
                        in.label("tx")
                            + " is "
                            + BadInputException.quote(in.text("tx"))
                            + ", neither LAT,LON nor one of "
                            + Transmitter.callSigns())));
  }

  static double hertz(Inputs in, double otherwise) {
    in.exclusive("freq-khz", "wavelength-km");
    double lightKilometres = Route.LIGHT_METRES_PER_SECOND / 1e3;
    if (in.has("wavelength-km")) {
      return lightKilometres
          / in.number("wavelength-km", lightKilometres / MAX_HERTZ, lightKilometres / MIN_HERTZ);
    }
    return in.has("freq-khz")
        ? 1e3 * in.number("freq-khz", MIN_HERTZ / 1e3, MAX_HERTZ / 1e3)
        : otherwise;
  }

  private static Route farEnough(Inputs in, Route route) {
    try {
      Kernel.path(route);
      return route;
    } catch (IllegalArgumentException e) {
      throw in.problem(in.label("tx") + " and " + in.label("rx") + " are less than 100 km apart");
    }
  }

  private static BadInputException missing(Inputs in) {
    if (!in.has("length-km") && !in.has("tx") && !in.has("tx-lat")) {
      return in.problem(
          "missing the path: "
              + in.label("tx")
              + " and "
              + in.label("rx")
              + ", or "
              + in.label("length-km"));
    }
    if (!in.has("length-km") && !in.has("rx") && !in.has("rx-lat")) {
      return in.problem("missing " + in.label("rx"));
    }
    return in.problem("missing " + in.label("freq-khz") + " or " + in.label("wavelength-km"));
  }
}
