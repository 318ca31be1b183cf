package io.cornu.harness.cli.common;

import picocli.CommandLine.Option;

/** What an explanation must assume, since one path cannot measure it. */
public final class AssumedPatchOptions {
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
}
