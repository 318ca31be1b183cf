package io.cornu.monitor;

/**
 * Tells a phase that follows the ionosphere from one that follows the equipment: it may be
 * constant, race, or swing with an oscillator's temperature.
 */
final class PhaseHealth {
  private static final int MINUTE_MILLIS = 60000;

  /** A phase is constant once it has not changed for this long while the amplitude has. */
  private static final int CONSTANT_MILLIS = 180000;

  /**
   * A locked receiver drifts by under 25 degrees a minute, and no flare keeps this rate up for
   * long.
   */
  private static final int RACING_PER_MINUTE = 90 * Levels.UNIT;

  private static final int RACING_MINUTES = 6;

  /** A steady drift of this much in each tick leaves a flare no room below a slip. */
  private static final int RACING_PER_TICK = 22 * Levels.UNIT;

  /** The ionosphere may advance a phase this fast, but does not also take it back so fast. */
  private static final int SWINGING_PER_MINUTE = 45 * Levels.UNIT / 10;

  private static final int SWINGING_MINUTES = 20;

  /** A transmitter's jump of phase counts for no more than this. */
  private static final int MAX_SWING_PER_MINUTE = 30 * Levels.UNIT;

  private int constantMillis;

  /** The present minute's length and change, and how many minutes came before it. */
  private int millis;

  private int change;
  private int minutes;

  /** The mean change in a minute, over the last few. */
  private int rate;

  // The same over a longer time, and then for advances alone and for retards alone.
  private int drift;
  private int advance;
  private int retard;
  private boolean unfit;

  boolean isFit() {
    return !unfit && constantMillis < CONSTANT_MILLIS;
  }

  void add(int step, boolean amplitudeChanged, int tickMillis) {
    if (step != 0) {
      constantMillis = 0;
    } else if (amplitudeChanged && constantMillis < CONSTANT_MILLIS) {
      constantMillis += tickMillis;
    }
    change += step;
    millis += tickMillis;
    if (millis > MINUTE_MILLIS - (tickMillis >> 1)) {
      closeMinute(Levels.limit((long) change * MINUTE_MILLIS / millis), tickMillis);
      change = 0;
      millis = 0;
    }
  }

  void transfer(StateCodec codec) {
    constantMillis = codec.added(constantMillis, 2 * CONSTANT_MILLIS);
    millis = codec.added(millis, MINUTE_MILLIS);
    change = codec.added(change);
    minutes = codec.added(minutes, SWINGING_MINUTES);
    rate = codec.added(rate);
    drift = codec.added(drift);
    advance = codec.added(advance);
    retard = codec.added(retard);
    unfit = codec.added(unfit ? 1 : 0, 1) != 0;
  }

  /** A verdict is left only well inside its limit, so that it does not flicker. */
  private void closeMinute(int perMinute, int tickMillis) {
    minutes = Math.min(minutes + 1, SWINGING_MINUTES);
    int swing = Levels.clamp(perMinute, MAX_SWING_PER_MINUTE);
    rate = Levels.toward(rate, perMinute, 1, Math.min(minutes, RACING_MINUTES));
    drift = Levels.toward(drift, perMinute, 1, minutes);
    advance = Levels.toward(minutes == 1 ? 0 : advance, Math.max(swing, 0), 1, SWINGING_MINUTES);
    retard = Levels.toward(minutes == 1 ? 0 : retard, Math.max(-swing, 0), 1, SWINGING_MINUTES);

    int thirds = unfit ? 2 : 3;
    unfit =
        Math.abs(rate) > RACING_PER_MINUTE / 3 * thirds
            || Math.abs(Levels.limit((long) drift * tickMillis / MINUTE_MILLIS))
                > RACING_PER_TICK / 3 * thirds
            || Math.min(advance, retard)
                > (unfit ? SWINGING_PER_MINUTE * 2 / 5 : SWINGING_PER_MINUTE);
  }
}
