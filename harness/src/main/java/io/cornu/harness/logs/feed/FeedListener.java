package io.cornu.harness.logs.feed;

import io.cornu.harness.logs.order.Sequencer;

/** Receives the rows, the notes and the end of each recording. */
public interface FeedListener extends Sequencer.Listener {
  /** Called now and then during a long log. */
  void progress(String source, long samples, long timeMillis);

  /** Live logs have nothing more for now. */
  void caughtUp();

  /** A recording has ended. Another may follow. */
  void finish();
}
