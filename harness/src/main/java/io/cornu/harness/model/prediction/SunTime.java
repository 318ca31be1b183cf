package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.propagation.Path;
import io.cornu.propagation.Sunlight;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** Reads the time of a prediction, and says whether a path is dark then. */
public final class SunTime {
  /**
   * The sine of 9.3 degrees. With the sun lower than that, the earth's shadow reaches up to 85 km.
   */
  private static final int SHADOW_MILLIONTHS = -161600;

  private SunTime() {}

  /** Whether the whole of a night's ionosphere lies in the earth's shadow. */
  public static boolean isDark(Path path, long millis) {
    Sunlight sun = new Sunlight(path);
    return millis >= Times.UNDATED_MILLIS
        && sun.at(millis) != Sunlight.UNKNOWN
        && sun.highestMillionths() <= SHADOW_MILLIONTHS;
  }

  static boolean isDark(Inputs in, Route route) {
    return read(in, route)
        .filter(time -> isDark(Kernel.path(route), time.toEpochMilli()))
        .isPresent();
  }

  static Optional<Instant> read(Inputs in, Route route) {
    if (!in.has("time-utc")) {
      return Optional.empty();
    }
    if (!route.hasEnds()) {
      throw in.problem(in.label("time-utc") + " needs the positions of both ends");
    }
    try {
      return Optional.of(
          Instant.ofEpochMilli(new Times(LocalDate.EPOCH, null).parseDated(in.text("time-utc"))));
    } catch (DateTimeException e) {
      throw in.problem(in.label("time-utc") + ": " + e.getMessage());
    }
  }
}
