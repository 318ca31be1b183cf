package io.cornu.monitor;

/** Decides whether a tick holds the transmitter's signal or only noise. */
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

  /** Nothing in the ionosphere but a null moves the amplitude this far, beyond its jitter. */
  private static final int COLLAPSE = 6 * Levels.UNIT;

  /** Without a phase to show that the signal lives, a smaller fall is doubted too. */
  private static final int DOUBTED = 2 * Levels.UNIT;

  /** A transmitter may cut its power by less than this, but is off if it falls further. */
  private static final int POWER_CUT = 12 * Levels.UNIT;

  /** What leaks in while a transmitter is off has no cleaner phase, with samples 20 s apart. */
  private static final int CLEAN_SCATTER = 2 * Levels.UNIT;

  /** With a random phase, an amplitude that jitters more than this is noise too. */
  private static final int NOISE_JITTER = Levels.UNIT / 5;

  // How long a weaker signal must last to become the new level: with a clean phase, after a fall
  // that was only doubted, and otherwise.
  private static final int CLEAN_WAIT_MILLIS = 600000;
  private static final int SHALLOW_WAIT_MILLIS = 180000;
  private static final int BLIND_WAIT_MILLIS = 7200000;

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
    return (state == HEARD || state == RETURNING)
        && (state == HEARD ? level : lastAmplitude) - amplitude <= COLLAPSE + 5 * jitter;
  }

  /**
   * Returns whether the signal is there.
   *
   * @param plausibleFall how much further than usual a flare could take it down now
   */
  boolean judge(Tick tick, int plausibleFall) {
    int amplitude = tick.amplitude;
    if (ticks == 0) {
      level = amplitude;
      lastAmplitude = amplitude;
    }
    // The first ticks may be spikes, and a fall from those is no collapse.
    if (ticks < 4 && state != COLLAPSED) {
      level = Math.min(level, amplitude);
    }
    tick.jumpLimit =
        (tick.phaseQuality == Tick.GOOD_PHASE ? COLLAPSE : DOUBTED) + plausibleFall + 5 * jitter;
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
    return state == HEARD || state == RETURNING;
  }

  void transfer(StateCodec codec) {
    ticks = codec.next(ticks, MAX_TICKS);
    level = codec.next(level);
    jitter = codec.next(jitter);
    lastAmplitude = codec.next(lastAmplitude);
    state = codec.next(state, RETURNING);
    floor = codec.next(floor);
    waitedMillis = codec.next(waitedMillis);
    floorJitter = codec.next(floorJitter);
    floorTicks = (byte) codec.next(floorTicks);
    phaseQuality = (byte) codec.next(phaseQuality);
    alikeMillis = codec.next(alikeMillis);
  }

  /** How far above its floor a signal must rise to be back. */
  private int returnSize() {
    return Math.min((level - floor) / 2, COLLAPSE + 5 * Math.max(floorJitter, jitter));
  }

  private void follow(Tick tick) {
    // While a return may be only a test, the level before the outage is kept.
    if (!tick.onProbation || state == DROWNED || ticks < 4) {
      if (ticks < MAX_TICKS) {
        ticks++;
      }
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
              tick.amplitude < level + tick.jumpLimit ? tick.amplitude : level + tick.jumpLimit,
              shift == 0 ? 1 : tick.phaseQuality == Tick.GOOD_PHASE ? shift : shift + 2);
      phaseQuality = tick.phaseQuality;
    }
    state =
        tick.phaseQuality == Tick.RANDOM_PHASE
                && jitter > (state == DROWNED ? NOISE_JITTER / 2 : NOISE_JITTER)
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
    boolean shallow = depth < POWER_CUT;
    return tick.phaseQuality == phaseQuality
        && (isClean(tick) ? jitters || shallow : jitters && shallow);
  }

  private static boolean isClean(Tick tick) {
    return tick.hasPhase() && (tick.lengthMillis < 7000 || tick.scatter < CLEAN_SCATTER);
  }

  private static int patienceMillis(Tick tick, int depth) {
    return isClean(tick)
        ? CLEAN_WAIT_MILLIS
        : depth < COLLAPSE ? SHALLOW_WAIT_MILLIS : BLIND_WAIT_MILLIS;
  }

  private int nextJitter(int mean, Tick tick, int count) {
    int change = tick.amplitude - lastAmplitude;
    change = change < 0 ? -change : change;
    int most = 3 * mean + Levels.UNIT;
    return Levels.follow(
        mean, change < most ? change : most, count < 32 ? Levels.settling(count, 5) : 5);
  }
}
