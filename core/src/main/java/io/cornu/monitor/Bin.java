package io.cornu.monitor;

/** Counts ticks into bins of about 20 s, or of one tick if that is longer. */
final class Bin {
  /** A longer hole is not bridged. */
  static final int MAX_HOLE_MILLIS = 300000;

  private static final int BIN_MILLIS = 20000;

  private int ticks;
  private int millis;
  private int usualMillis = BIN_MILLIS;
  private long endMillis;
  private boolean full;

  /** Takes a tick and the hole before it, and returns whether the bin is now full. */
  boolean add(Tick tick, int holeMillis) {
    if (full || ticks == 0) {
      ticks = 0;
      millis = 0;
      usualMillis =
          Math.max((BIN_MILLIS + tick.lengthMillis / 2) / tick.lengthMillis, 1) * tick.lengthMillis;
    }
    ticks++;
    millis += tick.lengthMillis + (holeMillis < MAX_HOLE_MILLIS ? holeMillis : MAX_HOLE_MILLIS);
    // A clock that jitters must not add a tick to the bin.
    full = millis + (tick.lengthMillis >> 1) >= usualMillis;
    endMillis = full ? tick.millis : endMillis;
    return full;
  }

  int ticks() {
    return ticks;
  }

  /** Its length, with any holes. */
  int millis() {
    return millis;
  }

  int usualMillis() {
    return usualMillis;
  }

  /** When the last full bin ended. */
  long endMillis() {
    return endMillis;
  }

  void transfer(StateCodec codec) {
    ticks = codec.next(ticks, 1024);
    millis = codec.next(millis, 2 * MAX_HOLE_MILLIS);
    usualMillis = Math.max(codec.next(usualMillis, Clock.MAX_CADENCE_MILLIS), BIN_MILLIS / 2);
    endMillis = codec.next(endMillis);
    full = codec.next(full);
  }
}
