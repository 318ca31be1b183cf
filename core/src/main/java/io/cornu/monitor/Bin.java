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

  /** Takes a tick and the hole before it, and returns whether the bin is now full. */
  boolean add(Tick tick, int holeMillis) {
    if (isFull()) {
      ticks = 0;
      millis = 0;
    }
    ticks++;
    millis += tick.lengthMillis + Math.min(holeMillis, MAX_HOLE_MILLIS);
    usualMillis =
        Math.max((BIN_MILLIS + tick.lengthMillis / 2) / tick.lengthMillis, 1) * tick.lengthMillis;
    endMillis = isFull() ? tick.millis : endMillis;
    return isFull();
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

  boolean isFull() {
    return millis >= usualMillis - usualMillis / 40;
  }

  void transfer(StateCodec codec) {
    ticks = codec.next(ticks, 1024);
    millis = codec.next(millis, 2 * MAX_HOLE_MILLIS);
    usualMillis = Math.max(codec.next(usualMillis, Clock.MAX_CADENCE_MILLIS), BIN_MILLIS / 2);
    endMillis = codec.next(endMillis);
  }
}
