package io.cornu.harness.logs.order;

import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.Sample;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Puts one channel's rows in order. A row passes four queues: rows with a doubtful time, a window
 * for sorting, placeholders that a later save may replace, and ready rows.
 */
final class ReorderBuffer {
  /** A row over five minutes from the last is doubted, until three follow it over five minutes. */
  static final long NEAR_MILLIS = 300000;

  private static final int CONFIRMING_ROWS = 3;
  private static final long DAY_MILLIS = 86400000;
  private static final long MINUTE_MILLIS = 60000;
  private static final int WINDOW_ROWS = 256;
  private static final int MAX_HELD_ROWS = 90000;
  private static final long NEVER = Long.MIN_VALUE;

  private final BiConsumer<Source, Note> notes;
  private final Runnable skips;
  private final List<Row> doubted = new ArrayList<>();
  private final Deque<Row> window = new ArrayDeque<>();
  private final Deque<Row> placeholders = new ArrayDeque<>();
  final Deque<Row> ready = new ArrayDeque<>();

  final RepeatFilter repeats;

  /** How many of the doubted rows came from an earlier log. */
  private int carriedRows;

  /** The logged time of the last row that was made ready, and of the last that was accepted. */
  private long settledMillis;

  private long previousMillis;

  /** Whether rows have been seen to share a time, and the usual step from one time to the next. */
  private boolean sharesTimes;

  private long spanMillis;

  ReorderBuffer(UsedRows used, BiConsumer<Source, Note> notes, Runnable skips) {
    repeats = new RepeatFilter(used.copy(), notes);
    settledMillis = used.lastMillis();
    previousMillis = settledMillis;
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
    carriedRows = doubted.size();
    repeats.changeLog();
  }

  void add(Row row) {
    long millis = row.loggedMillis();
    if (repeats.isRepeat(row, millis - previousMillis)) {
      skips.run();
      if (doubted.size() > carriedRows) {
        reject(doubted.subList(carriedRows, doubted.size()));
      }
      return;
    }
    if (!doubted.isEmpty() && !supportsDoubted(millis)) {
      reject(doubted);
    }
    if (doubted.isEmpty()
        && previousMillis != NEVER
        && Math.abs(millis - previousMillis) <= NEAR_MILLIS) {
      accept(row);
      return;
    }
    doubted.add(row);
    if (doubted.size() >= CONFIRMING_ROWS
        && (previousMillis == NEVER
            || millis - doubted.get(0).loggedMillis() >= NEAR_MILLIS
            || doubted.size() == MAX_HELD_ROWS)) {
      confirm();
    }
  }

  /** The logs have nothing more for now. */
  void pause() {
    sort(0, false);
    while (!placeholders.isEmpty() && !mayBeReplaced(placeholders.getFirst())) {
      settle(placeholders.removeFirst());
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
        reject(doubted);
      }
    }
    sort(0, true);
    pause();
    while (!placeholders.isEmpty() && !resumable) {
      settle(placeholders.removeFirst());
    }
  }

  private boolean supportsDoubted(long millis) {
    long first = doubted.get(0).loggedMillis();
    return millis >= first - NEAR_MILLIS
        && (first > previousMillis || millis < previousMillis - NEAR_MILLIS);
  }

  /** Takes the rows out of the list. Those of a repeated block are only counted. */
  private void reject(List<Row> rows) {
    for (Row row : rows) {
      if (repeats.used.contains(row.loggedMillis())) {
        skips.run();
      }
    }
    List<Row> unused =
        rows.stream().filter(row -> !repeats.used.contains(row.loggedMillis())).toList();
    if (!unused.isEmpty()) {
      Instant time = Instant.ofEpochMilli(unused.get(0).loggedMillis());
      notes.accept(
          unused.get(0).source(),
          Note.of(
              unused.size() == 1
                  ? "a row dated " + time + " is far from its neighbours, and is skipped"
                  : unused.size()
                      + " rows dated from "
                      + time
                      + " are far from their neighbours, and are skipped"));
    }
    rows.clear();
    carriedRows = doubted.size();
  }

  /** Only the first is confirmed. Those after it are judged in their turn. */
  private void confirm() {
    List<Row> rows = List.copyOf(doubted);
    doubted.clear();
    carriedRows = 0;
    Row first = rows.get(0);
    if (first.loggedMillis() < previousMillis) {
      long minutes = (previousMillis - first.loggedMillis()) / MINUTE_MILLIS;
      notes.accept(
          first.source(),
          Note.of(
              "the time stepped back from "
                  + Instant.ofEpochMilli(previousMillis)
                  + " to about "
                  + Instant.ofEpochMilli(first.loggedMillis())
                  + (minutes > 56 && minutes <= 60 ? "; if it is local time, give --zone" : "")));
      end(false);
      settledMillis = first.loggedMillis() - 1;
      repeats.confirmStepBack();
    }
    accept(first);
    rows.subList(1, rows.size()).forEach(this::add);
  }

  private void accept(Row row) {
    previousMillis = row.loggedMillis();
    repeats.accept(row);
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

  /** Passes on all but the newest rows of the window, those of one time together. */
  private void sort(int keptRows, boolean closing) {
    while (window.size() > keptRows) {
      Row first = window.getFirst();
      boolean mayGrow =
          window.getLast().loggedMillis() == first.loggedMillis() && window.size() < MAX_HELD_ROWS;
      if (mayGrow && !closing && (sharesTimes || window.size() > 1)) {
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
            >= (sharesTimes ? 1 : 2)) {
      sharesTimes = true;
      count = group.size();
      notes.accept(
          first.source(),
          Note.of(
              "several rows have the same time, so they are spread evenly up to the next; the log may have lost its seconds"));
    }
    for (int i = 0; i < group.size(); i++) {
      if (i >= count) {
        leaveOut(group.get(i), count > 0);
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

  private void leaveOut(Row row, boolean hasTwin) {
    if (hasTwin || repeats.used.contains(row.loggedMillis())) {
      skips.run();
    } else {
      notes.accept(
          row.source(),
          Note.warning(
              "rows of "
                  + row.sample().channel().name()
                  + " came just after later ones had been used, and are skipped"));
    }
  }

  private void pass(Row row) {
    while (!placeholders.isEmpty() && placeholders.getLast().millis() >= row.millis()) {
      placeholders.removeLast();
    }
    placeholders.addLast(row);
    for (int kept = mayBeReplaced(row) ? MAX_HELD_ROWS : 0; placeholders.size() > kept; ) {
      settle(placeholders.removeFirst());
    }
  }

  private void settle(Row row) {
    settledMillis = row.loggedMillis();
    repeats.used.add(row);
    ready.addLast(row);
  }

  /** Some loggers save the whole day, with zeros for what is still to come. */
  private static boolean mayBeReplaced(Row row) {
    Sample sample = row.sample();
    return sample.isPlaceholder() && sample.timeMillis() > row.source().lastRealMillis;
  }
}
