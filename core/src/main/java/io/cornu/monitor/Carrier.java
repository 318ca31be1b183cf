package io.cornu.monitor;

/** Decides whether a tick holds the transmitter's signal or only noise. */
final class Carrier {
  /** Nothing in the ionosphere moves the amplitude this far, beyond its jitter, within a minute. */
  private static final int COLLAPSE = 6 * Levels.UNIT;

  private static final int LOST_SCATTER = 17 * Levels.UNIT;
  private static final int FOUND_SCATTER = 11 * Levels.UNIT;
  private static final int CLEAN_SCATTER = 4 * Levels.UNIT;
  private static final int SCATTER_TICKS = 8;

  /** A collapsed signal is taken as merely weaker once its phase has been clean this long. */
  private static final int CLEAN_MILLIS = 600000;

  /** Without a phase nothing shows that, so it takes longer than a transmitter's usual break. */
  private static final int BLIND_MILLIS = 7200000;

  /** When the phase was last clearly steady: where an outage found by its scatter began. */
  long steadyMillis;

  private boolean incoherent;

  private int ticks;
  private int level;
  private int jitter;
  private int lastAmplitude;
  private boolean collapsed;
  private int floor;
  private int waitedMillis;

  /**
   * Returns whether the signal is there.
   *
   * @param phase null if the tick has none
   * @param doubted whether an outage is open, so that the level before it must be kept
   */
  boolean isPresent(
      int amplitude, PhaseTracker phase, int tickMillis, long nowMillis, boolean doubted) {
    if (ticks == 0) {
      level = amplitude;
      lastAmplitude = amplitude;
      steadyMillis = nowMillis;
    }
    // The first ticks may be spikes, and a fall from those is no collapse.
    level = ticks < 4 && !collapsed ? Math.min(level, amplitude) : level;
    if (collapsed) {
      waitForReturn(amplitude, phase, tickMillis);
    } else {
      follow(amplitude, tickMillis, doubted);
    }
    boolean judged = phase != null && phase.ticks >= SCATTER_TICKS;
    incoherent = judged && phase.scatter > (incoherent ? FOUND_SCATTER : LOST_SCATTER);
    if (phase == null || (judged && phase.scatter < LOST_SCATTER / 2)) {
      steadyMillis = nowMillis;
    }
    lastAmplitude = amplitude;
    return !collapsed && !incoherent;
  }

  /** Whether the last tick had collapsed, or one of this amplitude would. */
  boolean isCollapsed(int amplitude) {
    return collapsed || level - amplitude > jumpLimit();
  }

  /** Whether the signal is lost in the noise with no collapse to show for it. */
  boolean hasFaded() {
    return incoherent && !collapsed;
  }

  /** After a long gap the level before it says nothing. */
  void forget() {
    ticks = 0;
    collapsed = false;
  }

  /** A change of amplitude beyond this is the transmitter's doing. */
  int jumpLimit() {
    return COLLAPSE + 5 * jitter;
  }

  void transfer(StateCodec codec) {
    steadyMillis = codec.next(steadyMillis);
    incoherent = codec.next(incoherent);
    ticks = codec.next(ticks, 64);
    level = codec.next(level);
    jitter = codec.next(jitter);
    lastAmplitude = codec.next(lastAmplitude);
    collapsed = codec.next(collapsed);
    floor = codec.next(floor);
    waitedMillis = codec.next(waitedMillis);
  }

  private void follow(int amplitude, int tickMillis, boolean doubted) {
    if (isCollapsed(amplitude)) {
      collapsed = true;
      floor = amplitude;
      waitedMillis = 0;
    } else if (!doubted || ticks < 4) {
      ticks = Math.min(ticks + 1, 64);
      jitter =
          Levels.follow(
              jitter,
              Math.min(Math.abs(amplitude - lastAmplitude), 3 * jitter + Levels.UNIT),
              Levels.settling(ticks, 5));
      level =
          Levels.follow(
              level,
              Math.min(amplitude, level + jumpLimit()),
              tickMillis < 3000 ? 5 : tickMillis < 12000 ? 3 : 1);
    }
  }

  private void waitForReturn(int amplitude, PhaseTracker phase, int tickMillis) {
    waitedMillis = phase != null && phase.scatter > CLEAN_SCATTER ? 0 : waitedMillis + tickMillis;
    if (level - amplitude < Math.min((level - floor) / 2, jumpLimit())) {
      collapsed = false;
      if (phase != null) {
        // The scatter so far was the noise's.
        phase.ticks = 0;
      }
    } else if (waitedMillis >= (phase == null ? BLIND_MILLIS : CLEAN_MILLIS)) {
      collapsed = false;
      level = amplitude;
    } else {
      floor = Levels.follow(floor, amplitude, 3);
    }
  }
}
