package io.cornu.harness.station.replay;

import io.cornu.harness.io.input.Times;
import io.cornu.propagation.Path;
import io.cornu.propagation.Sunlight;
import java.util.Optional;

/** The light on a channel's path. It is unknown for a log without a date or a path. */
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
