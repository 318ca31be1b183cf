package io.cornu.harness.recording;

/** Where a log's content goes. */
public interface SampleSink {
  /** A missing amplitude or phase is not finite. */
  void sample(Channel channel, long timeMillis, double amplitudeDecibels, double phaseDegrees);

  /** An assumption that the user should know of. */
  void note(String message);
}
