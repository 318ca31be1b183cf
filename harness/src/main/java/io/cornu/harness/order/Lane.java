package io.cornu.harness.order;

import io.cornu.harness.recording.Sample;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The sequencer's rules for one channel. A row may wait in four places, in this order: while its
 * time is doubted, in a window for sorting, while it is a blank that may yet be replaced, and
 * ready.
 */
final class Lane {
  /** A row further than this from the last is doubted, until so many follow it over so long. */
  private static final long NEAR_MILLIS = 300000;

  private static final int CONFIRMING_ROWS = 3;
  private static final long DAY_MILLIS = 86400000;
  private static final long MINUTE_MILLIS = 60000;
  private static final int WINDOW_ROWS = 256;
  private static final int MAX_HELD_ROWS = 90000;
  private static final long NEVER = Long.MIN_VALUE;

  private final BiConsumer<Source, String> notes;
  private final Runnable skips;
  private final List<Row> doubted = new ArrayList<>();
  private final Deque<Row> window = new ArrayDeque<>();
  private final Deque<Row> blanks = new ArrayDeque<>();
  final Deque<Row> ready = new ArrayDeque<>();

  /**
   * A print of one row in each minute of eleven days, to tell a repeated block from a clock's step.
   */
  private final int[] prints = new int[1 << 14];

  private long printedMinute = NEVER;

  /** The logged time of the last row that was made ready, and of the last that was believed. */
  private long settledMillis;

  private long previousMillis;
  private boolean overlapping;

  /** Whether rows have been seen to share a time, and the usual step from one time to the next. */
  private boolean crowded;

  private long spanMillis;

  Lane(long seenMillis, BiConsumer<Source, String> notes, Runnable skips) {
    settledMillis = seenMillis;
    previousMillis = seenMillis;
    this.notes = notes;
    this.skips = skips;
  }

  long settledMillis() {
    return settledMillis;
  }

  boolean isDoubting() {
    return !doubted.isEmpty();
  }

  /** What comes next is from another log, or from the start of this one: it may overlap. */
  void changeLog() {
    sort(0, true);
    previousMillis = settledMillis;
    overlapping = true;
  }

  void add(Row row) {
    long millis = row.loggedMillis();
    if (overlapping && millis <= settledMillis) {
      skips.run();
      return;
    }
    overlapping = false;
    if (!doubted.isEmpty() && !supportsDoubted(millis)) {
      reject();
    }
    if (doubted.isEmpty()
        && previousMillis != NEVER
        && Math.abs(millis - previousMillis) <= NEAR_MILLIS) {
      believe(row);
      return;
    }
    doubted.add(row);
    if (millis < previousMillis && prints[slot(millis)] == Bookmark.of(row.sample()).print()) {
      doubted.forEach(repeated -> skips.run());
      doubted.clear();
      changeLog();
    } else if (doubted.size() >= CONFIRMING_ROWS
        && (previousMillis == NEVER
            || millis - doubted.get(0).loggedMillis() >= NEAR_MILLIS
            || doubted.size() == MAX_HELD_ROWS)) {
      confirm();
    }
  }

  /** The logs have nothing more for now. */
  void pause() {
    sort(0, false);
    while (!blanks.isEmpty() && !mayBeReplaced(blanks.getFirst())) {
      settle(blanks.removeFirst());
    }
  }

  /**
   * The logs have ended. What a later run could judge better is left to it, if there will be one.
   */
  void end(boolean resumable) {
    while (!doubted.isEmpty() && (!resumable || previousMillis == NEVER)) {
      long jumpMillis = doubted.get(0).loggedMillis() - previousMillis;
      if (previousMillis == NEVER
          || doubted.size() >= CONFIRMING_ROWS
          || (jumpMillis > 0 && jumpMillis <= DAY_MILLIS)) {
        confirm();
      } else {
        reject();
      }
    }
    sort(0, true);
    pause();
    while (!blanks.isEmpty() && !resumable) {
      settle(blanks.removeFirst());
    }
  }

  private boolean supportsDoubted(long millis) {
    long first = doubted.get(0).loggedMillis();
    return millis >= first - NEAR_MILLIS
        && (first > previousMillis || millis < previousMillis - NEAR_MILLIS);
  }

  private void reject() {
    Row first = doubted.get(0);
    notes.accept(
        first.source(),
        "a row dated "
            + Instant.ofEpochMilli(first.loggedMillis())
            + " is far from its neighbours, and is skipped");
    doubted.clear();
  }

