package io.cornu.harness.station.steps;

import io.cornu.harness.io.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The wave that was added to a signal, r - 1, at each sample. Without a phase it is real. */
final class Echo {
  /** The samples this near to the event's start are fitted one by one. */
  static final double NEAR_SECONDS = 6;

  /** A stroke's spike is shorter than this. */
  private static final double SPIKE_SECONDS = 0.25;

  /** From the event's start. */
  final double[] seconds;

  final double[][] parts;

  private final double quietDecibels;
  private final DoubleUnaryOperator quietDegrees;

  /** The first so many samples are from before the event. */
  Echo(Samples samples, long startMillis, int before, boolean withPhase) {
    seconds =
        Arrays.stream(samples.millis).mapToDouble(millis -> (millis - startMillis) / 1e3).toArray();
    quietDecibels = median(samples.decibels, 0, before);
    double early = median(seconds, 0, before / 2);
    double late = median(seconds, before / 2, before);
    double level = median(samples.degrees, before / 2, before);
    double drift = (level - median(samples.degrees, 0, before / 2)) / (late - early);
    // A slow drift is left to the fit's trend, which is spared the error of this one.
    double taken = Math.abs(drift) > 0.05 ? drift : 0;
    quietDegrees = at -> level + taken * (at - late);
    parts = new double[withPhase && Double.isFinite(drift) ? 2 : 1][seconds.length];
    for (int i = 0; i < seconds.length; i++) {
      double size = Math.pow(10, (samples.decibels[i] - quietDecibels) / 20);
      double radians =
          parts.length == 1
              ? 0
              : Math.toRadians(samples.degrees[i] - quietDegrees.applyAsDouble(seconds[i]));
      parts[0][i] = size * Math.cos(radians) - 1;
      if (parts.length == 2) {
        parts[1][i] = size * Math.sin(radians);
      }
    }
  }

  /** The signal with an echo, as decibels and degrees. */
  double[] signal(double at, double real, double imaginary) {
    return new double[] {
      quietDecibels + 20 * Math.log10(Math.hypot(1 + real, imaginary)),
      parts.length == 1
          ? Double.NaN
          : quietDegrees.applyAsDouble(at) + Math.toDegrees(Math.atan2(imaginary, 1 + real))
    };
  }

  /**
   * Far from the start, ever longer runs of samples become one point. Spikes start with no weight.
   */
  EchoModel model(double cadenceSeconds) {
    List<int[]> runs = new ArrayList<>();
    for (int from = 0, to = 0; from < seconds.length; from = to) {
      double length = (Math.abs(seconds[from]) - NEAR_SECONDS) / 10;
      do {
        to++;
      } while (to < seconds.length && seconds[to] < seconds[from] + length);
      if (Double.isFinite(median(parts[0], from, to))) {
        runs.add(new int[] {from, to});
      }
    }
    double[] noises = Arrays.stream(parts).mapToDouble(Echo::noise).toArray();
    EchoModel model =
        new EchoModel(
            medians(seconds, runs),
            Arrays.stream(parts).map(part -> medians(part, runs)).toArray(double[][]::new),
            // A median is worth two thirds of its samples.
            runs.stream().mapToDouble(run -> Math.max(1, (run[1] - run[0]) * 2 / 3.0)).toArray(),
            noises);
    int reach = (int) Math.max(SPIKE_SECONDS / cadenceSeconds, 1);
    for (int point = 0; point < runs.size(); point++) {
      int at = runs.get(point)[0];
      for (int part = 0; part < parts.length && runs.get(point)[1] == at + 1; part++) {
        double usual =
            median(parts[part], Math.max(at - reach, 0), Math.min(at + reach + 1, seconds.length));
        if (Math.abs(parts[part][at] - usual) > 4 * noises[part]) {
          model.leaveOut(point);
        }
      }
    }
    return model;
  }

  /**
   * From the differences of neighbours, without their largest tenth. A rounded log has many of 0.
   */
  private static double noise(double[] part) {
    double[] squares =
        IntStream.range(1, part.length)
            .mapToDouble(i -> Math.pow(part[i] - part[i - 1], 2))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    // The nine tenths hold 0.623 of a normal variance, and a difference has twice a sample's.
    return Math.max(
        Math.sqrt(
            Arrays.stream(squares, 0, squares.length * 9 / 10).average().orElse(0) / 0.623 / 2),
        1e-5);
  }

  private static double[] medians(double[] values, List<int[]> runs) {
    return runs.stream().mapToDouble(run -> median(values, run[0], run[1])).toArray();
  }

  private static double median(double[] values, int from, int to) {
    return to == from + 1 ? values[from] : Statistics.median(Arrays.stream(values, from, to));
  }
}
