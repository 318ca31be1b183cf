package io.cornu.harness.prediction;

import io.cornu.harness.input.Inputs;
import io.cornu.harness.input.Times;
import io.cornu.harness.output.Messages;
import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Prediction;
import io.cornu.harness.scenario.PreparedDisturbance;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Scenario;
import io.cornu.propagation.Validity;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns named inputs into a question for the core, and asks it. */
public final class Predictor {
  /** Every input of one prediction: path, place, disturbance and model. */
  public static final List<String> NAMES =
      Stream.of(
              Routes.NAMES,
              Places.NAMES,
              Disturbances.NAMES,
              Guides.NAMES,
              List.of("model", "time-utc"))
          .flatMap(List::stream)
          .toList();

  private final Optional<Disturbance.Profile> profile;
  private final PathTables tables;

  /** A profile, if there is one, is the disturbance of every case. */
  public Predictor(Optional<Disturbance.Profile> profile, Messages messages) {
    this.profile = profile;
    tables = new PathTables(messages);
  }

  public Scenario read(Inputs in) {
    boolean guided = Guides.isChosen(in);
    Route route = tables.route(in);
    if (profile.isPresent()) {
      in.forbid(
          "--profile",
          Stream.concat(Disturbances.NAMES.stream(), Guides.NAMES.stream()).toArray(String[]::new));
      in.choice("model", "paper");
      return Places.read(in, route, profile.get());
    }
    return Places.read(
        in,
        route,
        guided ? GuidedDisturbances.read(in, () -> tables.of(in, route)) : Disturbances.read(in));
  }

  public Prediction predict(Inputs in) {
    Scenario scenario = read(in);
    boolean guided = scenario.disturbance() instanceof Disturbance.Guided;
    Prediction answer =
        new PreparedDisturbance(Kernel.path(scenario.route()), scenario.disturbance())
            .at(
                scenario.alongMetres(),
                scenario.offsetMetres(),
                guided ? time(in, scenario.route()) : Optional.empty());
    if (answer.validity() == Validity.OUT_OF_RANGE) {
      // Every input is in range by now, so the core can refuse only what they lead to.
      throw in.problem(
          guided
              ? "that lies beyond what a path table can hold for this path and frequency"
              : in.label("depth-km")
                  + " and "
                  + in.label("radius-km")
                  + " give a ray phase beyond 1440 degrees");
    }
    return answer;
  }

  private static Optional<Instant> time(Inputs in, Route route) {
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
