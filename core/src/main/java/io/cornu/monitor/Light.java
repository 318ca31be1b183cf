package io.cornu.monitor;

import io.cornu.propagation.Sunlight;

/** What the sun, or the caller's word, means for the bar that a rise must pass. */
final class Light {
  private static final int REFRESH_MILLIS = 120000;

  /** The cosine of the zenith angle at which {@link Sunlight}'s day begins, in hundredths. */
  private static final int DAWN_HUNDREDTHS = 7;

  /** Whether the caller says that sunrise or sunset lies across the path. */
  boolean twilight;

  /** Null if the monitor has no path. */
  Sunlight sun;

  /** A code of {@link Sunlight}. */
  int state = Sunlight.UNKNOWN;

  private long period = Long.MIN_VALUE;

  /** Looks at fixed times, so that a restored monitor sees what the saved one did. */
  void look(long nowMillis) {
    if (sun != null && nowMillis / REFRESH_MILLIS != period) {
      period = nowMillis / REFRESH_MILLIS;
      state = sun.at(period * REFRESH_MILLIS);
    }
  }

  boolean isDay() {
    return state == Sunlight.DAY && !twilight;
  }

  int barPercent() {
    if (twilight || state == Sunlight.TWILIGHT) {
      return Tuning.TWILIGHT_PERCENT;
    }
    if (state != Sunlight.DAY) {
      return state == Sunlight.NIGHT ? Tuning.NIGHT_PERCENT : Tuning.UNKNOWN_SUN_PERCENT;
    }
    int range = Tuning.HIGH_SUN_HUNDREDTHS - DAWN_HUNDREDTHS;
    int lack = Math.max(Tuning.HIGH_SUN_HUNDREDTHS - sun.lowestMillionths() / 10000, 0);
    return 100 + (Tuning.LOW_SUN_PERCENT - 100) * lack * lack / (range * range);
  }

  /** Whether a flare could show: by day, and if nothing is known. */
  boolean mayBeDay() {
    return (state == Sunlight.DAY || state == Sunlight.UNKNOWN) && !twilight;
  }
}
