package io.cornu.harness.cli.predict;

import picocli.CommandLine.Option;

/** The options that give an ionosphere over the whole path. */
final class IonosphereOptions {
  @Option(
      names = "--hprime-km",
      paramLabel = "KM",
      description = "Height h' over the whole path. Default: the quiet one.")
  String hprime;

  @Option(
      names = "--beta-per-km",
      paramLabel = "BETA",
      description = "Sharpness over the whole path. Default: the quiet one.")
  String beta;
}
