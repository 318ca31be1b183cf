package io.cornu.monitor;

/** Decides whether a tick holds the transmitter's signal or only noise. */
final class CarrierDetector {
  static final int HEARD = 0;

  /** The amplitude fell at once, as when a transmitter is switched off. */
  static final int COLLAPSED = 1;

  /** Amplitude and phase are both as random as noise, with no fall to show for it. */
  static final int IN_NOISE = 2;

  /**
   * It has risen from its floor, and is heard, but may yet fall back. The level before the collapse
   * is kept.
   */
  static final int RETURNING = 3;

  private static final int MAX_TICKS = 64;

  /** The first ticks may be spikes, and a fall from those is no collapse. */
  private static final int FIRST_TICKS = 4;

  /** Nothing in the ionosphere but a null moves the amplitude this far, beyond its jitter. */
  private static final int COLLAPSE = 6 * Levels.UNIT;

  /** Without a phase to show that the signal lives, a smaller fall is doubted too. */
  private static final int DOUBTED = 2 * Levels.UNIT;

  /** Noise seldom passes this multiple of its jitter. */
  private static final int JITTERS = 5;

  /** A sudden rise may be a burst of interference for this long. Only then is it the new level. */
  private static final int LONGEST_BURST_MILLIS = 1200000;

  /** With a random phase, an amplitude that jitters more than this is noise too. */
  private static final int NOISE_JITTER = Levels.UNIT / 5;

  // The level is a mean over about half a minute of ticks.
  private static final int QUICK_TICK_MILLIS = 3000;
  private static final int SLOW_TICK_MILLIS = 12000;

  int state;

  // These hold for the last tick, and later stages read them.
  int lastAmplitude;

  /** A change of amplitude beyond this is the transmitter's doing. */
  int stepLimit;

  /** The same for a fall that a flare may have caused. */
  private int jumpLimit;

  /** Whether the signal has just come back from a collapse. */
  boolean returned;

  /** For how long the amplitude has lain far above its level. */
  int burstMillis;

  /** Whether it came back so lately that it may be only a transmitter's test. */
  boolean unconfirmed;

  /** The amplitude while it was last heard, and since it collapsed. */
  private final Steadiness signal = new Steadiness();

  private final Steadiness floor = new Steadiness();
  private final SuddenFall fall = new SuddenFall();
  private int ticks;
  private int floorTicks;

