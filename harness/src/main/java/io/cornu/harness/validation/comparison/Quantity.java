package io.cornu.harness.validation.comparison;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One thing to compare.
 *
 * @param cost how many cheap trials one of these stands for
 * @param trial draws a case and measures the core's error on it
 */
public record Quantity(
    String name, double bound, int cost, Function<SplittableRandom, Trial> trial) {

  /** An error, and the case that shows it. */
  public record Trial(double error, Supplier<String> where) {}

  /** The worst of so many cheap trials, or as many of these as they stand for. NaN is the worst. */
  public Trial worst(long seed, int trials) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> trial.apply(random))
        .limit(Math.max(trials / cost, 1))
        .max(Comparator.comparingDouble(Trial::error))
        .orElseThrow();
  }

  public boolean allows(Trial result) {
    return result.error() <= bound;
  }
}
