package io.cornu.monitor;

/** Decides whether a renewed rise is a new flare. The first must have begun to fall, or be old. */
final class Retrigger {
  /** After 15 minutes, a renewed rise is a new flare. */
  private static final int OWN_RISE_MILLIS = 900000;

  private int ageMillis;
  private boolean armed;

  void restart() {
    ageMillis = 0;
    armed = false;
  }

  /**
   * @param trend positive while the signal moves the way that the flare took it
   * @param quickOdds the best odds for a flare at the quick scales
   */
  boolean begins(int stepMillis, int trend, int quickOdds, int threshold) {
    ageMillis = Math.min(ageMillis + stepMillis, OWN_RISE_MILLIS);
    armed |= trend < 0 || (ageMillis == OWN_RISE_MILLIS && quickOdds < threshold / 2);
    return armed && trend > 0 && quickOdds > threshold;
  }

  void transfer(StateCodec codec) {
    ageMillis = codec.next(ageMillis, OWN_RISE_MILLIS);
    armed = codec.next(armed);
  }
}
