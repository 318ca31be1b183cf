package io.cornu.harness.replay;

import io.cornu.harness.input.Times;
import io.cornu.propagation.Path;
import io.cornu.propagation.Sunlight;

/** The core's sunlight, for logs, which may have no date. */
final class Daylight {

  private static final long REFRESH_MILLIS = 120000;

  private final Sunlight sunlight;
  private long period = Long.MIN_VALUE;
  private int light;

  Daylight(Path path) {
    sunlight = new Sunlight(path);
  }

  /** A code of {@link Sunlight}. */
  int at(long timeMillis) {
    if (timeMillis / REFRESH_MILLIS != period) {
      period = timeMillis / REFRESH_MILLIS;
      light = timeMillis < Times.UNDATED_MILLIS ? Sunlight.UNKNOWN : sunlight.at(timeMillis);
    }
    return light;
  }
}
