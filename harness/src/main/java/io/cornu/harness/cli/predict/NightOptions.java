package io.cornu.harness.cli.predict;

import picocli.CommandLine.Option;

/** The options of a patch by night, or one that is not round. Its shape is Gaussian. */
final class NightOptions {
  @Option(
      names = "--night",
      description =
          "Answer for seven nights, with quiet heights of 82 to 88 km: a median and a range.")
  boolean night;

  @Option(
      names = "--time-utc",
      paramLabel = "TIME",
      description =
          "If the whole path is dark then, the same as --night for a Gaussian patch. Any other result of the waveguide is marked `night` unless the whole path is sunlit.")
  String time;

  @Option(
      names = "--radius-across-km",
      paramLabel = "KM",
      description =
          "A Gaussian patch's radius across the path, or inf for a ridge. Default: the radius.")
  String radiusAcross;

  @Option(
      names = "--ray-table",
      paramLabel = "FILE",
      description = "A table from `tables rays`, in place of solving one.")
  String table;
}
