package io.cornu.harness.feed;

import io.cornu.harness.recording.SampleSink;

/** What a feed brings its logs to. Several may be open at once. */
public interface LogTaker {
  /** One log that is being read. */
  interface OpenLog extends SampleSink {
    void close();
  }

  /** The events of a live log are wanted at once, flags too. */
  OpenLog open(String name, boolean live);

  /** A log that could not be read whole. */
  void refuse(String message);
}
