package io.cornu.monitor;

/**
 * Stage 4: gathers ticks into bins of 20 s, and looks in each for a gradual change beyond the trend
 * that is large against how much the signal wanders at this time of day.
 */
final class Rises {
  // Which change leads a rise. A flare lowers the ionosphere, so an advance of phase needs the
  // least proof.
  static final int NONE = 0;
  static final int PHASE_UP = 1;
  static final int PHASE_DOWN = 2;
  static final int AMPLITUDE_UP = 3;
  static final int AMPLITUDE_DOWN = 4;

  /** After a longer hole the history starts anew. */
  static final int MAX_BRIDGED_MILLIS = 300000;

  private static final int BIN_MILLIS = 20000;

  /** A faster change is the transmitter's doing, however many samples its edge took. */
  private static final int MAX_RISE_PER_SECOND = Levels.UNIT / 9;

  /** Nothing is learned for so long after a rise, which would raise the bar for the next. */
  private static final int RESTING_MILLIS = 900000;

  private static final int FIVE_MINUTES_SQUARED = 300 * 300;

  final RiseMeter amplitude = new RiseMeter();
  final RiseMeter phase = new RiseMeter();

  /**
   * What the last bin showed at each scale: a lead in the low three bits, and above them its score
   * in 256ths.
   */
  final int[] findings = new int[RiseMeter.SCALES];

  private final int sensitivityPercent;
  private int ticks;
  private int gatheredMillis;
  private int restingMillis;

  /** Bins whose rise is not to be trusted. */
  private int mutedBins = 1;

  Rises(int sensitivityPercent) {
    this.sensitivityPercent = sensitivityPercent;
  }

  static int binMillis(int tickMillis) {
    return Math.max((BIN_MILLIS + tickMillis / 2) / tickMillis, 1) * tickMillis;
  }

  boolean isWarm() {
    return amplitude.isReady(0, 0) || amplitude.isReady(0, 1);
  }

  boolean isPhaseWarming() {
    return phase.depth() > 0 && !phase.isReady(0, 0) && !phase.isReady(0, 1);
  }

  /** Passes over a hole, and returns how many bins of drift bridge it. */
  int skip(int holeMillis, int tickMillis) {
    if (holeMillis > MAX_BRIDGED_MILLIS) {
      amplitude.forget();
      phase.forget();
      return 0;
    }
    int bins = (gatheredMillis + holeMillis) / binMillis(tickMillis);
    gatheredMillis = (gatheredMillis + holeMillis) % binMillis(tickMillis);
    for (int i = 0; i < bins; i++) {
      amplitude.append(0);
      phase.append(phase.drift);
    }
    return bins;
  }

  /**
   * Takes a tick, and returns whether it completed a bin.
   *
   * @param barPercent how high the sun's place sets the bar
   */
  boolean add(Tick tick, boolean day, int barPercent) {
    amplitude.add(tick.amplitude);
    phase.add(tick.phase);
    ticks++;
    gatheredMillis += tick.lengthMillis;
    int binMillis = binMillis(tick.lengthMillis);
    if (gatheredMillis + tick.lengthMillis / 2 < binMillis) {
      return false;
    }
    gatheredMillis = 0;
    closeBin(tick, binMillis);
    int set = day ? 0 : 1;
    int percent = barPercent * (tick.unsteady ? Tuning.UNSTEADY_PERCENT : 100) / sensitivityPercent;
    percent =
        tick.lengthMillis > 2 * BIN_MILLIS ? percent * Tuning.LONG_BIN_PERCENT / 100 : percent;
    restingMillis = Math.max(restingMillis - binMillis, 0);
    for (int scale = 0; scale < RiseMeter.SCALES; scale++) {
      findings[scale] =
          amplitude.isReady(scale, set) && !tick.onProbation && !tick.filled
              ? find(scale, set, tick, percent)
              : NONE;
      restingMillis =
          findings[scale] >> 3 >= Levels.THRESHOLD && restingMillis == 0
              ? RESTING_MILLIS
              : restingMillis;
    }
    // Each rest ends with a spell of learning, or a signal that has turned restless would never be
    // known as such.
    if (restingMillis < RESTING_MILLIS / 8 && !tick.filled) {
      amplitude.learn(set, Tuning.FLOOR_MILLIBELS * Levels.HUNDREDTH / 3);
      if (tick.hasPhase()) {
        phase.learn(set, Tuning.FLOOR_CENTIDEGREES * Levels.HUNDREDTH / 3);
        phase.learnDrift(set);
      }
    }
    return true;
  }

