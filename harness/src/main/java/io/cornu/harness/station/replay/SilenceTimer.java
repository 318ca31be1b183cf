package io.cornu.harness.station.replay;

import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import java.time.Clock;
import java.util.Optional;

/**
 * Notices by the wall clock that a live channel has gone silent. The question goes to a copy of its
 * monitor, since the rows may only be late, as from a logger that writes in blocks.
 */
final class SilenceTimer {
  private static final long MAX_PATIENCE_MILLIS = 3600000;

  private final Monitor copy = new Monitor(360, 100);
  private final byte[] state = new byte[Monitor.STATE_BYTES];
  private final Clock clock;
  private long heardMillis;
  private long heardCount = -1;

  /** How late rows have been seen to come. */
  private long patienceMillis;

  SilenceTimer(Clock clock) {
    this.clock = clock;
    heardMillis = clock.millis();
  }

  /** The outage that the monitor would flag, if it were told of the time that has passed. */
  Optional<Event> outage(Monitor monitor, long lastMillis) {
    if (monitor.sampleCount() != heardCount) {
      heardCount = monitor.sampleCount();
      heardMillis = clock.millis();
    }
    long waitedMillis = clock.millis() - heardMillis;
    if (waitedMillis < patienceMillis + 1000) {
      return Optional.empty();
    }
    monitor.save(state, 0);
    copy.restore(state, 0);
    copy.sample(lastMillis + waitedMillis - patienceMillis, Monitor.NO_VALUE, Monitor.NO_VALUE);
    for (Event event = new Event(); copy.poll(event); ) {
      if (event.kind() == Event.OUTAGE && !event.hasEnded()) {
        return Optional.of(event);
      }
    }
    return Optional.empty();
  }

  /** The rows of the last silence have come after all. */
  void wasOnlyLate() {
    patienceMillis = Math.min((clock.millis() - heardMillis) * 3 / 2, MAX_PATIENCE_MILLIS);
  }
}
