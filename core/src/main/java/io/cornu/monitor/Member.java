package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/** One signal as its {@link Receiver} sees it. */
final class Member {
  /** A flare that has been through a null comes back through it within this time. */
  private static final int NULL_MILLIS = 3600000;

  private static final int M1_MILLIDECIBELS = 10000;

  final Monitor monitor;
  final Detector detector;
  final Departure departure;

  // Its calibration. Fluxes are in millidecibels above class C1.
  private int factor;
  private int slopePercent = 100;
  private int scatter = Tuning.SCATTER_MILLIDECIBELS;

  private boolean heard;

  /** How much longer its way out of a null could pass for another flare. */
  private int nullMillis;

  Member(Monitor monitor) {
    this.monitor = monitor;
    detector = monitor.detector();
    departure = new Departure(detector);
  }

  /**
   * Looks at its monitor, and returns whether its phase has just run away.
   *
   * @param disturbed whether the origins must stay where they are
   */
  boolean look(long nowMillis, int stepMillis, boolean disturbed) {
    heard = monitor.isHeardAt(nowMillis);
    if (!disturbed) {
      departure.anchor();
    }
    int depth = detector.curve(Detector.AMPLITUDE).nullDepth;
    boolean inNull =
        disturbed
            && depth > 0
            && departure.has(Detector.AMPLITUDE)
            && departure.of(Detector.AMPLITUDE) < -depth / 2;
    nullMillis = inNull ? NULL_MILLIS : Math.max(nullMillis - stepMillis, 0);
    return departure.check(stepMillis);
  }

  void calibrate(int factorPercent, int newSlopePercent, int scatterPercent) {
    factor = millidecibels(factorPercent);
    slopePercent = newSlopePercent;
    scatter = millidecibels(scatterPercent);
  }

  /** The flux that it would give by itself for a true one. */
  int ownFlux(int flux) {
    return M1_MILLIDECIBELS + (flux - factor - M1_MILLIDECIBELS) * 100 / slopePercent;
  }

  int scatter() {
    return scatter;
  }

  boolean isHeard() {
    return heard;
  }

  /** Whether it is on the air and sunlit. */
  boolean isWatching() {
    return heard && detector.light().litPercent() > 0;
  }

  /** Whether what it shows could be a new flare. */
  boolean isTrusted() {
    return isWatching() && nullMillis == 0;
  }

  /** Whether it has been followed since the disturbance began. */
  boolean isMeasuring() {
    return isWatching() && (departure.has(Detector.AMPLITUDE) || departure.has(Detector.PHASE));
  }

  /** What it could say of a flux, as a code of {@link Alert#sizing}. */
  int sizing() {
    if (!detector.hasTable()) {
      return Alert.NO_TABLE;
    }
    if (!detector.light().isSunKnown()) {
      return Alert.NO_SUN;
    }
    return isMeasuring() ? Alert.SIZED : Alert.NOT_SEEN;
  }

  int trendPercent() {
    return departure.trendPercent(
        departure.has(Detector.PHASE) ? Detector.PHASE : Detector.AMPLITUDE);
  }

  void transfer(StateCodec codec) {
    departure.transfer(codec);
    nullMillis = codec.next(nullMillis, NULL_MILLIS);
  }

  private static int millidecibels(int percent) {
    return (Decibels.ofVector(percent, 0) - Decibels.ofVector(100, 0)) / 2000;
  }
}
