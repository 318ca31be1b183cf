package io.cornu.harness.recording;

/** One reading of one channel. A missing amplitude or phase is not finite. */
public record Sample(
    Channel channel, long timeMillis, double amplitudeDecibels, double phaseDegrees) {
  public Sample at(long millis) {
    return new Sample(channel, millis, amplitudeDecibels, phaseDegrees);
  }
}
