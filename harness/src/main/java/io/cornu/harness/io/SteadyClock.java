package io.cornu.harness.io;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;

/**
 * Makes a clock that never jumps. A small computer's own is often set long after a service starts,
 * which must neither end a wait nor prolong it.
 */
public final class SteadyClock {
  private SteadyClock() {}

  public static Clock start() {
    Instant start = Instant.now();
    long startNanos = System.nanoTime();
    InstantSource steady = () -> start.plusNanos(System.nanoTime() - startNanos);
    return steady.withZone(ZoneOffset.UTC);
  }
}
