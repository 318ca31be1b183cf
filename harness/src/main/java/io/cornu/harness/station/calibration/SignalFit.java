package io.cornu.harness.station.calibration;

import static io.cornu.harness.io.Statistics.median;
import static io.cornu.harness.io.Statistics.percentile;

import io.cornu.harness.station.goes.FlareList;
import io.cornu.harness.station.goes.ListedFlare;
import io.cornu.harness.station.replay.Correction;
import io.cornu.harness.station.replay.Flare;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits one signal's fluxes to a list's, by a straight line between their logarithms. Each error is
 * a factor, the median over the flares; afterwards each flare is judged by a fit that left it out.
 */
public record SignalFit(
    Correction correction,
    double errorBefore,
    double errorAfter,
    int withinTwoBeforePercent,
    int withinTwoAfterPercent) {
  public static final int LEAST_FLARES = 8;

  /** Class M1, where the slope leaves a flux as it is. */
  private static final double PIVOT_NANOWATTS = 10000;

  /** A slope of 1 counts as so many flares, so that a few cannot tilt the line. */
  private static final int FLARES_FOR_PLAIN_SLOPE = 8;

  /** The decimal logarithms of a flare's estimated and listed flux, against the pivot. */
  public record Pair(double estimated, double listed) {}

  /** One for each listed flare, with the largest of its sized alerts. */
  public static List<Pair> pairs(List<Flare> alerts, FlareList list) {
    Map<ListedFlare, Integer> largest = new LinkedHashMap<>();
    for (Flare alert : alerts) {
      alert
          .size()
          .ifPresent(
              size ->
                  list.match(alert)
                      .ifPresent(flare -> largest.merge(flare, size.nanowatts(), Math::max)));
    }
    return largest.entrySet().stream()
        .map(
            pair ->
                new Pair(
                    Math.log10(pair.getValue() / PIVOT_NANOWATTS),
                    Math.log10(pair.getKey().nanowatts() / PIVOT_NANOWATTS)))
        .toList();
  }

  /** From at least {@link #LEAST_FLARES}. */
  public static SignalFit of(List<Pair> pairs) {
    double[] before =
        pairs.stream().mapToDouble(pair -> Math.abs(pair.listed - pair.estimated)).toArray();
    double[] after =
        IntStream.range(0, pairs.size())
            .mapToDouble(
                left -> {
                  List<Pair> others = new ArrayList<>(pairs);
                  Pair pair = others.remove(left);
                  double slope = slope(others);
                  return Math.abs(pair.listed - slope * pair.estimated - offset(others, slope));
                })
            .toArray();
    double slope = slope(pairs);
    return new SignalFit(
        new Correction(
            percent(Math.pow(10, offset(pairs, slope)), 1, 10000),
            percent(slope, 50, 200),
            percent(Math.pow(10, percentile(DoubleStream.of(after), 80)), 110, 1000)),
        Math.pow(10, median(DoubleStream.of(before))),
        Math.pow(10, median(DoubleStream.of(after))),
        withinTwo(before),
        withinTwo(after));
  }

  /** The median slope between two flares (Theil and Sen), which a wrong match cannot move. */
  private static double slope(List<Pair> pairs) {
    double[] slopes =
        pairs.stream()
            .limit(100)
            .flatMapToDouble(
                one ->
                    pairs.stream()
                        .filter(other -> other.estimated > one.estimated + 0.1)
                        .mapToDouble(
                            other ->
                                (other.listed - one.listed) / (other.estimated - one.estimated)))
            .toArray();
    double seen = slopes.length == 0 ? 1 : median(DoubleStream.of(slopes));
    return Math.max(
        Math.min(1 + (seen - 1) * pairs.size() / (pairs.size() + FLARES_FOR_PLAIN_SLOPE), 2), 0.5);
  }

  private static double offset(List<Pair> pairs, double slope) {
    return median(pairs.stream().mapToDouble(pair -> pair.listed - slope * pair.estimated));
  }

  private static int withinTwo(double[] errors) {
    return (int)
        Math.round(
            100.0
                * DoubleStream.of(errors).filter(error -> error <= Math.log10(2)).count()
                / errors.length);
  }

  private static int percent(double ratio, int least, int most) {
    return (int) Math.max(Math.min(Math.round(100 * ratio), most), least);
  }
}
