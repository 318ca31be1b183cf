package io.cornu.monitor;

/**
 * Step 1: how far a quantity really moved from one bin to the next. A jump is clipped, and the rest
 * of it is owed. That is repaid once three increments in a row agree in sign: a flare goes on, and
 * a transmitter's step does not. What is never repaid makes the quantity unsteady for a while.
 */
final class Increments {
  private static final int MEMORY_MILLIS = 900000;

  private static final int LONG_BIN_MILLIS = 40000;

  /** A jump is clipped to so many times the noise. */
  private static final int JUMP_TIMES = 5;

  /** A run repays so many times its least increment in each bin. */
  private static final int RUN_TIMES = 4;

  /** A transmitter that has just come on plays with its power and phase: so many floors. */
  private static final int RESTART_FLOORS = 20;

  private final int floor;
  private final int maxRisePerSecond;
  private int noise;
  private int last;
  private int beforeLast;
  private int owed;
  private int unsteadiness;

  Increments(int floor, int maxRisePerSecond) {
    this.maxRisePerSecond = maxRisePerSecond;
    this.floor = floor;
  }

  /** The usual size of an increment's random part. */
  int noise() {
    return noise;
  }

  /** What is owed may yet be repaid, and counts half. */
  int unsteadiness() {
    return Math.max(unsteadiness, Math.abs(owed) / 2);
  }

  void restart() {
    unsteadiness = RESTART_FLOORS * floor;
    owed = 0;
  }

  /**
   * Takes a bin's increment, and returns how much of it is believed.
   *
   * @param ageMillis for how long increments have been taken
   */
  int take(int step, int binMillis, int ageMillis) {
    if (step > (long) maxRisePerSecond * binMillis / 1000 + 5L * noise) {
      owed += step;
      step = 0;
    }
    if ((long) step * owed <= 0) {
      unsteadiness = Math.max(unsteadiness, Math.abs(owed));
      owed = 0;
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
    int repaid = Levels.clamp(owed + step - taken, RUN_TIMES * run);
    owed = Levels.clamp(owed + step - taken - repaid, Levels.MAX);

    // The difference of two increments of white noise is about 1.7 times one.
    int rough = ageMillis == 0 ? 0 : Levels.percent(Math.abs(step - last), 59);
    rough = judged ? Math.min(rough, 4 * noise + floor) : rough;
    noise = Levels.toward(noise, rough, binMillis, Math.min(ageMillis + binMillis, MEMORY_MILLIS));
    unsteadiness = Levels.toward(unsteadiness, 0, binMillis, MEMORY_MILLIS);
    beforeLast = last;
    last = step;
    return taken + repaid;
  }

  void transfer(StateCodec codec) {
    noise = codec.next(noise, Levels.MAX);
    last = codec.next(last);
    beforeLast = codec.next(beforeLast);
    owed = codec.next(owed);
    unsteadiness = codec.next(unsteadiness, Levels.MAX);
  }
}
