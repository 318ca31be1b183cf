package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/**
 * One flare, as all of a receiver's signals show it. The caller owns it, and {@link Receiver#poll}
 * fills it.
 */
public final class Alert {
  /** The flux and its range are known. */
  public static final int SIZED = 0;

  /** The signals that could size it were dark, off the air or warming up when it began. */
  public static final int NOT_SEEN = 1;

  /** No signal with a table knows the sun, which takes a path with positions and a set clock. */
  public static final int NO_SUN = 2;

  /** No signal has a path table. */
  public static final int NO_TABLE = 3;

  long startMillis;
  long flaggedMillis;
  long peakMillis;
  long endMillis;
  boolean ended;
  int signals;
  int sizing = NO_TABLE;

  /** In millidecibels above class C1. */
  int flux;

  private int lowFlux;
  private int highFlux;

  /** An alert to be filled. */
  public Alert() {}

  /** When its clearest signal began to move. Every notice of one flare has the same time. */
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
   * and 100,000 is X1. This is the median of an estimate, on the scale that NOAA has used since
   * 2020.
   *
   * @return {@link Monitor#NO_VALUE} unless {@link #sizing} is {@link #SIZED}
   */
  public int fluxNanowatts() {
    return nanowatts(flux);
  }

  /** The 10th percentile of that estimate; missing where the flux is. */
  public int lowFluxNanowatts() {
    return nanowatts(lowFlux);
  }

  /** Its 90th percentile; at least class X40 if the range {@linkplain #isOpenEnded is open}. */
  public int highFluxNanowatts() {
    return nanowatts(highFlux);
  }

  /**
   * Whether the flux may be far greater: the signals have stopped responding, as past a modal null.
   */
  public boolean isOpenEnded() {
    return sizing == SIZED && highFlux >= FluxPosterior.MOST;
  }

  /** {@link #SIZED}, or why not: {@link #NOT_SEEN}, {@link #NO_SUN} or {@link #NO_TABLE}. */
  public int sizing() {
    return sizing;
  }

  void size(FluxPosterior fluxes, int code) {
    sizing = code;
    flux = fluxes.median();
    lowFlux = flux - fluxes.reach(10);
    highFlux = flux + fluxes.reach(90);
    highFlux = fluxes.isOpen() ? Math.max(highFlux, FluxPosterior.MOST) : highFlux;
  }

  void transfer(StateCodec codec) {
    startMillis = codec.next(startMillis);
    flaggedMillis = codec.next(flaggedMillis);
    peakMillis = codec.next(peakMillis);
    endMillis = codec.next(endMillis);
    ended = codec.next(ended);
    signals = codec.next(signals);
    sizing = codec.next(sizing, NO_TABLE);
    flux = codec.next(flux);
    lowFlux = codec.next(lowFlux);
    highFlux = codec.next(highFlux);
  }

  void copy(Alert other) {
    startMillis = other.startMillis;
    flaggedMillis = other.flaggedMillis;
    peakMillis = other.peakMillis;
    endMillis = other.endMillis;
    ended = other.ended;
    signals = other.signals;
    sizing = other.sizing;
    flux = other.flux;
    lowFlux = other.lowFlux;
    highFlux = other.highFlux;
  }

  /** From 10^8 nW, which is 50 dB above C1, downwards. The gain is of an amplitude. */
  private int nanowatts(int millidecibels) {
    long gainQ30 = Decibels.gainQ30(2000 * (50000 - Levels.clamp(millidecibels, 50000)));
    return sizing == SIZED ? (int) ((100000000 * gainQ30 + (1 << 29)) >> 30) : Monitor.NO_VALUE;
  }
}
