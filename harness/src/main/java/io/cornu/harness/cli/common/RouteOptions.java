package io.cornu.harness.cli.common;

import picocli.CommandLine.Option;

/** The options that describe a path. */
public final class RouteOptions {
  @Option(
      names = "--tx",
      paramLabel = "CALL|LAT,LON",
      description =
          "Transmitter: a call sign, which also gives the frequency, or a position. North and east are positive.")
  String tx;

  @Option(names = "--rx", paramLabel = "LAT,LON", description = "Receiver.")
  String rx;

  @Option(
      names = "--length-km",
      paramLabel = "KM",
      description = "Path length, in place of the ends: 100 to the antipode.")
  String length;

  @Option(names = "--freq-khz", paramLabel = "KHZ", description = "Frequency, 3 to 60.")
  String frequency;

  @Option(
      names = "--wavelength-km",
      paramLabel = "KM",
      description = "Wavelength, in place of the frequency.")
  String wavelength;

  @Option(names = "--earth", paramLabel = "sphere|flat", description = "Default: sphere.")
  String earth;

  @Option(names = "--earth-radius-km", paramLabel = "KM", description = "Default: 6371.")
  String earthRadius;
}
