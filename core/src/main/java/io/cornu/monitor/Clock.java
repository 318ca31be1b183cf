package io.cornu.monitor;

/** Turns the caller's time stamps, which may jump either way, into steps that only go forward. */
final class Clock {
  static final int MAX_CADENCE_MILLIS = 60000;

  /** Any longer step counts as this long, so that sums of steps fit an int. */
  static final int LONG_MILLIS = 100000000;

  private static final int MIN_GAP_MILLIS = 10000;

  // A clock that has not been set counts from 1970, or from 2000 as many clock chips do.
  private static final long DAY_MILLIS = 86400000;
  private static final long START_OF_1971_MILLIS = 365 * DAY_MILLIS;
  private static final long START_OF_2000_MILLIS = 946684800000L;

  /** After a reset, a clock over an hour behind the state is ignored for up to an hour. */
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

  /** Whether a time is a date: not before 1971, and not in January 2000. */
  static boolean isSet(long timeMillis) {
    return timeMillis >= START_OF_1971_MILLIS
        && (timeMillis < START_OF_2000_MILLIS
            || timeMillis >= START_OF_2000_MILLIS + 31 * DAY_MILLIS);
  }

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
    boolean behind = isSet(nowMillis) && timeMillis < nowMillis - DOUBT_MILLIS;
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