  /** Only the first is confirmed. Those after it are judged in their turn. */
  private void confirm() {
    List<Row> rows = List.copyOf(doubted);
    doubted.clear();
    Row first = rows.get(0);
    if (first.loggedMillis() < previousMillis) {
      long minutes = (previousMillis - first.loggedMillis()) / MINUTE_MILLIS;
      notes.accept(
          first.source(),
          "the time stepped back from "
              + Instant.ofEpochMilli(previousMillis)
              + " to about "
              + Instant.ofEpochMilli(first.loggedMillis())
              + (minutes > 56 && minutes <= 60 ? "; if it is local time, give --zone" : ""));
      end(false);
      settledMillis = first.loggedMillis() - 1;
    }
    believe(first);
    rows.subList(1, rows.size()).forEach(this::add);
  }

  private void believe(Row row) {
    previousMillis = row.loggedMillis();
    if (previousMillis / MINUTE_MILLIS != printedMinute) {
      printedMinute = previousMillis / MINUTE_MILLIS;
      prints[slot(previousMillis)] = Bookmark.of(row.sample()).print();
    }
    insert(row);
    sort(WINDOW_ROWS, false);
  }

  private void insert(Row row) {
    if (window.isEmpty() || window.getLast().loggedMillis() <= row.loggedMillis()) {
      window.addLast(row);
    } else {
      Deque<Row> overtaken = new ArrayDeque<>();
      while (!window.isEmpty() && window.getLast().loggedMillis() > row.loggedMillis()) {
        overtaken.addFirst(window.removeLast());
      }
      window.addLast(row);
      window.addAll(overtaken);
    }
  }

  /** Passes on all but so many rows of the window, those of one time together. */
  private void sort(int keptRows, boolean closing) {
    while (window.size() > keptRows) {
      Row first = window.getFirst();
      boolean mayGrow =
          window.getLast().loggedMillis() == first.loggedMillis() && window.size() < MAX_HELD_ROWS;
      if (mayGrow && !closing && (crowded || window.size() > 1)) {
        return;
      }
      List<Row> group = new ArrayList<>(1);
      while (!window.isEmpty() && window.getFirst().loggedMillis() == first.loggedMillis()) {
        group.add(window.removeFirst());
      }
      long stepMillis =
          window.isEmpty() ? 0 : window.getFirst().loggedMillis() - first.loggedMillis();
      spanMillis = stepMillis > 0 && stepMillis <= MINUTE_MILLIS ? stepMillis : spanMillis;
      spread(group);
    }
  }

  /** Two rows of one time are a repeat or a clock's jitter. More have lost their seconds. */
  private void spread(List<Row> group) {
    Row first = group.get(0);
    int count = first.loggedMillis() > settledMillis ? 1 : 0;
    if (count == 1
        && group.size() > 1
        && spanMillis > 0
        && group.stream().filter(row -> !row.sample().equals(first.sample())).count()
            >= (crowded ? 1 : 2)) {
      crowded = true;
      count = group.size();
      notes.accept(
          first.source(),
          "several rows have the same time, so they are spread evenly up to the next; the log may have lost its seconds");
    }
    for (int i = 0; i < group.size(); i++) {
      if (i >= count) {
        skips.run();
      } else {
        pass(
            i == 0
                ? first
                : new Row(
                    first.source(),
                    group.get(i).sample(),
                    first.millis() + spanMillis * i / count));
      }
    }
  }

  private void pass(Row row) {
    while (!blanks.isEmpty() && blanks.getLast().millis() >= row.millis()) {
      blanks.removeLast();
    }
    blanks.addLast(row);
    for (int kept = mayBeReplaced(row) ? MAX_HELD_ROWS : 0; blanks.size() > kept; ) {
      settle(blanks.removeFirst());
    }
  }

  private void settle(Row row) {
    settledMillis = row.loggedMillis();
    ready.addLast(row);
  }

  /** Some loggers save the whole day, with zeros for what is still to come. */
  private static boolean mayBeReplaced(Row row) {
    Sample sample = row.sample();
    return sample.isBlank() && sample.timeMillis() > row.source().lastRealMillis;
  }

  private int slot(long millis) {
    return (int) ((millis / MINUTE_MILLIS) & (prints.length - 1));
  }
}
