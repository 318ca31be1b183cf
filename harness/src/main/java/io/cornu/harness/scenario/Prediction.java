package io.cornu.harness.scenario;

import java.util.OptionalInt;

/**
 * The core's answer, in its own units. The ray phase is empty where there is no single central ray.
 */
public record Prediction(
    int amplitudeMicrodecibels,
    int phaseMicrodegrees,
    int validity,
    int lengthMetres,
    long zoneWidthMetres,
    OptionalInt rayPhaseMicrodegrees) {

  public double amplitudeDecibels() {
    return amplitudeMicrodecibels / 1e6;
  }

  public double phaseDegrees() {
    return phaseMicrodegrees / 1e6;
  }
}
