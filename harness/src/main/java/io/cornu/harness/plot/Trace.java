package io.cornu.harness.plot;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A signal of any length in fixed memory: the extremes of each span of time. Spans widen as it
 * grows.
 */
public final class Trace {
  private final NavigableMap<Long, Span> spans = new TreeMap<>();
  private final int capacity;
  private long widthMillis;

  /** The least and the greatest of some values; NaN if there were none. */
  public record Range(double low, double high) {
    static final Range NONE = new Range(Double.NaN, Double.NaN);

    static Range of(double value) {
      return Double.isFinite(value) ? new Range(value, value) : NONE;
    }

    public boolean isEmpty() {
      return Double.isNaN(low);
    }

    public Range with(Range other) {
      return isEmpty()
          ? other
          : other.isEmpty()
              ? this
              : new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    public Range less(double offset) {
      return new Range(low - offset, high - offset);
    }
  }

  /** The samples from one time to another. */
  public record Span(long firstMillis, long lastMillis, Range amplitude, Range phase) {
    Span with(Span other) {
      return new Span(
          Math.min(firstMillis, other.firstMillis),
          Math.max(lastMillis, other.lastMillis),
          amplitude.with(other.amplitude),
          phase.with(other.phase));
    }
  }

  Trace(int capacity, long finestMillis) {
    this.capacity = capacity;
    widthMillis = finestMillis;
  }

  public List<Span> spans() {
    return List.copyOf(spans.values());
  }

  void add(Span span) {
    spans.merge(Math.floorDiv(span.firstMillis, widthMillis), span, Span::with);
    if (spans.size() > capacity) {
      List<Span> finer = spans();
      spans.clear();
      widthMillis *= 2;
      finer.forEach(this::add);
    }
  }

  /** Forgets all that lies outside these times. */
  void keep(long fromMillis, long toMillis) {
    spans.headMap(Math.floorDiv(fromMillis, widthMillis)).clear();
    spans.tailMap(Math.floorDiv(toMillis, widthMillis), false).clear();
  }
}
