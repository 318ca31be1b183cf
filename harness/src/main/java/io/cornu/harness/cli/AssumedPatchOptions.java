package io.cornu.harness.cli;

import io.cornu.harness.scenario.Kernel;
import io.cornu.propagation.Path;
import picocli.CommandLine.Option;

/** What an explanation must assume, since one path cannot measure it. */
final class AssumedPatchOptions {
  @Option(names = "--radius-km", paramLabel = "KM", description = "Radius assumed for a patch.")
  String radius;

  @Option(
      names = "--along-km",
      paramLabel = "KM",
      description = "Its distance from the transmitter. Default: midway.")
  String along;

  @Option(
      names = "--height-km",
      paramLabel = "KM",
      description = "Undisturbed height, 40 to 120. Default: 80.")
  String height;

  /** Unlike a prediction's place, this must lie between the ends. */
  static int alongMetres(Inputs in, Path path) {
    return in.has("along-km")
        ? Kernel.metres(1e3 * in.number("along-km", 0.001, (path.lengthMetres() - 1) / 1e3))
        : path.lengthMetres() / 2;
  }
}
