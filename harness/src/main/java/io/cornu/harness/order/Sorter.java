package io.cornu.harness.order;

import io.cornu.harness.recording.Sample;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Holds a few hundred samples back, so that rows a little out of order can take their place. */
final class Sorter {
  private static final int HELD_SAMPLES = 256;

  /** A row this far ahead of the rows on both sides of it has a wrong time. */
  private static final long WILD_MILLIS = 3600000;

  private final Spreader next;
  private final Consumer<String> notes;
  private final Deque<Sample> held = new ArrayDeque<>();
  private final Deque<Sample> overtaken = new ArrayDeque<>();
  private long passedMillis = Long.MIN_VALUE;

  Sorter(Spreader next, Consumer<String> notes) {
    this.next = next;
    this.notes = notes;
  }

  void add(Sample sample) {
    if (sample.timeMillis() < passedMillis) {
      // Too far back to be sorted: the clock has stepped, or rows are repeated, or another
      // station's begin.
      flush();
      passedMillis = Long.MIN_VALUE;
    }
    while (!held.isEmpty() && held.getLast().timeMillis() > sample.timeMillis()) {
      overtaken.addFirst(held.removeLast());
    }
    if (!overtaken.isEmpty()
        && !held.isEmpty()
        && overtaken.getFirst().timeMillis() - sample.timeMillis() > WILD_MILLIS
        && overtaken.getFirst().timeMillis() == overtaken.getLast().timeMillis()) {
      notes.accept(
          "a row dated "
              + Instant.ofEpochMilli(overtaken.getFirst().timeMillis())
              + " is far from its neighbours, and is skipped");
      overtaken.clear();
    }
    held.addLast(sample);
    while (!overtaken.isEmpty()) {
      held.addLast(overtaken.removeFirst());
    }
    if (held.size() > HELD_SAMPLES) {
      pass();
    }
  }

  void flush() {
    while (!held.isEmpty()) {
      pass();
    }
    next.flush();
  }

  private void pass() {
    passedMillis = held.getFirst().timeMillis();
    next.add(held.removeFirst());
  }
}
