package io.cornu.monitor;

/**
 * Decides when a flare on top of another is a new one: once the first has turned, or gone stale.
 */
final class Encore {
  /** So long after its flag a flare has passed its steepest, and a new steepening is another. */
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
