package io.cornu.harness.cli.predict;

import picocli.CommandLine.Option;

/** The options that say where a disturbance is. */
final class PlaceOptions {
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
}
