package io.cornu.monitor;

/**
 * Judges a change that took about a minute, by what follows it. A transmitter holds its new power.
 * An impulsive flare begins to recover at once.
 */
final class QuickRise {
  /** A step recovers too, but it touches two bins of 20 s at most. */
  static final int LEAST_RUN_MILLIS = 30000;

  private static final int WATCH_MILLIS = 120000;

  /** The recovery must take back one part in so many, and be so many times the noise. */
  private static final int RECOVERY_PARTS = 4;

  private static final int RECOVERY_NOISES = 6;

  private int withheld;
  private int recovered;
  private int leftMillis;

  /** Starts to watch a change of which so much was withheld. */
  void watch(int amount) {
    withheld = amount;
    recovered = 0;
    leftMillis = WATCH_MILLIS;
  }

  void clear() {
    leftMillis = 0;
  }

  /**
   * Takes the next increment, and returns what was withheld if it now proves to be a flare.
   *
   * @param jumpLimit a larger increment is the transmitter's again
   */
  int release(int step, int binMillis, int noise, int jumpLimit) {
    if (leftMillis == 0) {
      return 0;
    }
    recovered += withheld > 0 ? -step : step;
    boolean jumped = Math.abs(step) > Math.max(jumpLimit, Math.abs(withheld) / RECOVERY_PARTS);
    boolean recovers =
        !jumped
            && recovered > Math.max(Math.abs(withheld) / RECOVERY_PARTS, RECOVERY_NOISES * noise);
    leftMillis = jumped || recovers ? 0 : Math.max(leftMillis - binMillis, 0);
    return recovers ? withheld : 0;
  }

  void transfer(StateCodec codec) {
    withheld = Levels.clamp(codec.added(withheld), Levels.MAX);
    recovered = codec.added(recovered);
    leftMillis = codec.added(leftMillis, WATCH_MILLIS);
  }
}
