package io.cornu.monitor;

/**
 * One flare, as all of a receiver's signals show it. The caller owns it, and {@link Receiver#poll}
 * fills it.
 */
public final class Alert {
  long startMillis;
  long flaggedMillis;
  long peakMillis;
  long endMillis;
  boolean ended;
  int signals;
  int logFlux = Monitor.NO_VALUE;

  /** An alert to be filled. */
  public Alert() {}

  /** When the first of its signals began to move. */
  public long startMillis() {
    return startMillis;
  }

  /** When it was raised. Later notices of the same flare have the same time. */
  public long flaggedMillis() {
    return flaggedMillis;
  }

  /** When the flare was strongest, so far. */
  public long peakMillis() {
    return peakMillis;
  }

  /** Whether this is its last notice. */
  public boolean hasEnded() {
    return ended;
  }

  /** When it ended; until then, when it was flagged. */
  public long endMillis() {
    return endMillis;
  }

  /** The signals that showed it: bit n for the one that {@link Receiver#add} numbered n. */
  public int signals() {
    return signals;
  }

  /**
   * The greatest X-ray flux so far, in nW per square metre: 1,000 is GOES class C1, 10,000 is M1
   * and 100,000 is X1. An estimate, usually within a factor of two.
   *
   * @return {@link Monitor#NO_VALUE} if none of its signals has both a path table and a known sun
   */
  public int fluxNanowatts() {
    if (logFlux == Monitor.NO_VALUE) {
      return Monitor.NO_VALUE;
    }
    // In 1024ths of an octave from 1 nW, with a parabola for the last octave.
    int octaves = Math.max(Math.min(logFlux + 3000, 7000), 0) * 3402 / 1000;
    int part = octaves & 1023;
    return (int) ((1024L + part * (672 + part * 352 / 1024) / 1024) << (octaves >> 10) >> 10);
  }

  void copy(Alert other) {
    startMillis = other.startMillis;
    flaggedMillis = other.flaggedMillis;
    peakMillis = other.peakMillis;
    endMillis = other.endMillis;
    ended = other.ended;
    signals = other.signals;
    logFlux = other.logFlux;
  }
}
