package io.cornu.harness.cli.common;

import picocli.CommandLine.Option;

/** The options that a path's waveguide is solved from. */
public class GuideOptions {
  @Option(
      names = "--quiet-hprime-km",
      paramLabel = "KM",
      description =
          "Height h' of the quiet ionosphere: 56 to 78, or to 90 for a Gaussian patch. Default: 74.")
  String quietHprime;

  @Option(
      names = "--quiet-beta-per-km",
      paramLabel = "BETA",
      description =
          "Its sharpness, 0.25 to 0.65, or to 0.8 for a Gaussian patch. Default: 0.3; above 78 km, 0.6.")
  String quietBeta;

  @Option(
      names = "--ground-s-per-m",
      paramLabel = "S",
      description =
          "Conductivity of the ground. This and the next four default to the path's averages.")
  String conductivity;

  @Option(
      names = "--ground-permittivity",
      paramLabel = "E",
      description = "Relative permittivity of the ground.")
  String permittivity;

  @Option(names = "--field-ut", paramLabel = "UT", description = "Strength of the magnetic field.")
  String field;

  @Option(names = "--dip-deg", paramLabel = "DEG", description = "Its dip, positive in the north.")
  String dip;

  @Option(
      names = "--azimuth-deg",
      paramLabel = "DEG",
      description = "Direction of travel, clockwise from magnetic north.")
  String azimuth;
}
