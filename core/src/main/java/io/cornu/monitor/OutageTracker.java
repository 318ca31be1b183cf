package io.cornu.monitor;

/** Turns stretches without a usable signal into outage events, joining those that nearly touch. */
final class OutageTracker {
  /** A transmitter tests itself in bursts of a few minutes before it returns. */
  private static final int MAX_PROOF_MILLIS = 360000;

  final Event event = new Event();

  /** Since the last usable tick. */
  int silentMillis;

  long totalMillis;

  private final EventQueue queue;
  private boolean heard;

  /** Whether the signal sank into the noise, from where it tends to come and go. */
  private boolean fickle;

  private long lastHeardMillis;

  /** Since the outage began, and since the signal came back. */
  private int outageMillis;

  private int provenMillis;
  private long returnedMillis;

  OutageTracker(EventQueue queue) {
    this.queue = queue;
  }

  /**
   * Lets time pass, and returns whether the silence is long enough for an outage.
   *
   * @param doubtMillis when the signal began to fail, if that was before it was last heard
   */
  boolean pass(Clock clock, long doubtMillis) {
    if (!heard) {
      heard = true;
      returnedMillis = clock.nowMillis;
      lastHeardMillis = clock.nowMillis;
    }
    silentMillis = Math.min(silentMillis + clock.stepMillis, Clock.LONG_MILLIS);
    boolean silent = silentMillis > clock.gapMillis;
    if (silent && !event.open) {
      event.startMillis = Math.min(lastHeardMillis, Math.max(doubtMillis, returnedMillis));
      event.peakMillis = event.startMillis;
      event.amplitudeMicrodecibels = Monitor.NO_VALUE;
      event.phaseMicrodegrees = Monitor.NO_VALUE;
      outageMillis = 0;
      provenMillis = 0;
      fickle = false;
      queue.flag(event, Event.OUTAGE, clock.nowMillis);
    }
    fickle |= silent && doubtMillis != Long.MAX_VALUE;
    return silent;
  }

  /** Takes a usable tick. The longer an outage, the longer the signal must stay to end it. */
  void hear(Clock clock) {
    if (event.open) {
      outageMillis = Math.min(outageMillis + silentMillis, Clock.LONG_MILLIS);
      if (silentMillis > clock.gapMillis / 2) {
        provenMillis = 0;
        returnedMillis = clock.nowMillis;
      } else {
        provenMillis += silentMillis;
      }
      int proofMillis = Math.max((outageMillis - provenMillis) / 4, clock.gapMillis);
      if (provenMillis >= MAX_PROOF_MILLIS || (provenMillis >= proofMillis && !fickle)) {
        end(returnedMillis);
      }
    }
    silentMillis = 0;
    lastHeardMillis = clock.nowMillis;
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
    heard = codec.next(heard);
    fickle = codec.next(fickle);
    lastHeardMillis = codec.next(lastHeardMillis);
    outageMillis = codec.next(outageMillis);
    provenMillis = codec.next(provenMillis);
    returnedMillis = codec.next(returnedMillis);
  }

  private void end(long endMillis) {
    queue.end(event, endMillis);
    totalMillis += event.endMillis - event.startMillis;
  }
}
