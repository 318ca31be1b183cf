package io.cornu.harness.logs.order;

import io.cornu.harness.logs.format.Sample;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** What a channel has used: the spans of time that its rows covered, and its last row. */
public final class UsedRows {
  /** The monitor takes a row every minute or sooner, so a longer step is a gap. */
  private static final long GAP_MILLIS = 90000;

  private static final int MAX_SPANS = 1000;

  /** From each span's first time to its last. */
  private final NavigableMap<Long, long[]> spans = new TreeMap<>();

  /** The span that holds the last row, and the start of the next. Most rows need no more. */
  private long[] span = {Long.MAX_VALUE, Long.MIN_VALUE};

  private long nextSpanMillis = Long.MIN_VALUE;

  private Sample last;

  /** As they were saved. A hash of zero fits any row. */
  private long lastMillis = Long.MIN_VALUE;

  private int lastHash;
  private boolean repeating;

  /** For a state that knew only its first time and its last row. */
  public static UsedRows between(long firstMillis, long lastMillis, int lastHash) {
    UsedRows used = new UsedRows();
    if (lastMillis != Long.MIN_VALUE) {
      long first = firstMillis < lastMillis ? firstMillis : Long.MIN_VALUE;
      used.spans.put(first, new long[] {first, lastMillis});
    }
    used.lastMillis = lastMillis;
    used.lastHash = lastHash;
    return used;
  }

  public static UsedRows read(DataInput in) throws IOException {
    UsedRows used = new UsedRows();
    used.lastMillis = in.readLong();
    used.lastHash = in.readInt();
    used.repeating = in.readBoolean();
    for (int count = in.readInt(); count > 0; count--) {
      long[] span = {in.readLong(), in.readLong()};
      used.spans.put(span[0], span);
    }
    return used;
  }

  public void write(DataOutput out) throws IOException {
    out.writeLong(lastMillis);
    out.writeInt(lastHash());
    out.writeBoolean(repeating);
    out.writeInt(spans.size());
    for (long[] each : spans.values()) {
      out.writeLong(each[0]);
      out.writeLong(each[1]);
    }
  }

  public void add(Row row) {
    long millis = row.millis();
    last = row.sample();
    lastMillis = row.loggedMillis();
    repeating = contains(millis);
    if (repeating) {
      return;
    }
    if (millis < span[0] || millis >= nextSpanMillis || millis > span[1] + GAP_MILLIS) {
      Map.Entry<Long, long[]> before = spans.floorEntry(millis);
      if (before != null && millis <= before.getValue()[1] + GAP_MILLIS) {
        span = before.getValue();
      } else {
        closeShortestGapIfFull(millis);
        span = new long[] {millis, millis};
        spans.put(millis, span);
      }
      nextSpanMillis = Objects.requireNonNullElse(spans.higherKey(millis), Long.MAX_VALUE);
    }
    span[1] = millis;
  }

  /** The logged time of the last row; the least long if there is none. */
  public long lastMillis() {
    return lastMillis;
  }

  /** Of a row's time and values; never zero. */
  static int hash(Sample sample) {
    return Objects.hash(sample.timeMillis(), sample.amplitudeDecibels(), sample.phaseDegrees()) | 1;
  }

  UsedRows copy() {
    UsedRows copy = new UsedRows();
    spans.forEach((first, each) -> copy.spans.put(first, each.clone()));
    copy.lastMillis = lastMillis;
    copy.lastHash = lastHash();
    copy.repeating = repeating;
    return copy;
  }

  boolean contains(long millis) {
    if (millis >= span[0] && millis < nextSpanMillis) {
      return millis <= span[1];
    }
    Map.Entry<Long, long[]> before = spans.floorEntry(millis);
    return before != null && millis <= before.getValue()[1];
  }

  boolean isLast(Sample sample) {
    return sample.timeMillis() == lastMillis && (lastHash() == 0 || lastHash() == hash(sample));
  }

  /** Whether the last row's time had been used before, as after a clock's step back. */
  boolean isRepeating() {
    return repeating;
  }

  private int lastHash() {
    return last == null ? lastHash : hash(last);
  }

  /** Spares the gap that the given time lies in. */
  private void closeShortestGapIfFull(long sparedMillis) {
    if (spans.size() < MAX_SPANS) {
      return;
    }
    long[] previous = null;
    long[] left = null;
    long[] right = null;
    for (long[] each : spans.values()) {
      if (previous != null
          && (sparedMillis < previous[1] || sparedMillis > each[0])
          && (left == null || each[0] - previous[1] < right[0] - left[1])) {
        left = previous;
        right = each;
      }
      previous = each;
    }
    left[1] = spans.remove(right[0])[1];
  }
}
