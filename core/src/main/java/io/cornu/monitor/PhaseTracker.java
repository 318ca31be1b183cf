package io.cornu.monitor;

/** Unwraps the phase, takes out slips, and measures how random it is. */
final class PhaseTracker {
  private static final int QUARTER_TURN = 90 * Levels.UNIT;

  /** A jump this near a multiple of 90 degrees is a slip, whatever ambiguity was declared. */
  private static final int SLIP_MARGIN = 12 * Levels.UNIT;

  /** Above this tick length the phase moves too far between ticks for a smoothed reference. */
  private static final int SMOOTHED_MILLIS = 3000;

  /** The cleaned phase, and its level, which is its low word. */
  long unwrapped;

  /** The mean size of the second difference, folded to 45 degrees: 22.5 degrees for pure noise. */
  int scatter;

  /** Ticks behind the scatter, up to 16. */
  int ticks;

  long slips;

  private final int ambiguity;
  private boolean anchored;
  private int lastPhase;
  private int lastStep;

  /** The last phase less a short mean of those before it. */
  private int lead;

  PhaseTracker(int ambiguityDegrees) {
    ambiguity = ambiguityDegrees * Levels.UNIT;
  }

  /**
   * Takes a tick's phase.
   *
   * @param carries false without a signal and just after: the phase is judged, but the cleaned
   *     phase stands
   */
  void add(int phase, int tickMillis, boolean carries) {
    int raw = phase - lastPhase;
    lastPhase = phase;
    if (!anchored) {
      anchored = true;
      return;
    }
    // Folding against a short mean keeps one wild sample from leaving a slip behind.
    int departure = raw + lead;
    if (Math.abs(departure) >= QUARTER_TURN / 2) {
      int wrapped = fold(departure, 4 * QUARTER_TURN);
      departure = fold(wrapped, ambiguity);
      int rest = foldQuarter(departure);
      if (Math.abs(rest) < SLIP_MARGIN + 2 * scatter && Math.abs(lastStep) < QUARTER_TURN / 3) {
        departure = rest;
      }
      slips += carries && departure != wrapped ? 1 : 0;
    }
    int step = departure - lead;
    boolean smoothed = tickMillis < SMOOTHED_MILLIS;
    lead = smoothed ? departure / 2 : 0;
    unwrapped += carries ? step : 0;
    ticks = Math.min(ticks + 1, 16);
    scatter =
        Levels.follow(
            scatter,
            Math.abs(foldQuarter(step - lastStep)),
            Levels.settling(ticks, smoothed ? 4 : 3));
    lastStep = step;
  }

  static int foldQuarter(int level) {
    return Math.abs(level) < QUARTER_TURN / 2 ? level : fold(level, QUARTER_TURN);
  }

  void transfer(StateCodec codec) {
    unwrapped = codec.next(unwrapped);
    scatter = codec.next(scatter);
    ticks = codec.next(ticks, 16);
    slips = codec.next(slips);
    anchored = codec.next(anchored);
    lastPhase = codec.next(lastPhase);
    lastStep = codec.next(lastStep);
    lead = codec.next(lead);
  }

  private static int fold(int level, int period) {
    int rest = level % period;
    return rest - rest / (period / 2) * period;
  }
}
