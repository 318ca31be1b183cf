package io.cornu.monitor;

/** Turns stretches without a signal into events, joining those that nearly touch. */
final class OutageTracker {
  /** A transmitter tests itself in bursts of a few minutes before it returns. */
  private static final int CONFIRM_MILLIS = 360000;

  final Event event = new Event();

  private int silentMillis;
  private long totalMillis;

  private final EventQueue queue;
  private boolean started;

  /** Whether the signal sank into the noise, from where it tends to come and go. */
  private boolean intermittent;

  private long lastHeardMillis;

  /** Since the outage began, and since the signal came back. */
  private int outageMillis;

  private int confirmedMillis;
  private long returnedMillis;

  OutageTracker(EventQueue queue) {
    this.queue = queue;
  }

  /** Since the last usable tick. */
  int silentMillis() {
    return silentMillis;
  }

  long totalMillis() {
    return totalMillis;
  }

  /** Lets time pass, and returns whether the silence is long enough for an outage. */
  boolean pass(Clock clock, boolean inNoise) {
    if (!started) {
      started = true;
      returnedMillis = clock.nowMillis;
      lastHeardMillis = clock.nowMillis;
    }
    int millis = silentMillis + clock.stepMillis;
    silentMillis = millis < Clock.LONG_MILLIS ? millis : Clock.LONG_MILLIS;
    if (millis <= clock.gapMillis) {
      return false;
    }
    if (!event.open) {
      // It takes about sixteen ticks to know that a phase is noise.
      long doubtMillis = inNoise ? 16L * Math.max(clock.cadenceMillis, 1000) : 0;
      event.startMillis =
          Math.min(lastHeardMillis, Math.max(lastHeardMillis - doubtMillis, returnedMillis));
      event.peakMillis = event.startMillis;
      event.amplitudeMicrodecibels = Levels.MISSING;
      event.phaseMicrodegrees = Levels.MISSING;
      outageMillis = 0;
      confirmedMillis = 0;
      intermittent = false;
      queue.flag(event, Event.OUTAGE, clock.nowMillis);
    }
    intermittent |= inNoise;
    return true;
  }

  /**
   * Takes a usable tick, and returns the hole before it. The longer an outage, the longer the
   * signal must stay to end it.
   */
  int hear(Clock clock, int tickMillis) {
    int holeMillis = silentMillis > tickMillis ? silentMillis - tickMillis : 0;
    if (event.open) {
      outageMillis = Math.min(outageMillis + silentMillis, Clock.LONG_MILLIS);
      if (silentMillis > clock.gapMillis / 2) {
        confirmedMillis = 0;
        returnedMillis = clock.nowMillis;
      } else {
        confirmedMillis += silentMillis;
      }
      int neededMillis = Math.max((outageMillis - confirmedMillis) / 4, clock.gapMillis);
      if (confirmedMillis >= CONFIRM_MILLIS || (confirmedMillis >= neededMillis && !intermittent)) {
        end(returnedMillis);
      }
    }
    silentMillis = 0;
    lastHeardMillis = clock.nowMillis;
    return holeMillis;
  }

  void finish(Clock clock) {
    if (event.open) {
      end(silentMillis > clock.gapMillis ? clock.nowMillis : returnedMillis);
    }
  }

  void transfer(StateCodec codec) {
    event.transfer(codec);
    silentMillis = codec.next(silentMillis, Clock.LONG_MILLIS);
    totalMillis = codec.next(totalMillis);
    started = codec.next(started);
    intermittent = codec.next(intermittent);
    lastHeardMillis = codec.next(lastHeardMillis);
    outageMillis = codec.next(outageMillis);
    confirmedMillis = codec.next(confirmedMillis);
    returnedMillis = codec.next(returnedMillis);
  }

  private void end(long endMillis) {
    queue.end(event, endMillis);
    totalMillis += event.endMillis - event.startMillis;
  }
}
