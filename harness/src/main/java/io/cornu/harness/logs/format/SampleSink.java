package io.cornu.harness.logs.format;

/** Where a log's content goes. */
public interface SampleSink {
  void sample(Sample sample);

  void note(Note note);

  /** A bad row, at once. It is also reported at the log's end, which a live one may never reach. */
  default void skipped(String fault) {}
}
