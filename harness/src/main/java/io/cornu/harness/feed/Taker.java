package io.cornu.harness.feed;

import io.cornu.harness.order.Sequencer;

/** What a feed brings its logs to. */
public interface Taker extends Sequencer.Listener {
  /** Called now and then during a long log. */
  void progress(String source, long samples, long timeMillis);

  /** Live logs have nothing more for now. */
  void caughtUp();

  /** A recording has ended. Another may follow. */
  void finish();
}
