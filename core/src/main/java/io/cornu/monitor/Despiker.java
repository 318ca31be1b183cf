package io.cornu.monitor;

/**
 * Takes the spike of a stroke of lightning out of amplitude and phase, by a median of three ticks.
 * That delays an edge by one tick, so slow ticks pass as they are.
 */
final class Despiker {
  /** Ticks under this length can wait for the median. */
  static final int MEDIAN_MILLIS = 7000;

  // The last tick as it came, and the one before it.
  private int amplitude1;
  private int amplitude2;
  private int phase1;
  private int phase2;
  private boolean started;

  /**
   * @param missingTicks how many ticks were lost before this one
   * @param broken whether it cannot be compared with the last
   */
  void despike(Tick tick, int missingTicks, boolean broken) {
    int amplitude = tick.amplitude;
    int phase = tick.phase;
    if (broken || !started) {
      started = true;
      amplitude1 = amplitude;
      amplitude2 = amplitude;
      phase1 = phase;
      phase2 = phase;
    }
    for (int left = missingTicks; left > 0; left--) {
      amplitude2 = amplitude1;
      phase2 = phase1;
      amplitude1 += (amplitude - amplitude1) / (left + 1);
      phase1 += (phase - phase1) / (left + 1);
    }
    if (tick.lengthMillis < MEDIAN_MILLIS) {
      tick.amplitude = Levels.median(amplitude2, amplitude1, amplitude);
      tick.phase = Levels.median(phase2, phase1, phase);
    }
    amplitude2 = amplitude1;
    amplitude1 = amplitude;
    phase2 = phase1;
    phase1 = phase;
  }

  void transfer(StateCodec codec) {
    started = codec.added(started ? 1 : 0, 1) != 0;
    amplitude1 = codec.added(amplitude1);
    amplitude2 = codec.added(amplitude2);
    phase1 = codec.added(phase1);
    phase2 = codec.added(phase2);
  }
}
