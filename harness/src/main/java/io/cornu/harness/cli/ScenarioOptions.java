package io.cornu.harness.cli;

import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Scenario;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every option of one prediction: path, place and disturbance. */
final class ScenarioOptions {
  static final List<String> NAMES =
      Stream.of(RouteOptions.NAMES, PlaceOptions.NAMES, DisturbanceOptions.NAMES)
          .flatMap(List::stream)
          .toList();

  @Mixin RouteOptions route;
  @Mixin PlaceOptions place;
  @Mixin DisturbanceOptions disturbance;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description =
          "Strips side by side: CSV with from_km, to_km, ray_phase_deg and perhaps loss_db. An edge may be inf or -inf.")
  String profileFile;

  private Disturbance.Profile profile;

  /**
   * The case that the options or a row describe. A profile is read once, however many cases use it.
   */
  Scenario read(Inputs in, Streams streams) throws IOException {
    Route chosen = RouteOptions.read(in);
    if (profileFile == null) {
      return PlaceOptions.read(in, chosen, DisturbanceOptions.read(in));
    }
    in.forbid("--profile", DisturbanceOptions.NAMES.toArray(String[]::new));
    if (profile == null) {
      try (InputStream file = streams.open(profileFile)) {
        profile = ProfileFile.read(new Lines(profileFile, file));
      }
    }
    return PlaceOptions.read(in, chosen, profile);
  }
}
