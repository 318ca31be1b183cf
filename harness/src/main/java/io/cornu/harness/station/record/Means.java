package io.cornu.harness.station.record;

import io.cornu.harness.io.input.Period;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * A signal's means in equal bins of time, which are numbered from 1970 and centred on their times.
 * They are kept in blocks, and a block of minutes is a day.
 */
public final class Means {
  public static final int BLOCK_BINS = 1440;

  private final long binMillis;

  /** No later bin has been dropped. */
  long droppedBin = Long.MIN_VALUE;

  private final NavigableMap<Long, Block> blocks = new TreeMap<>();
  private long bin = Long.MIN_VALUE;
  private Block block;
  private int amplitudes;
  private int phases;

  /** The phase grows without end, and needs the digits. */
  private static final class Block {
    final float[] decibels = new float[BLOCK_BINS];
    final double[] degrees = new double[BLOCK_BINS];

    Block() {
      Arrays.fill(decibels, Float.NaN);
      Arrays.fill(degrees, Double.NaN);
    }
  }

  Means(long binMillis) {
    this.binMillis = binMillis;
  }

  public long binOf(long millis) {
    return Math.floorDiv(millis + binMillis / 2, binMillis);
  }

  /** NaN where there is none. */
  public double get(Quantity quantity, long at) {
    Block own = blocks.get(Math.floorDiv(at, BLOCK_BINS));
    int index = Math.floorMod(at, BLOCK_BINS);
    return own == null
        ? Double.NaN
        : quantity == Quantity.PHASE ? own.degrees[index] : own.decibels[index];
  }

  /** Of the bins that have a mean. */
  public long[] times(Period period) {
    return LongStream.rangeClosed(binOf(period.firstMillis()), binOf(period.lastMillis()))
        .filter(at -> !Double.isNaN(get(Quantity.AMPLITUDE, at)))
        .map(at -> at * binMillis)
        .toArray();
  }

  public NavigableSet<Long> blocks() {
    return blocks.navigableKeySet();
  }

  /**
   * A new block takes the place of the oldest ones beyond the limit, but never of its neighbour.
   */
  void add(long millis, double decibels, double degrees, int maxBlocks) {
    if (binOf(millis) != bin) {
      bin = binOf(millis);
      long number = Math.floorDiv(bin, BLOCK_BINS);
      block = blocks.computeIfAbsent(number, unused -> new Block());
      while (blocks.size() > maxBlocks) {
        long oldest =
            Math.abs(blocks.firstKey() - number) > 1
                ? blocks.firstKey()
                : blocks.higherKey(number + 1);
        blocks.remove(oldest);
        droppedBin = Math.max(droppedBin, (oldest + 1) * BLOCK_BINS);
      }
      amplitudes = 0;
      phases = 0;
    }
    int at = Math.floorMod(bin, BLOCK_BINS);
    block.decibels[at] = (float) mean(block.decibels[at], decibels, ++amplitudes);
    if (!Double.isNaN(degrees)) {
      block.degrees[at] = mean(block.degrees[at], degrees, ++phases);
    }
  }

  private static double mean(double before, double value, int count) {
    return count == 1 ? value : before + (value - before) / count;
  }
}
