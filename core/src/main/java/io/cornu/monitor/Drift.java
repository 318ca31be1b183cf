package io.cornu.monitor;

/** The steady run of a phase, from an oscillator that is off its frequency. */
final class Drift {
  private static final int MEMORY_MILLIS = 7200000;

  /** A drifting phase that stands still for two minutes has been locked, as to GPS. */
  private static final int LOCK_MILLIS = 120000;

  /** The mean rate, and the mean distance of the rate from that. */
  private int mean;

  private int scatter;
  private int stillMillis;

  /** The mean rate if it has been steady, and otherwise zero: the ionosphere's is no drift. */
  int rate() {
    return Levels.clamp(2 * Levels.shrink(mean, scatter + scatter / 2), Math.abs(mean));
  }

  /** Whether the drift seems to have stopped. That looks like a flare, and is none. */
  boolean isPaused() {
    return stillMillis > 0;
  }

  /**
   * Takes the last bin's rate and its noise, and returns whether the drift has now stopped for
   * good.
   */
  boolean learn(int rate, int noiseRate, Slopes slopes, int binMillis, int ageMillis) {
    int quarter = Math.abs(rate()) / 4;
    boolean still = Math.abs(quarter > noiseRate ? rate : slopes.slope(1)) < quarter;
    stillMillis = still ? stillMillis + binMillis : 0;
    if (stillMillis >= LOCK_MILLIS) {
      mean = 0;
      stillMillis = 0;
      return true;
    }
    if (!still) {
      // A slow slope, so that the start of a flare that is not yet flagged adds little.
      int memoryMillis = Math.min(ageMillis + binMillis, MEMORY_MILLIS);
      mean = Levels.toward(mean, slopes.slope(3), binMillis, memoryMillis / 2);
      scatter = Levels.toward(scatter, Math.abs(slopes.slope(3) - mean), binMillis, memoryMillis);
    }
    return false;
  }

  /** While a flare hides the drift, nothing is known of a pause. */
  void rest() {
    stillMillis = 0;
  }

  void transfer(StateCodec codec) {
    mean = codec.next(mean);
    scatter = codec.next(scatter, Levels.MAX);
    stillMillis = codec.next(stillMillis, LOCK_MILLIS);
  }
}
