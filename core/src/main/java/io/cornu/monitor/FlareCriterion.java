package io.cornu.monitor;

/**
 * What counts as a flare: a gradual change beyond the trend that is large against how much the
 * signal has lately wandered. Night and twilight wander, which raises the bar. docs/monitoring.md
 * says how the constants were fitted.
 */
final class FlareCriterion {
  // Thresholds in quarters of the wander.
  private static final int AMPLITUDE_QUARTERS = 11;
  private static final int PHASE_QUARTERS = 28;

  /**
   * The wander at this scale stands for the ionosphere's restlessness, and counts at every scale.
   */
  private static final int RESTLESS_SCALE = 2;

  /** A wander learned from n bins is taken as (n + this)/n times as large. */
  private static final int DOUBT_BINS = 48;

  /** How much of the phase's threshold the amplitude may stand in for, in 256ths. */
  private static final int MAX_SUPPORT = 176;

  /** With a phase at hand, a change that it does not lead must be this many thresholds large. */
  private static final int UNLED = 6 * Levels.THRESHOLD;

  private static final int TEN_MINUTES_SQUARED = 600 * 600;

  private static final int TWILIGHT_FACTOR = 8;

  /** Whether the caller says that sunrise or sunset lies across the path. */
  boolean twilight;

  private final SlowChannel amplitude;
  private final SlowChannel phase;
  private final int sensitivityPercent;

  /** The sharpest recent downturn of the amplitude: a sign of trouble at the transmitter. */
  private int unrest;

  private int lastRise;

  FlareCriterion(SlowChannel amplitude, SlowChannel phase, int sensitivityPercent) {
    this.amplitude = amplitude;
    this.phase = phase;
    this.sensitivityPercent = sensitivityPercent;
  }

  /** The floors grow with the square of the time, as the gentle curve of sunrise does. */
  static int amplitudeFloor(int riseSeconds) {
    return (int)
        (Levels.UNIT / 20
            + (long) Levels.UNIT / 2 * riseSeconds * riseSeconds / TEN_MINUTES_SQUARED);
  }

  static int phaseFloor(int riseSeconds) {
    return (int)
        (Levels.UNIT * 3 / 5 + 10L * Levels.UNIT * riseSeconds * riseSeconds / TEN_MINUTES_SQUARED);
  }

  /** Takes the amplitude's rise into each bin, trusted or not. */
  void noteAmplitude(int rise) {
    unrest = Math.max(unrest - (unrest >> 4), Math.min(lastRise - rise, 10 * Levels.UNIT));
    lastRise = rise;
  }

  /**
   * Which change at this scale, if any, amounts to a flare. A flare lowers the ionosphere, so an
   * advance of phase needs the least proof, and amplitude supports it, most of all when it rises.
   */
  int lead(int scale, int riseSeconds, int learnedBins, boolean hasPhase) {
    int amplitudeExcess = amplitude.excess(scale);
    int phaseExcess = hasPhase ? phase.excess(scale) : 0;
    long amplitudeThreshold =
        threshold(
            amplitude,
            scale,
            learnedBins,
            amplitudeFloor(riseSeconds) + unrest * 3 / 8,
            AMPLITUDE_QUARTERS);
    long phaseThreshold =
        threshold(phase, scale, learnedBins, phaseFloor(riseSeconds) + unrest * 8, PHASE_QUARTERS);
    // Nearly every bin ends here, before the search for its steepest part.
    if (Math.abs(amplitudeExcess) < amplitudeThreshold
        && 4L * Math.abs(phaseExcess) < phaseThreshold) {
      return Flare.NONE;
    }
    int a =
        Levels.score(
            Levels.median(0, amplitudeExcess, amplitude.gradual(scale)), amplitudeThreshold);
    int p = Levels.score(Levels.median(0, phaseExcess, phase.gradual(scale)), phaseThreshold);
    if (p + Math.min(Math.max(a, -a / 8), MAX_SUPPORT) >= Levels.THRESHOLD) {
      return Flare.PHASE_UP;
    }
    if (-p >= UNLED) {
      return Flare.PHASE_DOWN;
    }
    int needed = hasPhase ? UNLED : Levels.THRESHOLD;
    if (a >= needed) {
      return Flare.AMPLITUDE_UP;
    }
    // A transmitter's dip also falls, but a third of it or more within one bin.
    boolean even =
        3L * amplitude.gradual(scale) <= 2L * amplitude.riseOver(SlowChannel.binsAt(scale));
    return -2 * a >= 3 * needed && even ? Flare.AMPLITUDE_DOWN : Flare.NONE;
  }

  void transfer(StateCodec codec) {
    unrest = codec.next(unrest);
    lastRise = codec.next(lastRise);
  }

  private long threshold(SlowChannel channel, int scale, int learnedBins, int floor, int quarters) {
    long wander =
        channel.wander(scale) + (long) channel.wander(RESTLESS_SCALE) * (4 + (1 << scale)) / 16;
    long threshold = floor + wander * (learnedBins + DOUBT_BINS) * quarters / (4L * learnedBins);
    return (twilight ? TWILIGHT_FACTOR : 1) * threshold * 100 / sensitivityPercent;
  }
}
