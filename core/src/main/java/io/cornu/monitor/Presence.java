package io.cornu.monitor;

/** Stage 2: decides whether a tick holds the transmitter's signal or only noise. */
final class Presence {
  static final int HEARD = 0;

  /** The amplitude fell at once, as when a transmitter is switched off. */
  static final int COLLAPSED = 1;

  /** Amplitude and phase are both as random as noise, with no fall to show for it. */
  static final int DROWNED = 2;

  /**
   * It has risen from its floor, and is heard, but may yet fall back. The level before the collapse
   * is kept.
   */
  static final int RETURNING = 3;

  private static final int MAX_TICKS = 64;

  /** Even an unexplained fall becomes the new level in the end: after four days. */
  private static final int LONGEST_WAIT_MILLIS = 345600000;

  /** Enough to tell one jitter from another. */
  private static final int JUDGED_TICKS = 12;

  int state;
  private int ticks;

  /** The amplitude while it was last heard, and its mean change from tick to tick. */
  private int level;

  private int jitter;
  private int lastAmplitude;

  /** The same since it collapsed. */
  private int floor;

  private int floorJitter;
  private byte floorTicks;
  private int waitedMillis;

  /** What its phase was like, and for how long what is left has looked like the same signal. */
  private byte phaseQuality;

  private int alikeMillis;

  private int unsteadyMillis;

  /** After a long gap the level before it says nothing, unless the transmitter was already off. */
  void forget() {
    if (state != COLLAPSED) {
      ticks = 0;
      state = HEARD;
    }
  }

  /**
   * Whether a tick of this amplitude would follow on from a signal, so that its phase carries over.
   */
  boolean expects(int amplitude) {
    return isHeard()
        && (state == HEARD ? level : lastAmplitude) - amplitude
            <= Tuning.COLLAPSE_MILLIBELS * Levels.HUNDREDTH + 5 * jitter;
  }

  /** Returns whether the signal is there. */
  boolean judge(Tick tick) {
    int amplitude = tick.amplitude;
    if (ticks == 0) {
      level = amplitude;
      lastAmplitude = amplitude;
    }
    // The first ticks may be spikes, and a fall from those is no collapse.
    level = ticks < 4 && state != COLLAPSED ? Math.min(level, amplitude) : level;
    tick.jumpLimit =
        (tick.hasPhase() ? Tuning.COLLAPSE_MILLIBELS : Tuning.DOUBTED_MILLIBELS) * Levels.HUNDREDTH
            + 5 * jitter;
    if (state == COLLAPSED) {
      awaitReturn(tick);
    } else if (state == RETURNING) {
      boolean fell =
          amplitude - floor < returnSize() / 2 || lastAmplitude - amplitude > tick.jumpLimit;
      state =
          fell
              ? COLLAPSED
              : tick.onProbation && tick.phaseQuality != Tick.RANDOM_PHASE ? RETURNING : HEARD;
      level = state == HEARD ? amplitude : level;
    } else if (level - amplitude > tick.jumpLimit) {
      state = COLLAPSED;
      floor = amplitude;
      floorTicks = 0;
      waitedMillis = 0;
      alikeMillis = 0;
    } else {
      follow(tick);
    }
    lastAmplitude = amplitude;
    unsteadyMillis =
        isHeard()
            ? Math.max(unsteadyMillis - tick.lengthMillis, 0)
            : Tuning.UNSTEADY_MINUTES * 60000;
    tick.unsteady = unsteadyMillis > 0;
    tick.jitter = jitter;
    return isHeard();
  }

  void transfer(StateCodec codec) {
    boolean drowned = codec.isMigrating() && codec.next(false);
    ticks = codec.next(ticks, MAX_TICKS);
    level = codec.next(level);
    jitter = codec.next(jitter);
    lastAmplitude = codec.next(lastAmplitude);
    state = Math.max(codec.next(state, RETURNING), drowned ? DROWNED : HEARD);
    floor = codec.next(floor);
    waitedMillis = codec.next(waitedMillis);
    floorJitter = codec.added(floorJitter);
    floorTicks = (byte) codec.added(floorTicks);
    phaseQuality = (byte) codec.added(phaseQuality);
    alikeMillis = codec.added(alikeMillis);
    unsteadyMillis = codec.added(unsteadyMillis);
  }

