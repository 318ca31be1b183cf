package io.cornu.monitor;

/** Turns stretches without a signal into events, joining those that nearly touch. */
final class Outages {
  /** A transmitter tests itself in bursts of a few minutes before it returns. */
  private static final int PROOF_MILLIS = 360000;

  final Event event = new Event();

  private int silentMillis;
  private long totalMillis;

  private final EventQueue queue;
  private boolean started;

  /** Whether the signal sank into the noise, from where it tends to come and go. */
  private boolean fickle;

  private long lastHeardMillis;

  /** Since the outage began, and since the signal came back. */
  private int outageMillis;

  private int provenMillis;
  private long returnedMillis;

  Outages(EventQueue queue) {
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
  boolean pass(Clock clock, boolean drowned) {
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
      long doubtMillis = drowned ? 16L * Math.max(clock.cadenceMillis, 1000) : 0;
      event.startMillis =
          Math.min(lastHeardMillis, Math.max(lastHeardMillis - doubtMillis, returnedMillis));
      event.peakMillis = event.startMillis;
      event.amplitudeMicrodecibels = Monitor.NO_VALUE;
      event.phaseMicrodegrees = Monitor.NO_VALUE;
      outageMillis = 0;
      provenMillis = 0;
      fickle = false;
      queue.flag(event, Event.OUTAGE, clock.nowMillis);
    }
    fickle |= drowned;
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
        provenMillis = 0;
        returnedMillis = clock.nowMillis;
      } else {
        provenMillis += silentMillis;
      }
      int proofMillis = Math.max((outageMillis - provenMillis) / 4, clock.gapMillis);
      if (provenMillis >= PROOF_MILLIS || (provenMillis >= proofMillis && !fickle)) {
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
