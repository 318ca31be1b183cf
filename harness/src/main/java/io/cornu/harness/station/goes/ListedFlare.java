package io.cornu.harness.station.goes;

import io.cornu.harness.station.replay.Flare;
import java.time.Duration;
import java.time.Instant;

/**
 * An X-ray flare of a list.
 *
 * @param peak the end, where the list gives no peak
 * @param nanowatts per square metre, on today's scale
 */
public record ListedFlare(Instant start, Instant peak, Instant end, int nanowatts) {
  /** A signal and a satellite do not see a flare begin at quite the same time. */
  private static final Duration SLACK = Duration.ofMinutes(10);

  public String goesClass() {
    return Flare.goesClass(nanowatts);
  }

  public boolean risesAt(Instant time) {
    return !time.isBefore(start.minus(SLACK)) && !time.isAfter(peak.plus(SLACK));
  }

  boolean lastsAt(Instant time) {
    return !time.isBefore(start) && !time.isAfter(end.plus(SLACK));
  }
}
