package io.cornu.harness.cli.predict;

import picocli.CommandLine.Option;

/** The options that describe a disturbance. */
final class DisturbanceOptions {
  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description =
          "cosine (default), gaussian (default by night), strip, slab, or uniform for a change over the whole path.")
  String shape;

  @Option(names = "--radius-km", paramLabel = "KM", description = "Radius of a patch, 1 to 5000.")
  String radius;

  @Option(names = "--width-km", paramLabel = "KM", description = "Width of a strip.")
  String width;

  @Option(
      names = "--depth-km",
      paramLabel = "KM",
      description =
          "Drop of the ionosphere, up to half its height; negative for a rise. In the waveguide -8 to 8, or to 10 for a round patch by day.")
  String depth;

  @Option(
      names = "--height-km",
      paramLabel = "KM",
      description = "Undisturbed height, 40 to 120. Default: 80.")
  String height;

  @Option(
      names = "--ray-phase-deg",
      paramLabel = "DEG",
      description = "Phase advance of the central ray, in place of a depth.")
  String rayPhase;

  @Option(
      names = "--loss-db",
      paramLabel = "DB",
      description = "Attenuation of the central ray. Default: 0.")
  String loss;
}
