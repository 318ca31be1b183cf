package io.cornu.harness.station;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One quantity through one day, beside its quiet-day curve: the median of the ten days before. */
final class DayCurve {
  private static final int QUIET_DAYS = 10;
  private static final int LEAST_DAYS = 2;

  /** The quiet curve is taken in steps of so many minutes, which also smooths it. */
  static final int QUIET_MINUTES = 10;

  /** For each minute, and for each of the quiet curve's steps; NaN where there is none. */
  final double[] own;

  final double[] quiet;

  private DayCurve(double[] own, double[] quiet) {
    this.own = own;
    this.quiet = quiet;
  }

  static DayCurve amplitude(Diary signal, long day) {
    return new DayCurve(
        minutes(signal::decibels, day),
        usual(signal, day, minute -> mean(signal::decibels, minute)));
  }

  /** A phase has no level of its own, so the quiet curve is built from changes and laid over it. */
  static DayCurve phase(Diary signal, long day) {
    double[] own = minutes(signal::degrees, day);
    double[] quiet =
        usual(
            signal,
            day,
            minute ->
                signal.degrees(minute + QUIET_MINUTES / 2)
                    - signal.degrees(minute - QUIET_MINUTES / 2));
    double level = 0;
    for (int i = 0; i < quiet.length; i++) {
      double change = quiet[i];
      quiet[i] = level + change / 2;
      level += Double.isNaN(change) ? 0 : change;
    }
    // While it could not be followed, the phase is taken to have gone as on other days.
    double shift = 0;
    for (int minute = 0, last = -1; minute < own.length; minute++) {
      if (!Double.isNaN(own[minute])) {
        double usual = last < 0 ? 0 : quiet[minute / QUIET_MINUTES] - quiet[last / QUIET_MINUTES];
        if (last < 0 || minute > last + 2) {
          shift = (last < 0 ? 0 : own[last]) + (Double.isNaN(usual) ? 0 : usual) - own[minute];
        }
        own[minute] += shift;
        last = minute;
      }
    }
    double offset =
        median(
            IntStream.range(0, quiet.length)
                .mapToDouble(i -> own[QUIET_MINUTES * i + QUIET_MINUTES / 2] - quiet[i]),
            1);
    return new DayCurve(own, DoubleStream.of(quiet).map(value -> value + offset).toArray());
  }

  long count() {
    return DoubleStream.of(own).filter(Double::isFinite).count();
  }

  /** The value that so many hundredths of the day's lie below. */
  double percentile(double percent) {
    double[] sorted = DoubleStream.of(own).filter(Double::isFinite).sorted().toArray();
    return sorted[(int) Math.round((sorted.length - 1) * percent / 100)];
  }

  private static double[] minutes(LongToDoubleFunction values, long day) {
    return IntStream.range(0, Diary.DAY_MINUTES)
        .mapToDouble(i -> values.applyAsDouble(day * Diary.DAY_MINUTES + i))
        .toArray();
  }

  private static double[] usual(Diary signal, long day, LongToDoubleFunction values) {
    List<Long> before =
        signal.days().subSet(day - 3 * QUIET_DAYS, true, day, false).descendingSet().stream()
            .limit(QUIET_DAYS)
            .toList();
    double[] curve = new double[Diary.DAY_MINUTES / QUIET_MINUTES];
    Arrays.setAll(
        curve,
        i ->
            median(
                before.stream()
                    .mapToDouble(
                        other ->
                            values.applyAsDouble(
                                other * Diary.DAY_MINUTES
                                    + (long) QUIET_MINUTES * i
                                    + QUIET_MINUTES / 2)),
                LEAST_DAYS));
    return curve;
  }

  private static double mean(LongToDoubleFunction values, long minute) {
    return IntStream.rangeClosed(-2, 2)
        .mapToDouble(i -> values.applyAsDouble(minute + i))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private static double median(DoubleStream values, int least) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length < least
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
