package io.cornu.harness.recording;

/** One reading of one channel. A missing amplitude or phase is not finite. */
public record Sample(
    Channel channel, long timeMillis, double amplitudeDecibels, double phaseDegrees) {
  /** Whether it is missing, or the zeros with which loggers fill in for that. */
  public boolean isBlank() {
    return !Double.isFinite(amplitudeDecibels)
        || (amplitudeDecibels == 0 && !(Math.abs(phaseDegrees) > 0));
  }
}
