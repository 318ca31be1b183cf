package io.cornu.monitor;

/** Turns the caller's time stamps, which may jump either way, into steps that only go forward. */
final class Clock {
  private static final int MIN_GAP_MILLIS = 10000;
  static final int MAX_CADENCE_MILLIS = 60000;

  /** Any longer step counts as this long, so that sums of steps fit an int. */
  static final int LONG_MILLIS = 100000000;

  long nowMillis;
  long previousMillis;

  /** From the previous sample to this one. */
  int stepMillis;

  /** The median of the last three steps. */
  int cadenceMillis = MAX_CADENCE_MILLIS;

  /** The longest silence that is not yet an outage: a missing row or two is not. */
  int gapMillis = MAX_CADENCE_MILLIS * 7 / 2;

  private boolean started;
  private int lastStepMillis;
  private int stepBeforeMillis;

  void advance(long timeMillis) {
    previousMillis = started ? nowMillis : timeMillis;
    nowMillis = timeMillis;
    if (timeMillis <= previousMillis) {
      // The clock stood or stepped back, but the samples still came at their usual rate.
      stepMillis = lastStepMillis == 0 || timeMillis == previousMillis ? 0 : cadenceMillis;
      started = true;
      return;
    }
    long step = timeMillis - previousMillis;
    stepMillis = step < 0 || step > LONG_MILLIS ? LONG_MILLIS : (int) step;
    int usual = Math.min(stepMillis, MAX_CADENCE_MILLIS);
    if (usual == lastStepMillis && usual == stepBeforeMillis) {
      return;
    }
    if (lastStepMillis == 0) {
      lastStepMillis = usual;
    }
    cadenceMillis =
        Levels.median(usual, lastStepMillis, stepBeforeMillis == 0 ? usual : stepBeforeMillis);
    stepBeforeMillis = lastStepMillis;
    lastStepMillis = usual;
    setGap();
  }

  private void setGap() {
    gapMillis = Math.max(MIN_GAP_MILLIS, cadenceMillis * 7 / 2);
  }

  void transfer(StateCodec codec) {
    started = codec.next(started);
    nowMillis = codec.next(nowMillis);
    cadenceMillis = codec.next(cadenceMillis, MAX_CADENCE_MILLIS);
    lastStepMillis = codec.next(lastStepMillis, MAX_CADENCE_MILLIS);
    stepBeforeMillis = codec.next(stepBeforeMillis, MAX_CADENCE_MILLIS);
    setGap();
  }
}
