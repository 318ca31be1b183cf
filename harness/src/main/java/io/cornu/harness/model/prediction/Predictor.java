package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.PreparedDisturbance;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.propagation.Validity;
import java.time.Instant;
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
              List.of("model", "time-utc", "night"))
          .flatMap(List::stream)
          .toList();

  private final Optional<Disturbance.Profile> profile;
  private final TableStore tables;

  /** A profile, if there is one, is the disturbance of every case. */
  public Predictor(Optional<Disturbance.Profile> profile, Messages messages) {
    this.profile = profile;
    tables = new TableStore(messages);
  }

  public Scenario read(Inputs in) {
    boolean guided = Guides.isChosen(in);
    Route route = tables.route(in);
    if (profile.isPresent()) {
      in.forbid(
          "--profile",
          Stream.concat(Disturbances.NAMES.stream(), Guides.NAMES.stream()).toArray(String[]::new));
      in.choice("model", "paper");
      if (in.isSet("night")) {
        in.forbid("--profile", "night");
      }
      return Places.read(in, route, profile.get());
    }
    if (in.isSet("night") || ((guided || in.has("depth-km")) && RayPatches.isNeeded(in, route))) {
      // A wrong place is refused before the tables are solved.
      Scenario place = Places.read(in, route, new Disturbance.RayPatch(List.of(), 0, 0));
      return new Scenario(
          route, place.alongMetres(), place.offsetMetres(), RayPatches.read(in, route, tables));
    }
    return Places.read(
        in,
        route,
        guided ? GuidedDisturbances.read(in, () -> tables.of(in, route)) : Disturbances.read(in));
  }

  public Prediction predict(Inputs in) {
    return predict(in, read(in));
  }

  /** For the scenario that {@link #read} made of these inputs. */
  public Prediction predict(Inputs in, Scenario scenario) {
    boolean guided = scenario.disturbance() instanceof Disturbance.Guided;
    Prediction answer =
        new PreparedDisturbance(Kernel.path(scenario.route()), scenario.disturbance())
            .at(scenario.alongMetres(), scenario.offsetMetres(), timeByDay(in, scenario));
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

  /** The time, if one is given and the scenario's table holds only by day. */
  public static Optional<Instant> timeByDay(Inputs in, Scenario scenario) {
    boolean byDay =
        scenario.disturbance() instanceof Disturbance.Guided
            || (scenario.disturbance() instanceof Disturbance.RayPatch patch
                && !RayPatches.isNights(patch.tables().get(0)));
    return byDay ? SunTime.read(in, scenario.route()) : Optional.empty();
  }

  /** Refuses the option of a time where the model would ignore it. */
  public static void requireTimeUsed(Inputs in, Scenario scenario) {
    if (!(scenario.disturbance() instanceof Disturbance.Guided
        || scenario.disturbance() instanceof Disturbance.RayPatch)) {
      in.forbid("model paper", "time-utc");
    }
  }
}