  void transfer(StateCodec codec) {
    if (codec.isMigrating()) {
      int bins = Math.max(codec.seek(354).next(0, 1025) - 1, 0);
      amplitude.migrate(codec, 206, bins);
      phase.migrate(codec, 280, bins);
      codec.seek(355);
    } else {
      amplitude.transfer(codec);
      phase.transfer(codec);
    }
    ticks = codec.next(ticks, 1024);
    gatheredMillis = codec.next(gatheredMillis, Clock.MAX_CADENCE_MILLIS);
    mutedBins = codec.next(mutedBins);
    restingMillis = codec.added(restingMillis);
  }

  private void closeBin(Tick tick, int binMillis) {
    int amplitudeRise = amplitude.close(ticks);
    int phaseRise = phase.close(ticks);
    ticks = 0;
    // An edge disturbs the bins on either side of it too.
    boolean abrupt =
        Math.abs(amplitudeRise) > binMillis / 1000 * MAX_RISE_PER_SECOND + 5 * tick.jitter;
    if (abrupt && restingMillis == 0) {
      amplitude.retract();
      mutedBins = 2;
    }
    amplitude.append(mutedBins > 0 ? 0 : amplitudeRise);
    phaseRise = mutedBins > 0 || !tick.hasPhase() ? phase.drift : phaseRise;
    phase.append(phaseRise);
    mutedBins = Math.max(mutedBins - 1, 0);
    if (!tick.hasPhase()) {
      phase.forget();
    }
  }

  private int find(int scale, int set, Tick tick, int percent) {
    int seconds = set == 0 ? 0 : RiseMeter.binsAt(scale) * binMillis(tick.lengthMillis) / 1000;

    boolean hasPhase = phase.isReady(scale, set);
    // No flare is told from one bin of 20 s.
    int steepestPercent = tick.lengthMillis <= 2 * BIN_MILLIS ? 100 : Tuning.STEEPEST_PERCENT;
    int p = 0;
    if (hasPhase) {
      // A bin of many ticks is smoother than they are.
      long rough =
          (long) tick.scatter
              * Tuning.SCATTER_TENTHS
              * Math.min(tick.lengthMillis / 1000 + 4, 24)
              / 240;
      p =
          score(
              phase,
              scale,
              set,
              steepestPercent,
              percent
                  * (rough
                      + floor(Tuning.FLOOR_CENTIDEGREES, Tuning.CURVE_CENTIDEGREES, seconds)
                      + phase.unrest(scale, set, Tuning.PHASE_TENTHS))
                  / 100);
    }
    if (p >= 2 * Levels.THRESHOLD) {
      // The amplitude could add nothing that matters, and this is the dearest sample.
      return p << 3 | PHASE_UP;
    }
    int a =
        score(
            amplitude,
            scale,
            set,
            steepestPercent,
            percent
                * (floor(Tuning.FLOOR_MILLIBELS, Tuning.CURVE_MILLIBELS, seconds)
                    + amplitude.unrest(scale, set, Tuning.AMPLITUDE_TENTHS))
                / 100);
    int fall = -a * 100 / Tuning.FALL_PERCENT;
    if (!hasPhase) {
      return a > 0 ? a << 3 | AMPLITUDE_UP : fall << 3 | AMPLITUDE_DOWN;
    }
    int led =
        p <= 0
            ? 0
            : p + Math.min(Math.max(a, fall / 4), Levels.THRESHOLD * Tuning.SUPPORT_PERCENT / 100);
    int unled = Math.max(-p, Math.abs(a)) * 100 / Tuning.UNLED_PERCENT;
    return led >= Math.min(unled, Levels.THRESHOLD)
        ? led << 3 | PHASE_UP
        : unled << 3 | (-p > Math.abs(a) ? PHASE_DOWN : a > 0 ? AMPLITUDE_UP : AMPLITUDE_DOWN);
  }

  private static int score(RiseMeter meter, int scale, int set, int steepestPercent, long bar) {
    int rise = meter.rise(scale, 0);
    int excess = meter.excess(scale, set, rise);
    // Nearly every bin ends here, before the search for its steepest part.
    return 5L * Math.abs(excess) < bar
        ? 0
        : Levels.score(meter.gradual(scale, set, rise, excess, steepestPercent), bar);
  }

  /**
   * Beyond five minutes the day's curve is in the wander, and the floor grows no faster than the
   * time.
   */
  private static long floor(int hundredths, int curveHundredths, int seconds) {
    return Levels.HUNDREDTH
        * (hundredths
            + (long) curveHundredths * seconds * Math.min(seconds, 300) / FIVE_MINUTES_SQUARED);
  }
}
