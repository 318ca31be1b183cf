package io.cornu.monitor;

/**
 * Limits the jumps of amplitude or phase from one bin to the next. The excess is withheld. It is
 * released once the increments have agreed in sign for long enough, since a flare goes on and a
 * transmitter's step does not. An excess that is never released widens the quiet spread for a
 * while.
 */
final class JumpLimiter {
  private static final int MEMORY_MILLIS = 900000;

  private static final int LONG_BIN_MILLIS = 40000;

  /** A jump is clipped to this multiple of the noise. */
  private static final int JUMP_TIMES = 5;

  /** Each bin of a run releases up to this multiple of the run's least increment. */
  private static final int RUN_TIMES = 4;

  /** A transmitter that has just come on is unsteady by this multiple of the floor. */
  private static final int RESTART_FLOORS = 20;

  /** A larger jump is no less steady, or one change of gain would hide flares for hours. */
  private static final int MAX_UNSTEADY_FLOORS = 30;

  private final int floor;
  private final int longestRampMillis;

  /** For how long the increments have had one sign. */
  private int runMillis;

  private final int maxRisePerSecond;
  final QuickRise quickRise = new QuickRise();
  private int noise;
  private int last;
  private int beforeLast;
  private int withheld;
  private int unsteadiness;

  /**
   * @param longestRampMillis the equipment may spread one jump over this time
   */
  JumpLimiter(int floor, int maxRisePerSecond, int longestRampMillis) {
    this.longestRampMillis = longestRampMillis;
    this.maxRisePerSecond = maxRisePerSecond;
    this.floor = floor;
  }

  /** The usual size of an increment's random part. */
  int noise() {
    return noise;
  }

  /** What is withheld may yet be released, and counts half. */
  int unsteadiness() {
    return Math.max(unsteadiness, Math.abs(withheld) / 2);
  }

  void restart() {
    unsteadiness = RESTART_FLOORS * floor;
    quickRise.clear();
    withheld = 0;
  }

  /**
   * Takes a bin's increment, and returns how much of it is believed.
   *
   * @param ageMillis for how long increments have been taken
   */
  int take(int step, int binMillis, int ageMillis) {
    if (step > (long) maxRisePerSecond * binMillis / 1000 + 5L * noise) {
      withheld += step;
      step = 0;
    }
    if ((long) step * withheld <= 0) {
      unsteadiness =
          Math.max(unsteadiness, Math.min(Math.abs(withheld), MAX_UNSTEADY_FLOORS * floor));
      if (withheld != 0
          && runMillis >= QuickRise.LEAST_RUN_MILLIS
          && runMillis < longestRampMillis) {
        quickRise.watch(withheld);
      }
      withheld = 0;
    }
    // Until there is a noise to judge by, nothing is a jump.
    boolean judged = ageMillis >= 3 * binMillis;
    int limit = judged ? JUMP_TIMES * noise + floor : Levels.MAX;
    int taken = Levels.clamp(step, limit);
    // With a sample a minute a flare's whole rise may take two. A fall needs three all the same,
    // since a transmitter that fails may take two as well.
    int before =
        binMillis > LONG_BIN_MILLIS && step > 0 ? last : Levels.median(0, last, beforeLast);
    int run = Math.abs(Levels.median(0, step, before));
    boolean goesOn = (long) step * last > 0 && Math.abs(last) > 2 * noise;
    runMillis = goesOn ? Math.min(runMillis + binMillis, longestRampMillis) : 0;
    run = runMillis < longestRampMillis ? 0 : run;
    int released = Levels.clamp(withheld + step - taken, RUN_TIMES * run);
    withheld = Levels.clamp(withheld + step - taken - released, Levels.MAX);

    int late = quickRise.release(step, binMillis, noise, limit);
    unsteadiness = late == 0 ? unsteadiness : Math.max(unsteadiness - Math.abs(late), 0);
    // The difference of two increments of white noise is about 1.7 times one.
    int rough = ageMillis == 0 ? 0 : Levels.percent(Math.abs(step - last), 59);
    rough = judged ? Math.min(rough, 4 * noise + floor) : rough;
    noise = Levels.toward(noise, rough, binMillis, Math.min(ageMillis + binMillis, MEMORY_MILLIS));
    unsteadiness = Levels.toward(unsteadiness, 0, binMillis, MEMORY_MILLIS);
    beforeLast = last;
    last = step;
    return taken + released + late;
  }

  void transfer(StateCodec codec) {
    noise = codec.next(noise, Levels.MAX);
    last = codec.next(last);
    if (longestRampMillis > 0) {
      runMillis = codec.added(runMillis, MEMORY_MILLIS);
      quickRise.transfer(codec);
    }
    beforeLast = codec.next(beforeLast);
    withheld = codec.next(withheld);
    unsteadiness = codec.next(unsteadiness, Levels.MAX);
  }
}
