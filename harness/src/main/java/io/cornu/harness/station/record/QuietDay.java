package io.cornu.harness.station.record;

import io.cornu.harness.io.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The quiet-day curve: the median of the ten logged days before, without their flares. */
public final class QuietDay {
  /** The curve is taken in steps of so many minutes, which also smooths it. */
  private static final int STEP_MINUTES = 10;

  static final int DAYS = 10;
  private static final int LEAST_DAYS = 2;

  private QuietDay() {}

  /** The middle of each step. */
  public static long[] times(long day) {
    return IntStream.range(0, Means.BLOCK_BINS / STEP_MINUTES)
        .mapToLong(step -> 60000 * minute(day, step))
        .toArray();
  }

  /** For each step; NaN where there is none. */
  public static double[] of(Signal signal, Quantity quantity, long day) {
    List<Long> before =
        signal.minutes.blocks().subSet(day - 3 * DAYS, true, day, false).descendingSet().stream()
            .limit(DAYS)
            .toList();
    double[] curve = new double[Means.BLOCK_BINS / STEP_MINUTES];
    Arrays.setAll(
        curve,
        step -> {
          double[] known =
              before.stream()
                  .mapToDouble(other -> undisturbed(signal, quantity, minute(other, step)))
                  .filter(Double::isFinite)
                  .toArray();
          return known.length < LEAST_DAYS ? Double.NaN : Statistics.median(Arrays.stream(known));
        });
    if (quantity == Quantity.AMPLITUDE) {
      // The days that count change from step to step. A running median takes those jumps out.
      return IntStream.range(0, curve.length)
          .mapToDouble(
              step ->
                  Statistics.median(
                      Arrays.stream(
                          curve, Math.max(step - 2, 0), Math.min(step + 3, curve.length))))
          .toArray();
    }
    // A phase has no level of its own, so its curve is built from changes and laid over the day's.
    double level = 0;
    double usualChange = Statistics.median(Arrays.stream(curve));
    for (int step = 0; step < curve.length; step++) {
      double change = curve[step];
      curve[step] = level + change / 2;
      level += Double.isNaN(change) ? usualChange : change;
    }
    double offset =
        Statistics.median(
            IntStream.range(0, curve.length)
                .filter(step -> !signal.disturbed.contains(minute(day, step)))
                .mapToDouble(
                    step -> signal.minutes.get(quantity, minute(day, step)) - curve[step]));
    return Arrays.stream(curve).map(value -> value + offset).toArray();
  }

  private static long minute(long day, int step) {
    return day * Means.BLOCK_BINS + (long) step * STEP_MINUTES + STEP_MINUTES / 2;
  }

  private static double undisturbed(Signal signal, Quantity quantity, long minute) {
    long first = minute - STEP_MINUTES / 2;
    long last = minute + STEP_MINUTES / 2;
    if (signal.disturbed.contains(first) || signal.disturbed.contains(last)) {
      return Double.NaN;
    }
    return quantity == Quantity.PHASE
        ? signal.minutes.get(quantity, last) - signal.minutes.get(quantity, first)
        : Statistics.median(
            LongStream.rangeClosed(minute - 2, minute + 2)
                .mapToDouble(at -> signal.minutes.get(quantity, at)));
  }
}