  /** What its phase was like, and for how long what is left has looked like a signal. */
  private int phaseQuality;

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
        && (state == HEARD ? signal.level : lastAmplitude) - amplitude
            <= COLLAPSE + JITTERS * signal.jitter;
  }

  /**
   * Returns whether the signal is there.
   *
   * @param plausibleFall how much further than usual a flare could take it down now
   */
  boolean judge(Tick tick, int plausibleFall, boolean inOutage) {
    int amplitude = tick.amplitude;
    unconfirmed = inOutage;
    boolean wasCollapsed = state == COLLAPSED;
    if (ticks < FIRST_TICKS && !wasCollapsed) {
      lastAmplitude = ticks == 0 ? amplitude : lastAmplitude;
      signal.level = ticks == 0 ? amplitude : Math.min(signal.level, amplitude);
    }
    int noise = JITTERS * signal.jitter;
    int change = amplitude - lastAmplitude;
    stepLimit = (tick.phaseQuality == Tick.GOOD_PHASE ? COLLAPSE : DOUBTED) + noise;
    jumpLimit = stepLimit + plausibleFall;
    if (wasCollapsed) {
      awaitReturn(tick, change);
    } else if (state == RETURNING) {
      boolean fell = amplitude - floor.level < returnSize() / 2 || -change > jumpLimit;
      state =
          fell
              ? COLLAPSED
              : unconfirmed && tick.phaseQuality != Tick.RANDOM_PHASE ? RETURNING : HEARD;
      signal.moveTo(state == HEARD ? amplitude : signal.level);
    } else if (signal.level - amplitude > jumpLimit) {
      collapse(amplitude);
    } else if (plausibleFall > 0
        && fall.hasStopped(signal.level, amplitude, change, stepLimit, noise)) {
      signal.moveTo(fall.level);
      collapse(amplitude);
    } else {
      follow(tick, change);
    }
    lastAmplitude = amplitude;
    boolean heard = state == HEARD || state == RETURNING;
    returned = wasCollapsed && heard;
    return heard;
  }

  void transfer(StateCodec codec) {
    ticks = codec.next(ticks, MAX_TICKS);
    signal.level = codec.next(signal.level);
    signal.jitter = codec.next(signal.jitter);
    lastAmplitude = codec.next(lastAmplitude);
    state = codec.next(state, RETURNING);
    floor.level = codec.next(floor.level);
    // Version 3 had another time here, which at worst shortens the wait for a new level.
    burstMillis = codec.next(burstMillis, LONGEST_BURST_MILLIS);
    floor.jitter = codec.next(floor.jitter);
    floorTicks = codec.next(floorTicks, MAX_TICKS);
    phaseQuality = codec.next(phaseQuality, Tick.GOOD_PHASE);
    alikeMillis = codec.next(alikeMillis);
    signal.transferWander(codec);
    floor.transferWander(codec);
    fall.transfer(codec);
  }

  private void collapse(int amplitude) {
    state = COLLAPSED;
    fall.clear();
    burstMillis = 0;
    floor.restart(amplitude);
    floorTicks = 0;
    alikeMillis = 0;
  }

  /** How far above its floor a signal must rise to be back. */
  private int returnSize() {
    return Math.min(
        (signal.level - floor.level) / 2,
        COLLAPSE + JITTERS * Math.max(floor.jitter, signal.jitter));
  }

  private void follow(Tick tick, int change) {
    int above = tick.amplitude - signal.level;
    burstMillis = above <= stepLimit ? 0 : burstMillis + tick.lengthMillis;
    if (burstMillis >= LONGEST_BURST_MILLIS) {
      burstMillis = 0;
      signal.moveTo(tick.amplitude);
    } else if (burstMillis == 0 && (!unconfirmed || state == IN_NOISE || ticks < FIRST_TICKS)) {
      // While a return may be only a test, the level before the outage is kept.
      if (ticks < MAX_TICKS) {
        ticks++;
      }
      // The start of a fall is no jitter, and must not widen the limit that would catch it.
      if (ticks < MAX_TICKS || -above <= jumpLimit / 6 + signal.jitter) {
        signal.learnJitter(change, ticks);
      }
      // A detector without a phase often smooths its output, and takes seconds to fall.
      int shift =
          tick.lengthMillis < QUICK_TICK_MILLIS ? 4 : tick.lengthMillis < SLOW_TICK_MILLIS ? 2 : 0;
      signal.follow(
          tick, shift == 0 ? 1 : tick.phaseQuality == Tick.GOOD_PHASE ? shift : shift + 2);
      phaseQuality = tick.phaseQuality;
    }
    state =
        tick.phaseQuality == Tick.RANDOM_PHASE
                && signal.jitter > (state == IN_NOISE ? NOISE_JITTER / 2 : NOISE_JITTER)
            ? IN_NOISE
            : HEARD;
  }

  private void awaitReturn(Tick tick, int change) {
    floorTicks = Math.min(floorTicks + 1, MAX_TICKS);
    alikeMillis =
        WeakSignal.isAlike(tick, phaseQuality, signal, floor, floorTicks)
            ? alikeMillis + tick.lengthMillis
            : 0;
    if (tick.amplitude - floor.level > returnSize()) {
      state = RETURNING;
    } else if (signal.level - tick.amplitude < stepLimit / 2
        || WeakSignal.hasLasted(tick, signal.level - floor.level, floorTicks, alikeMillis)) {
      state = HEARD;
      signal.moveTo(Math.min(signal.level, tick.amplitude));
    } else {
      floor.follow(tick, Levels.settling(floorTicks, tick.lengthMillis < SLOW_TICK_MILLIS ? 5 : 1));
      floor.learnJitter(change, floorTicks);
    }
  }
}
