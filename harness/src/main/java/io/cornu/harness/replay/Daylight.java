package io.cornu.harness.replay;

import io.cornu.harness.input.Times;
import io.cornu.propagation.Path;
import io.cornu.propagation.Sunlight;
import java.util.Optional;

/** The core's sunlight, for logs, which may have no date and no path. */
public final class Daylight {
  private static final long REFRESH_MILLIS = 120000;

  private final Optional<Sunlight> sunlight;
  private long period = Long.MIN_VALUE;
  private int light;

  public Daylight(Optional<Path> path) {
    sunlight = path.map(Sunlight::new);
  }

  /** A code of {@link Sunlight}. */
  public int at(long timeMillis) {
    if (timeMillis / REFRESH_MILLIS != period) {
      period = timeMillis / REFRESH_MILLIS;
      light =
          timeMillis < Times.UNDATED_MILLIS || sunlight.isEmpty()
              ? Sunlight.UNKNOWN
              : sunlight.get().at(timeMillis);
    }
    return light;
  }
}
