package io.cornu.harness.station.record;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** Some of the minutes since 1970. A year takes 100 KB. */
public final class MinuteSet {
  private final Map<Long, BitSet> days = new HashMap<>();

  public boolean contains(long minute) {
    BitSet day = days.get(Math.floorDiv(minute, Means.BLOCK_BINS));
    return day != null && day.get(Math.floorMod(minute, Means.BLOCK_BINS));
  }

  /** The days since 1970 that have at least so many. */
  public LongStream daysWith(int minutes) {
    return days.keySet().stream()
        .mapToLong(day -> day)
        .filter(day -> days.get(day).cardinality() >= minutes);
  }

  void add(long first, long last) {
    for (long minute = first; minute <= last; minute++) {
      days.computeIfAbsent(
              Math.floorDiv(minute, Means.BLOCK_BINS), unused -> new BitSet(Means.BLOCK_BINS))
          .set(Math.floorMod(minute, Means.BLOCK_BINS));
    }
  }
}