  private boolean isHeard() {
    return state == HEARD || state == RETURNING;
  }

  /** How far above its floor a signal must rise to be back. */
  private int returnSize() {
    return Math.min(
        (level - floor) / 2,
        Tuning.COLLAPSE_MILLIBELS * Levels.HUNDREDTH + 5 * Math.max(floorJitter, jitter));
  }

  private void follow(Tick tick) {
    // While a return may be only a test, the level before the outage is kept.
    if (!tick.onProbation || state == DROWNED || ticks < 4) {
      ticks = Math.min(ticks + 1, MAX_TICKS);
      // The start of a fall is no jitter, and must not widen the limit that would catch it.
      jitter =
          ticks == MAX_TICKS && level - tick.amplitude > tick.jumpLimit / 6 + jitter
              ? jitter
              : nextJitter(jitter, tick, ticks);
      // A detector without a phase often smooths its output, and takes seconds to fall.
      int shift = tick.lengthMillis < 3000 ? 4 : tick.lengthMillis < 12000 ? 2 : 0;
      level =
          Levels.follow(
              level,
              Math.min(tick.amplitude, level + tick.jumpLimit),
              shift == 0 ? 1 : tick.hasPhase() ? shift : shift + 2);
      phaseQuality = tick.phaseQuality;
    }
    int noisy = Tuning.NOISE_JITTER_MILLIBELS * Levels.HUNDREDTH;
    state =
        tick.phaseQuality == Tick.RANDOM_PHASE && jitter > (state == DROWNED ? noisy / 2 : noisy)
            ? DROWNED
            : HEARD;
  }

  private void awaitReturn(Tick tick) {
    int depth = level - floor;

    floorTicks = (byte) Math.min(floorTicks + 1, MAX_TICKS);
    waitedMillis = Math.min(waitedMillis + tick.lengthMillis, LONGEST_WAIT_MILLIS);
    alikeMillis =
        floorTicks < JUDGED_TICKS || isAlike(tick, depth) ? alikeMillis + tick.lengthMillis : 0;
    if (tick.amplitude - floor > returnSize()) {
      state = RETURNING;
    } else if (level - tick.amplitude < tick.jumpLimit / 2
        || waitedMillis == LONGEST_WAIT_MILLIS
        || (floorTicks >= JUDGED_TICKS && alikeMillis >= patienceMillis(tick, depth))) {
      state = HEARD;
      level = Math.min(level, tick.amplitude);
    } else {
      floor = Levels.follow(floor, tick.amplitude, Levels.settling(floorTicks, 3));
      floorJitter = nextJitter(floorJitter, tick, floorTicks);
    }
  }

  /** Noise jitters far more than the signal did, and a detector at its floor far less. */
  private boolean isAlike(Tick tick, int depth) {
    boolean jitters = floorJitter <= 3 * jitter && jitter <= 2 * floorJitter;
    boolean shallow = depth < Tuning.POWER_CUT_MILLIBELS * Levels.HUNDREDTH;
    return tick.phaseQuality == phaseQuality
        && (isClean(tick) ? jitters || shallow : jitters && shallow);
  }

  private static boolean isClean(Tick tick) {
    return tick.hasPhase()
        && (tick.lengthMillis < 7000 || tick.scatter < Tuning.CLEAN_SCATTER_DEGREES * Levels.UNIT);
  }

  private static int patienceMillis(Tick tick, int depth) {
    return isClean(tick)
        ? Tuning.CLEAN_WAIT_MILLIS
        : depth < Tuning.COLLAPSE_MILLIBELS * Levels.HUNDREDTH
            ? Tuning.SHALLOW_WAIT_MILLIS
            : Tuning.BLIND_WAIT_MILLIS;
  }

  private int nextJitter(int mean, Tick tick, int count) {
    return Levels.follow(
        mean,
        Math.min(Math.abs(tick.amplitude - lastAmplitude), 3 * mean + Levels.UNIT),
        Levels.settling(count, 5));
  }
}
