package io.cornu.harness.io;

import java.util.stream.DoubleStream;

/** Order statistics. They leave out what is not finite, and give NaN if nothing is left. */
public final class Statistics {
  private Statistics() {}

  public static double median(DoubleStream values) {
    return percentile(values, 50);
  }

  /** A rank between two values gives their mean. */
  public static double percentile(DoubleStream values, double percent) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    double rank = (sorted.length - 1) * percent / 100;
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(int) Math.floor(rank)] + sorted[(int) Math.ceil(rank)]) / 2;
  }
}
