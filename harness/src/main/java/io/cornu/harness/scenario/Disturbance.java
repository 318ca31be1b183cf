package io.cornu.harness.scenario;

import java.util.List;

/** What lies in the wave's way. */
public sealed interface Disturbance {
  double DEFAULT_HEIGHT_METRES = 80e3;

  /** How a patch's depth falls away from its centre. */
  enum Shape {
    COSINE,
    GAUSSIAN
  }

  /** A uniform strip, centred on the scenario's offset. */
  record Strip(double widthMetres, double rayPhaseDegrees, double lossDecibels)
      implements Disturbance {}

  /** One strip of a profile. Its edges count from the scenario's offset, and may be infinite. */
  record Band(double leftMetres, double rightMetres, double rayPhaseDegrees, double lossDecibels) {}

  /** Strips from left to right, each starting where the last one ends. */
  record Profile(List<Band> bands) implements Disturbance {}

  /** A round patch given by its central ray's phase. */
  record PhasePatch(Shape shape, double radiusMetres, double rayPhaseDegrees, double lossDecibels)
      implements Disturbance {}

  /** A round patch given by its depth. */
  record DepthPatch(
      Shape shape,
      double radiusMetres,
      double heightMetres,
      double depthMetres,
      double lossDecibels)
      implements Disturbance {}

  /** A change of height over the whole path. */
  record Uniform(double heightMetres, double depthMetres) implements Disturbance {}
}
