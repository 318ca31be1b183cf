package io.cornu.harness.recording;

/** Where a log's content goes. */
public interface SampleSink {
  void sample(Sample sample);

  /** What was assumed or left unused, which the user should know of. */
  void note(String message);

  /** A bad row, at once. It is also reported at the log's end, which a live one may never reach. */
  default void skipped(String fault) {}
}
