package io.cornu.monitor;

/** Unwraps the phase, takes out slips, and judges all the time whether it can be used. */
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

  /** Second differences of pure noise average 22.5 degrees, once folded to 45. */
  private static final int RANDOM_SCATTER_DEGREES = 17;

  /** With samples 20 s apart, a phase that scatters more cannot be followed through a flare. */
  private static final int UNUSABLE_SCATTER_DEGREES = 7;

  /** A jump this near a multiple of 90 degrees is a slip, whatever ambiguity was declared. */
  private static final int SLIP_MARGIN_DEGREES = 12;

  /** The cleaned phase. Its low word is its level. */
  private long unwrapped;

  private long slips;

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
  private final PhaseHealth health = new PhaseHealth();

  PhaseCleaner(int ambiguityDegrees) {
    ambiguity = ambiguityDegrees * Levels.UNIT;
  }

  long microdegrees() {
    return unwrapped << Levels.SHIFT;
  }

  long slipCount() {
    return slips;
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
  void clean(Tick tick, boolean given, boolean carries, boolean amplitudeChanged, int gapMillis) {
    if (given) {
      int raw = tick.phase - lastPhase;
      int step = ticks == 0 ? 0 : step(raw, tick.lengthMillis, carries);
      lastPhase = tick.phase;
      int moved = carries ? withoutSpreadSlip(step, tick.lengthMillis) : step;
      unwrapped += carries ? moved : 0;
      if (ticks > 0 && quality != Tick.RANDOM_PHASE) {
        // A smoothed reference cannot keep up with a phase that races, and would hide it.
        health.add(
            tick.lengthMillis < SMOOTHED_MILLIS ? foldQuarter(raw) : step,
            amplitudeChanged,
            tick.lengthMillis);
      }
      judge(step, moved, tick.lengthMillis);
      missingMillis = 0;
    } else if ((missingMillis = Math.min(missingMillis + tick.lengthMillis, Clock.LONG_MILLIS))
        > gapMillis) {
      quality = Tick.NO_PHASE;
      ticks = 0;
    }
    tick.phase = (int) unwrapped;
    tick.phaseQuality = (byte) quality;
    tick.phaseCarried = carries;
    tick.scatter = scatter;
  }

  static int foldQuarter(int level) {
    return level > -QUARTER_TURN / 2 && level < QUARTER_TURN / 2
        ? level
        : Levels.fold(level, QUARTER_TURN);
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
    rate = codec.next(rate);
    run = codec.next(run);
    runTicks = codec.next(runTicks);
    missingMillis = codec.next(missingMillis);
    health.transfer(codec);
  }

  /** Folding against a short mean keeps one wild sample from leaving a slip behind. */
  private int step(int raw, int tickMillis, boolean carries) {
    int departure = raw + lead;
    if (departure <= -QUARTER_TURN / 2 || departure >= QUARTER_TURN / 2) {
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
        && (step < 0 ? -step : step)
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
    return Math.abs(foldQuarter(jump)) < SLIP_MARGIN_DEGREES * Levels.UNIT + 2 * scatter;
  }

  /** Each verdict is left only well inside its limit, so that it does not flicker. */
  private void judge(int step, int moved, int tickMillis) {
    int shift = quality == Tick.UNUSABLE_PHASE ? 6 : quality == Tick.RANDOM_PHASE ? 5 : 4;
    int rateShift = 5;
    if (ticks < MAX_TICKS) {
      shift = Levels.settling(ticks - 1, shift);
      rateShift = Levels.settling(ticks - 1, rateShift);
    }
    if (ticks > 1) {
      int bend = foldQuarter(step - lastStep);
      scatter = Levels.follow(scatter, bend < 0 ? -bend : bend, shift);
      rate = Levels.follow(rate, moved, rateShift);
    }
    if (ticks < MAX_TICKS) {
      ticks++;
    }
    lastStep = step;
    if (ticks <= JUDGED_TICKS) {
      quality = health.isFit() ? Tick.GOOD_PHASE : Tick.UNUSABLE_PHASE;
    } else if (3 * scatter
        >= RANDOM_SCATTER_DEGREES * Levels.UNIT * (quality == Tick.RANDOM_PHASE ? 2 : 3)) {
      quality = Tick.RANDOM_PHASE;
    } else if (!health.isFit() || (tickMillis >= SPREAD_MILLIS && isTooRough())) {
      quality = Tick.UNUSABLE_PHASE;
    } else {
      quality = Tick.GOOD_PHASE;
    }
  }

  private boolean isTooRough() {
    int thirds = quality == Tick.GOOD_PHASE || quality == Tick.NO_PHASE ? 3 : 2;
    return 3 * scatter >= UNUSABLE_SCATTER_DEGREES * Levels.UNIT * thirds;
  }
}
