package io.cornu.monitor;

/** Notices that wait for the caller. One sample makes at most four; beyond that, the oldest go. */
final class EventQueue {
  private static final int CAPACITY = 4;

  private final long[] notices = new long[CAPACITY * Event.PACKED_LONGS];
  private int first;
  private int count;

  /** Opens an event whose start and peak are set. */
  void flag(Event event, int kind, long nowMillis) {
    event.kind = (byte) kind;
    event.open = true;
    event.flaggedMillis = Math.max(nowMillis, event.startMillis);
    event.endMillis = event.flaggedMillis;
    add(event);
  }

  /** Ends an event, if it is open, and never before its flag. */
  void end(Event event, long endMillis) {
    if (event.open) {
      event.open = false;
      event.endMillis = Math.max(endMillis, Math.max(event.peakMillis, event.flaggedMillis));
      add(event);
    }
  }

  boolean poll(Event into) {
    if (count == 0) {
      return false;
    }
    into.unpack(notices, first * Event.PACKED_LONGS);
    dropFirst();
    return true;
  }

  void transfer(StateCodec codec) {
    first = codec.next(first, CAPACITY - 1);
    count = codec.next(count, CAPACITY);
    for (int i = 0; i < notices.length; i++) {
      notices[i] = codec.next(notices[i]);
    }
  }

  private void add(Event event) {
    if (count == CAPACITY) {
      dropFirst();
    }
    event.pack(notices, (first + count) % CAPACITY * Event.PACKED_LONGS);
    count++;
  }

  private void dropFirst() {
    first = (first + 1) % CAPACITY;
    count--;
  }
}
