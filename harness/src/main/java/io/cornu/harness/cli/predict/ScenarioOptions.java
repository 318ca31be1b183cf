package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.model.prediction.Predictor;
import io.cornu.harness.model.prediction.ProfileFile;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every option of one prediction: path, place and disturbance. */
final class ScenarioOptions {

  @Mixin RouteOptions route;
  @Mixin PlaceOptions place;
  @Mixin DisturbanceOptions disturbance;

  @Option(
      names = "--extent-km",
      paramLabel = "KM",
      description = "Length of a slab along the path.")
  String extent;

  @Mixin IonosphereOptions ionosphere;
  @Mixin ModelOptions model;

  @Mixin NightOptions night;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description =
          "Strips side by side: CSV with from_km, to_km, ray_phase_deg and perhaps loss_db. An edge may be inf or -inf.")
  String profileFile;

  Predictor predictor(Streams streams) throws IOException {
    if (profileFile == null) {
      return new Predictor(Optional.empty(), streams.messages());
    }
    try (InputStream file = streams.open(profileFile)) {
      return new Predictor(
          Optional.of(ProfileFile.read(new Lines(profileFile, file))), streams.messages());
    }
  }
}
