package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/** One signal as its receiver sees it. The receiver reaches a signal only through this class. */
final class SignalState {
  /** A flare that has passed a modal null recovers through it within this time. */
  private static final int NULL_MILLIS = 3600000;

  /** The tails are shorter than the detector's, or the prior would explain any flare away. */
  private static final int SIZE_DEGREES = 16;

  private static final int M1_MILLIDECIBELS = 10000;

  /** The scale whose spread says how alike two changes of gain must be. */
  private static final int GAIN_SCALE = 2;

  private final SignalChain chain;
  private final StateFormat format;
  private final Detector detector;
  private final Excursion excursion;

  // Its calibration. Fluxes are in millidecibels above class C1.
  private int factor;
  private int slopePercent = 100;
  private int scatter = Tuning.SCATTER_MILLIDECIBELS;

  private boolean calibrated;

  private boolean heard;

  /** The hold-off that remains after a modal null. */
  private int nullMillis;

  SignalState(SignalChain chain, StateFormat format) {
    this.chain = chain;
    this.format = format;
    detector = chain.detector;
    excursion = new Excursion(detector);
  }

  /**
   * Looks at its monitor, and returns whether its phase has just run away.
   *
   * @param disturbed whether the origins must stay where they are
   */
  boolean look(long nowMillis, int stepMillis, boolean disturbed) {
    heard = chain.isHeardAt(nowMillis);
    if (!disturbed) {
      excursion.anchor();
    }
    nullMillis = disturbed && isInNull() ? NULL_MILLIS : Math.max(nullMillis - stepMillis, 0);
    return excursion.check(stepMillis);
  }

  /** Whether its amplitude has fallen halfway into a modal null. */
  private boolean isInNull() {
    int depth = detector.response(Detector.AMPLITUDE).nullDepth;
    return depth > 0
        && excursion.has(Detector.AMPLITUDE)
        && excursion.of(Detector.AMPLITUDE) < -depth / 2;
  }

  /**
   * Whether a larger flare could look the same. Noise fills a null in, so a deep one shows no more.
   */
  boolean isSaturated() {
    return isInNull() && !excursion.has(Detector.PHASE);
  }

  void calibrate(int factorPercent, int newSlopePercent, int scatterPercent) {
    factor = millidecibels(factorPercent);
    slopePercent = newSlopePercent;
    calibrated = true;
    scatter = millidecibels(scatterPercent);
  }

  /** The flux that it would give by itself for a true one. */
  int ownFlux(int flux) {
    return M1_MILLIDECIBELS + (flux - factor - M1_MILLIDECIBELS) * 100 / slopePercent;
  }

  int scatter() {
    return scatter;
  }

  boolean isCalibrated() {
    return calibrated;
  }

  /** How much it counts against the doubt about a station. A phase is worth two amplitudes. */
  int sizingWeight() {
    return (excursion.has(Detector.AMPLITUDE) ? 1 : 0) + (excursion.has(Detector.PHASE) ? 2 : 0);
  }

  boolean isHeard() {
    return heard;
  }

  /** Whether it is on the air and sunlit. */
  boolean isWatching() {
    return heard && detector.light().litPercent() > 0;
  }

  /**
   * Whether what it shows could be a new flare. Until an outage has ended, it may be only noise.
   */
  boolean isTrusted() {
    return isWatching() && nullMillis == 0 && !chain.outages.event.open;
  }

  boolean isPastNull() {
    return isWatching() && nullMillis > 0;
  }

  /** Whether it has been followed since the disturbance began. */
  boolean isMeasuring() {
    return isWatching() && (excursion.has(Detector.AMPLITUDE) || excursion.has(Detector.PHASE));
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
    return excursion.trendPercent(
        excursion.has(Detector.PHASE) ? Detector.PHASE : Detector.AMPLITUDE);
  }

  boolean isAboveGate() {
    return detector.isAboveGate();
  }

  LikelihoodRatio odds(int scale) {
    return detector.odds(scale);
  }

  boolean showsFlare() {
    return isWatching() && detector.bestOdds(Slopes.SCALES) > Tuning.SIGNAL_MILLIDECIBELS / 3;
  }

  /** The size of a quantity's largest change, as a share of its spread. */
  int deviationPercent(int quantity) {
    return Math.abs(detector.deviationPercent(quantity));
  }

  long onsetMillis(int quantity, long nowMillis) {
    return SlowEventTracker.onsetMillis(detector.quantity(quantity), nowMillis);
  }

  int amplitudeRise() {
    return detector.quantity(Detector.AMPLITUDE).rise();
  }

  /** Whether its amplitude has risen by about so much, and its phase has stayed still. */
  boolean showsOnlyGain(int rise) {
    return Math.abs(amplitudeRise() - rise)
            <= Math.abs(rise) / 10 + detector.spread(Detector.AMPLITUDE, GAIN_SCALE)
        && deviationPercent(Detector.PHASE) <= 100;
  }

  /** Gives its open flare to an alert, and returns whether it has one. */
  boolean handTo(Alert alert) {
    return isWatching() && chain.slow.handTo(alert, excursion);
  }

  /** The mean cosine of the sun's zenith angle over the lit part of its path. */
  int cosineMillionths() {
    return detector.light().cosineMillionths();
  }

  /** How well a drop explains its excursion, in millidecibels from an arbitrary zero. */
  int likelihood(int dropMetres) {
    int sum = 0;
    for (int q = 0; q < Detector.QUANTITIES; q++) {
      if (excursion.has(q)) {
        int expected =
            Levels.percent(detector.response(q).at(dropMetres), detector.light().litPercent());
        long quiet = Levels.percent(excursion.error(q), Tuning.SIZE_QUIET_PERCENT);
        long error = detector.response(q).errorSquared(expected, dropMetres) / 10000;
        error *= Tuning.SIZE_ERROR_PERCENT * Tuning.SIZE_ERROR_PERCENT;
        sum +=
            LikelihoodRatio.likelihood(
                excursion.of(q) - expected, quiet * quiet + error + 1, SIZE_DEGREES);
      }
    }
    return sum;
  }

  void saveMonitor(byte[] bytes, int offset) {
    format.save(chain, bytes, offset);
  }

  int checkMonitor(byte[] bytes, int offset) {
    return format.check(bytes, offset);
  }

  void restoreMonitor(byte[] bytes, int offset) {
    format.restore(chain, bytes, offset);
  }

  void transfer(StateCodec codec) {
    excursion.transfer(codec);
    nullMillis = codec.next(nullMillis, NULL_MILLIS);
  }

  private static int millidecibels(int percent) {
    return (Decibels.ofVector(percent, 0) - Decibels.ofVector(100, 0)) / 2000;
  }
}
