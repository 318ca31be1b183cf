package io.cornu.harness.model.scenario;

import java.util.List;

/** What lies in the wave's way. */
public sealed interface Disturbance {
  double DEFAULT_HEIGHT_METRES = 80e3;

  /** Whether it changes the whole path, and so has no place. */
  default boolean isEverywhere() {
    return this instanceof Uniform || this instanceof Flare;
  }

  /** Whether the paper's height formula turns its depth into a phase. */
  default boolean isByFormula() {
    return this instanceof Uniform || this instanceof DepthPatch;
  }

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

  /** What only the daytime waveguide describes. */
  sealed interface Guided extends Disturbance {
    SolvedPath table();
  }

  /** Another h' and beta over the whole path. */
  record Flare(SolvedPath table, double hprimeMetres, double betaPerKm) implements Guided {}

  /** A drop over a stretch of the path, centred on the scenario's place, and infinitely wide. */
  record Slab(SolvedPath table, double extentMetres, double depthMetres) implements Guided {}

  /** A round patch that couples the modes. */
  record GuidedPatch(SolvedPath table, Shape shape, double radiusMetres, double depthMetres)
      implements Guided {}

  /**
   * A Gaussian patch from ray tables, one for each quiet ionosphere that the night may have.
   *
   * @param radiusAcrossMetres infinite for a ridge
   */
  record RayPatch(List<SolvedPath> tables, double radiusAcrossMetres, double depthMetres)
      implements Disturbance {}
}
