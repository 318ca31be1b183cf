package io.cornu.harness.io.input;

import java.time.Instant;

/** From one time to another, both included, in milliseconds since 1970. */
public record Period(long firstMillis, long lastMillis) {
  /** Far enough from the ends of a long that days can be added to it. */
  public static final Period ALWAYS = new Period(Long.MIN_VALUE / 4, Long.MAX_VALUE / 4);

  public static final Period NEVER = new Period(ALWAYS.lastMillis, ALWAYS.firstMillis);

  public static Period of(Instant first, Instant last) {
    return new Period(first.toEpochMilli(), last.toEpochMilli());
  }

  public static Period ofDay(long daysSince1970) {
    return new Period(daysSince1970 * Times.DAY_MILLIS, (daysSince1970 + 1) * Times.DAY_MILLIS);
  }

  public boolean contains(long millis) {
    return millis >= firstMillis && millis <= lastMillis;
  }

  public boolean contains(Instant time) {
    return contains(time.toEpochMilli());
  }

  public boolean isEmpty() {
    return lastMillis < firstMillis;
  }

  public boolean overlaps(Period other) {
    return !within(other).isEmpty();
  }

  public long lengthMillis() {
    return lastMillis - firstMillis;
  }

  public Period including(long millis) {
    return contains(millis)
        ? this
        : new Period(Math.min(firstMillis, millis), Math.max(lastMillis, millis));
  }

  public Period within(Period other) {
    return new Period(
        Math.max(firstMillis, other.firstMillis), Math.min(lastMillis, other.lastMillis));
  }

  public Period widened(long beforeMillis, long afterMillis) {
    return new Period(firstMillis - beforeMillis, lastMillis + afterMillis);
  }
}
