package io.cornu.harness.prediction;

import io.cornu.harness.input.Inputs;
import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Prediction;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns named inputs into a question for the core, and asks it. */
public final class Predictor {
  /** Every input of one prediction: path, place and disturbance. */
  public static final List<String> NAMES =
      Stream.of(Routes.NAMES, Places.NAMES, Disturbances.NAMES).flatMap(List::stream).toList();

  private final Optional<Disturbance.Profile> profile;

  /** A profile, if there is one, is the disturbance of every case. */
  public Predictor(Optional<Disturbance.Profile> profile) {
    this.profile = profile;
  }

  public Scenario read(Inputs in) {
    Route route = Routes.read(in);
    if (profile.isEmpty()) {
      return Places.read(in, route, Disturbances.read(in));
    }
    in.forbid("--profile", Disturbances.NAMES.toArray(String[]::new));
    return Places.read(in, route, profile.get());
  }

  public Prediction predict(Inputs in) {
    return Disturbances.accepted(in, Kernel.predict(read(in)));
  }
}
