package io.cornu.harness.station.steps;

import io.cornu.harness.io.Statistics;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Least squares of a pulse on a straight trend, for an echo's one or two parts. The pulse rises and
 * then decays exponentially. Its <i>form</i> is its onset, its rise and the logarithm of its
 * recovery, in seconds.
 */
final class EchoModel {
  static final int ONSET = 0;
  static final int RISE = 1;
  static final int LOG_RECOVERY = 2;

  /** A point so many standard deviations off keeps a quarter of its weight. */
  private static final double OUTLIER = 5;

  private final double[] seconds;
  private final double[][] parts;
  private final double[] counts;
  private final double[] noises;
  private final double[] weights;
  private final double[] pulse;

  /** For each part: the trend's level and slope, and the pulse's size. */
  final double[][] terms;

  /** Each point stands for so many samples, and one sample of each part has that noise. */
  EchoModel(double[] seconds, double[][] parts, double[] counts, double[] noises) {
    this.seconds = seconds;
    this.parts = parts;
    this.counts = counts;
    this.noises = noises;
    weights = counts.clone();
    pulse = new double[seconds.length];
    terms = new double[parts.length][3];
  }

  static double pulse(double[] form, double at) {
    double age = at - form[ONSET];
    return age <= 0
        ? 0
        : age < form[RISE]
            ? rising(age / form[RISE])
            : Math.exp((form[RISE] - age) * Math.exp(-form[LOG_RECOVERY]));
  }

  /**
   * Halfway between a line and half a cosine, so that a rise of either kind is measured within a
   * fifth.
   */
  private static double rising(double share) {
    return share / 2 + (1 - Math.cos(Math.PI * share)) / 4;
  }

  double value(double[] form, int part, double at) {
    return terms[part][0] + terms[part][1] * at + terms[part][2] * pulse(form, at);
  }

  /** Sets the terms for a form, and returns its chi-squared. */
  double misfit(double[] form) {
    Arrays.setAll(pulse, i -> pulse(form, seconds[i]));
    double meanTime = mean(seconds);
    double meanPulse = mean(pulse);
    double timeTime = product(seconds, meanTime, seconds, meanTime);
    double timePulse = product(seconds, meanTime, pulse, meanPulse);
    double pulsePulse = product(pulse, meanPulse, pulse, meanPulse);
    double determinant = timeTime * pulsePulse - timePulse * timePulse;
    // Where a spike hides the rise, the shortest one that fits is taken.
    double misfit = 25 * Math.min(form[RISE], 0.25);
    for (int part = 0; part < parts.length; part++) {
      double mean = mean(parts[part]);
      double byTime = product(parts[part], mean, seconds, meanTime);
      double byPulse = product(parts[part], mean, pulse, meanPulse);
      double size =
          determinant > 1e-9 * timeTime
              ? (byPulse * timeTime - byTime * timePulse) / determinant
              : 0;
      double slope = (byTime - size * timePulse) / timeTime;
      terms[part] = new double[] {mean - slope * meanTime - size * meanPulse, slope, size};
      misfit +=
          (product(parts[part], mean, parts[part], mean) - slope * byTime - size * byPulse)
              / (noises[part] * noises[part]);
    }
    return misfit;
  }

  /**
   * Takes the weight off the points that lie far from a form, as a stroke's spike does. Returns how
   * many times its noise a usual point lies off, which is at least 1.
   */
  double reweigh(double[] form) {
    misfit(form);
    double[] distances =
        IntStream.range(0, seconds.length).mapToDouble(i -> distance(form, i)).toArray();
    // The medians of a distance in one dimension and in two.
    double excess =
        Math.max(
            Statistics.median(Arrays.stream(distances)) / (parts.length == 1 ? 0.674 : 1.177), 1);
    Arrays.setAll(
        weights, i -> counts[i] / Math.pow(1 + Math.pow(distances[i] / (OUTLIER * excess), 2), 2));
    return excess;
  }

  void leaveOut(int point) {
    weights[point] = 0;
  }

  /** The peak over one sample's noise. */
  double signalToNoise() {
    return Math.sqrt(
        IntStream.range(0, parts.length)
            .mapToDouble(part -> Math.pow(terms[part][2] / noises[part], 2))
            .sum());
  }

  private double distance(double[] form, int point) {
    double squares = 0;
    for (int part = 0; part < parts.length; part++) {
      squares +=
          Math.pow((parts[part][point] - value(form, part, seconds[point])) / noises[part], 2);
    }
    return Math.sqrt(squares * counts[point]);
  }

  private double mean(double[] values) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * values[i];
      total += weights[i];
    }
    return sum / total;
  }

  private double product(double[] one, double oneMean, double[] other, double otherMean) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += weights[i] * (one[i] - oneMean) * (other[i] - otherMean);
    }
    return sum;
  }
}
