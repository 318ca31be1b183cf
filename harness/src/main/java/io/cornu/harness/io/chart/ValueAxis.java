package io.cornu.harness.io.chart;

import io.cornu.harness.io.output.Values;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;

/** A time chart's vertical axis, with round ticks that lie {@code step} apart. */
record ValueAxis(double low, double high, double step, int heightPixels) {
  private static final int PIXELS_PER_TICK = 24;

  /** A telephone's margin has room for three digits and a sign. */
  private static final double LARGEST_LABEL = 999;

  static ValueAxis spanning(DoubleSummaryStatistics values, int heightPixels) {
    boolean empty = values.getCount() == 0;
    double margin = empty ? 1 : Math.max(0.08 * (values.getMax() - values.getMin()), 0.01);
    double low = (empty ? 0 : values.getMin()) - margin;
    double high = (empty ? 0 : values.getMax()) + margin;
    double least = PIXELS_PER_TICK * (high - low) / heightPixels;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double factor =
        least <= decade * 2 ? 2 : least <= decade * 2.5 ? 2.5 : least <= decade * 5 ? 5 : 10;
    return new ValueAxis(low, high, decade * factor, heightPixels);
  }

  /** The value that the labels count from. It is 0 unless they would be too long. */
  double origin() {
    return Math.abs(low) > LARGEST_LABEL ? Math.ceil(low / step) * step : 0;
  }

  double[] ticks() {
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToDouble(count -> count * step)
        .toArray();
  }

  String label(double tick) {
    return Values.brief(Math.round((tick - origin()) / step) * step);
  }

  /** A value beyond the axis lies on its end. */
  double pixelsBelowTop(double value) {
    return heightPixels * Math.max(Math.min((high - value) / (high - low), 1), 0);
  }
}
