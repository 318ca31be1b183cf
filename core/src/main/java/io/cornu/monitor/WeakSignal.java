package io.cornu.monitor;

/**
 * Decides when what is left after a collapse is the signal at a new level, and no longer an outage.
 */
final class WeakSignal {
  /** Enough to tell one jitter from another. */
  private static final int JUDGED_TICKS = 12;

  /** Transmitters halve their power, which is 3 dB. */
  private static final int POWER_CUT = 4 * Levels.UNIT;

  /**
   * A fall that leaves a clean phase is a signal, however it jitters, unless it is deeper than
   * this.
   */
  private static final int DEEP_FALL = 12 * Levels.UNIT;

  // After a deep fall, what moves more than this is noise, however the signal moved.
  private static final int DEEP_JITTER = 30 * Levels.HUNDREDTH;
  private static final int DEEP_WANDER = 45 * Levels.HUNDREDTH;

  // Any signal may jitter and wander this much.
  private static final int USUAL_JITTER = 20 * Levels.HUNDREDTH;
  private static final int USUAL_WANDER = 30 * Levels.HUNDREDTH;

  /** What leaks in while a transmitter is off has no cleaner phase, with samples 20 s apart. */
  private static final int CLEAN_SCATTER = 2 * Levels.UNIT;

  /** Ticks under this length scatter more, and are not judged by that. */
  private static final int SCATTER_TICK_MILLIS = 7000;

  // How long it must last: after a cut of power, with a clean phase, and otherwise.
  private static final int POWER_CUT_MILLIS = 180000;
  private static final int CLEAN_MILLIS = 600000;
  private static final int PLAIN_MILLIS = 2700000;

  private WeakSignal() {}

  /**
   * Noise jitters far more than the signal did, or wanders if the receiver smooths it. A detector
   * at its floor hardly moves.
   */
  static boolean isAlike(
      Tick tick, int phaseQualityBefore, Steadiness before, Steadiness now, int ticks) {
    if (ticks < JUDGED_TICKS) {
      return true;
    }
    boolean shallow = before.level - now.level < DEEP_FALL;
    boolean jittersAlike =
        now.jitter
                <= Math.max(
                    Math.min(3 * before.jitter, shallow ? Levels.MAX : DEEP_JITTER), USUAL_JITTER)
            && 4 * now.jitter >= Math.min(before.jitter, USUAL_JITTER);
    boolean wandersAlike =
        now.wander
            <= Math.max(
                Math.min(2 * before.wander, shallow ? Levels.MAX : DEEP_WANDER), USUAL_WANDER);
    return !isPhaseLost(phaseQualityBefore, tick.phaseQuality)
        && wandersAlike
        && (jittersAlike || (shallow && isClean(tick)));
  }

  static boolean hasLasted(Tick tick, int depth, int ticks, int alikeMillis) {
    return ticks >= JUDGED_TICKS
        && alikeMillis
            >= (isClean(tick) ? CLEAN_MILLIS : depth < POWER_CUT ? POWER_CUT_MILLIS : PLAIN_MILLIS);
  }

  private static boolean isPhaseLost(int before, int now) {
    return now != before
        && (now == Tick.RANDOM_PHASE || (now == Tick.UNUSABLE_PHASE && before == Tick.GOOD_PHASE));
  }

  private static boolean isClean(Tick tick) {
    return tick.hasPhase()
        && (tick.lengthMillis < SCATTER_TICK_MILLIS || tick.scatter < CLEAN_SCATTER);
  }
}
