package io.cornu.monitor;

/** Turns the caller's time stamps, which may jump either way, into steps that only go forward. */
final class Clock {
  static final int MAX_CADENCE_MILLIS = 60000;

  /** Any longer step counts as this long, so that sums of steps fit an int. */
  static final int LONG_MILLIS = 100000000;

  private static final int MIN_GAP_MILLIS = 10000;

  /** A clock that has not been set starts before 2001. */
  private static final long SET_MILLIS = 978307200000L;

  /** After a reset, a clock that is so far behind the state is not believed for so long. */
  private static final int DOUBT_MILLIS = 3600000;

  // Every stage reads these for every sample, and a call costs an interpreter six times as much.
  long nowMillis;

  /** From the previous sample to this one. */
  int stepMillis;

  boolean steppedBack;

  /** The median of the last three steps. */
  int cadenceMillis = MAX_CADENCE_MILLIS;

  /** The longest silence that is not yet an outage: a missing row or two is not. */
  int gapMillis = MAX_CADENCE_MILLIS * 7 / 2;

  private boolean started;
  private int lastStepMillis;
  private int stepBeforeMillis;

  /** While the caller's clock is doubted: how far it is behind, and for how much longer. */
  private long behindMillis;

  private int doubtMillis;
  private boolean restored;

  void advance(long timeMillis) {
    if (restored || doubtMillis > 0) {
      timeMillis = believed(timeMillis);
    }
    long previousMillis = started ? nowMillis : timeMillis;
    started = true;
    nowMillis = timeMillis;
    steppedBack = timeMillis < previousMillis;
    if (timeMillis <= previousMillis) {
      // The clock stood or stepped back, but the samples still came at their usual rate.
      stepMillis = lastStepMillis == 0 || !steppedBack ? 0 : cadenceMillis;
      return;
    }
    long step = timeMillis - previousMillis;
    stepMillis = step < 0 || step > LONG_MILLIS ? LONG_MILLIS : (int) step;
    if (stepMillis != lastStepMillis || stepMillis != stepBeforeMillis) {
      learn(Math.min(stepMillis, MAX_CADENCE_MILLIS));
    }
  }

  void transfer(StateCodec codec) {
    started = codec.next(started);
    nowMillis = codec.next(nowMillis);
    setCadence(codec.next(cadenceMillis, MAX_CADENCE_MILLIS));
    lastStepMillis = codec.next(lastStepMillis, MAX_CADENCE_MILLIS);
    stepBeforeMillis = codec.next(stepBeforeMillis, MAX_CADENCE_MILLIS);
    behindMillis = codec.next(behindMillis);
    doubtMillis = codec.next(doubtMillis, DOUBT_MILLIS);
    restored |= codec.isReading();
  }

  /** A board that wakes with a wrong clock counts on from its state, until the clock is set. */
  private long believed(long timeMillis) {
    boolean behind = nowMillis >= SET_MILLIS && timeMillis < nowMillis - DOUBT_MILLIS;
    if (behind && restored && (doubtMillis == 0 || timeMillis + behindMillis < nowMillis)) {
      behindMillis = nowMillis + cadenceMillis - timeMillis;
      doubtMillis = DOUBT_MILLIS;
    }
    restored = false;
    doubtMillis = behind ? Math.max(doubtMillis - cadenceMillis, 0) : 0;
    return doubtMillis > 0 ? timeMillis + behindMillis : timeMillis;
  }

  private void learn(int step) {
    lastStepMillis = lastStepMillis == 0 ? step : lastStepMillis;
    setCadence(
        Levels.median(step, lastStepMillis, stepBeforeMillis == 0 ? step : stepBeforeMillis));
    stepBeforeMillis = lastStepMillis;
    lastStepMillis = step;
  }

  private void setCadence(int millis) {
    cadenceMillis = millis;
    gapMillis = Math.max(MIN_GAP_MILLIS, millis * 7 / 2);
  }
}
