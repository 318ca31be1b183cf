package io.cornu.monitor;

/**
 * Stage 1, for the phase: unwraps it, takes out slips, and judges all the time whether it can be
 * used.
 */
final class PhaseCleaner {
  private static final int QUARTER_TURN = 90 * Levels.UNIT;

  /** Above this tick length the phase moves too far between ticks for a smoothed reference. */
  private static final int SMOOTHED_MILLIS = 3000;

  /**
   * Below this one, no flare moves the phase as fast as a slip that is spread over a few samples.
   */
  private static final int SPREAD_MILLIS = 7000;

  private static final int MAX_SPREAD_TICKS = 8;
  private static final int JUDGED_TICKS = 8;
  private static final int MAX_TICKS = 64;

  /** The cleaned phase, and its level, which is its low word. */
  long unwrapped;

  long slips;

  /** One of {@link Tick}'s qualities: the stage's state. */
  private int quality;

  /** Ticks behind the judgement; zero until one has been seen. */
  private int ticks;

  /**
   * The mean size of the second difference, folded to 45 degrees, and the mean first difference.
   */
  private int scatter;

  private int rate;
  private int lastPhase;
  private int lastStep;

  /** The last phase less a short mean of those before it. */
  private int lead;

  /** A run of large steps is held back until it shows whether it is a slip. */
  private int run;

  private int runTicks;
  private int missingMillis;
  private final int ambiguity;

  PhaseCleaner(int ambiguityDegrees) {
    ambiguity = ambiguityDegrees * Levels.UNIT;
  }

  /** What was judged while the transmitter was off says nothing of its signal. */
  void judgeAfresh() {
    ticks = Math.min(ticks, 1);
  }

  /**
   * Replaces a tick's wrapped phase with the cleaned one, and sets its quality.
   *
   * @param carries false without a signal and just after: the phase is judged, but the cleaned
   *     phase stands
   */
  void clean(Tick tick, boolean given, boolean carries, int gapMillis) {
    if (given) {
      int step = ticks == 0 ? 0 : step(tick.phase - lastPhase, tick.lengthMillis, carries);
      lastPhase = tick.phase;
      int moved = carries ? withoutSpreadSlip(step, tick.lengthMillis) : step;
      unwrapped += carries ? moved : 0;
      judge(step, moved, tick.lengthMillis);
      missingMillis = 0;
    } else if ((missingMillis = Math.min(missingMillis + tick.lengthMillis, Clock.LONG_MILLIS))
        > gapMillis) {
      quality = Tick.NO_PHASE;
      ticks = 0;
    }
    tick.phase = (int) unwrapped;
    tick.phaseQuality = (byte) quality;
    tick.scatter = scatter;
  }

  static int foldQuarter(int level) {
    return Math.abs(level) < QUARTER_TURN / 2 ? level : Levels.fold(level, QUARTER_TURN);
  }

  void transfer(StateCodec codec) {
    unwrapped = codec.next(unwrapped);
    scatter = codec.next(scatter, QUARTER_TURN);
    ticks = codec.next(ticks, MAX_TICKS);
    slips = codec.next(slips);
    quality = codec.next(quality, Tick.GOOD_PHASE);
    lastPhase = codec.next(lastPhase);
    lastStep = codec.next(lastStep);
    lead = codec.next(lead);
    rate = codec.added(rate);
    run = codec.added(run);
    runTicks = codec.added(runTicks);
    missingMillis = codec.added(missingMillis);
    if (codec.isMigrating()) {
      quality = ticks == 0 ? Tick.NO_PHASE : Tick.GOOD_PHASE;
    }
  }

  /** Folding against a short mean keeps one wild sample from leaving a slip behind. */
  private int step(int raw, int tickMillis, boolean carries) {
    int departure = raw + lead;
    if (Math.abs(departure) >= QUARTER_TURN / 2) {
      int wrapped = Levels.fold(departure, 4 * QUARTER_TURN);
      departure = Levels.fold(wrapped, ambiguity);
      if (isSlip(departure) && Math.abs(lastStep) < QUARTER_TURN / 3) {
        departure = foldQuarter(departure);
      }
      slips += carries && departure != wrapped && quality == Tick.GOOD_PHASE ? 1 : 0;
    }
    int step = departure - lead;
    lead = tickMillis < SMOOTHED_MILLIS ? departure / 2 : 0;
    return step;
  }

  private int withoutSpreadSlip(int step, int tickMillis) {
    if (tickMillis < SPREAD_MILLIS
        && runTicks < MAX_SPREAD_TICKS
        && Math.abs(step)
            > (runTicks == 0 ? 9 : 3) * Levels.UNIT
                + tickMillis * (Levels.UNIT / 1000)
                + 2 * scatter) {
      run += step - rate;
      runTicks++;
      return rate;
    }
    int moved = run + step;
    if (runTicks > 1 && Math.abs(moved) > QUARTER_TURN / 2 && isSlip(moved)) {
      slips++;
      moved = rate;
    }
    run = 0;
    runTicks = 0;
    return moved;
  }

  private boolean isSlip(int jump) {
    return Math.abs(foldQuarter(jump)) < Tuning.SLIP_MARGIN_DEGREES * Levels.UNIT + 2 * scatter;
  }

  /** Each verdict is left only well inside its limit, so that it does not flicker. */
  private void judge(int step, int moved, int tickMillis) {
    int shift =
        Levels.settling(
            ticks - 1, quality == Tick.UNUSABLE_PHASE ? 6 : quality == Tick.RANDOM_PHASE ? 5 : 4);
    if (ticks > 1) {
      scatter = Levels.follow(scatter, Math.abs(foldQuarter(step - lastStep)), shift);
      rate = Levels.follow(rate, moved, Levels.settling(ticks - 1, 6));
    }
    ticks = Math.min(ticks + 1, MAX_TICKS);
    lastStep = step;
    int degrees = 3 * scatter / Levels.UNIT;
    int drift = (int) (Math.abs(rate) * 180000L / tickMillis / Levels.UNIT);
    int thirds = quality == Tick.GOOD_PHASE || quality == Tick.NO_PHASE ? 3 : 2;
    if (ticks <= JUDGED_TICKS) {
      quality = Tick.GOOD_PHASE;
    } else if (degrees >= Tuning.RANDOM_SCATTER_DEGREES * (quality == Tick.RANDOM_PHASE ? 2 : 3)) {
      quality = Tick.RANDOM_PHASE;
    } else if (tickMillis >= SPREAD_MILLIS
        && (degrees >= Tuning.UNUSABLE_SCATTER_DEGREES * thirds
            || drift >= Tuning.UNUSABLE_DEGREES_PER_MINUTE * thirds)) {
      quality = Tick.UNUSABLE_PHASE;
    } else {
      quality = Tick.GOOD_PHASE;
    }
  }
}
