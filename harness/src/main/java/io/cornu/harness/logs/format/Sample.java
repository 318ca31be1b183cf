package io.cornu.harness.logs.format;

/** One reading of one channel. A missing amplitude or phase is not finite. */
public record Sample(
    Channel channel, long timeMillis, double amplitudeDecibels, double phaseDegrees) {
  /**
   * Whether the row is empty or all zeros, as a logger writes for samples that are still to come.
   */
  public boolean isPlaceholder() {
    return !Double.isFinite(amplitudeDecibels)
        || (amplitudeDecibels == 0 && !(Math.abs(phaseDegrees) > 0));
  }
}
