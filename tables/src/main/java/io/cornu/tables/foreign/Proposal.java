package io.cornu.tables.foreign;

import io.cornu.tables.container.Stored;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the options under which an unknown table is right. */
public final class Proposal {
  private static final int MAX_POINTS = 64;
  private static final int MIN_ENTRIES = 5;

  /** Tables usually span one of these, in turns or in the argument. */
  private static final double[] SPANS = {1, 0.25, 0.5, 0.125, 1.25, 0.75, 2, 4, 8, 16};

  private Proposal() {}

  /**
   * Empty if nothing that was tried fits nine entries in ten. Every other entry is dropped only if
   * those are a sound table too.
   */
  public static Optional<String> of(Stored stored) {
    Stored.Element element = stored.element();
    return fitting(stored, Reading::isWhollyRight)
        .or(
            () ->
                stored
                    .asUnsigned()
                    .flatMap(unsigned -> fitting(unsigned, Reading::isWhollyRight))
                    .map(options -> options + " --type unsigned --bits " + element.bits()))
        .or(
            () ->
                fitting(stored.every(2, 1), Reading::isWhollyRight)
                    .flatMap(other -> fitting(stored.every(2, 0), Reading::isMostlyRight))
                    .map(options -> options + " --stride 2"))
        .or(() -> fitting(stored, Reading::isMostlyRight));
  }

  private static Optional<String> fitting(Stored stored, Predicate<Reading> test) {
    return stored.entries().length < MIN_ENTRIES
        ? Optional.empty()
        : meanings(stored)
            .filter(meaning -> test.test(new Reading(stored, meaning)))
            .findFirst()
            .map(Meaning::options);
  }

  /**
   * The same curve with the round scales and biases that lie nearest to a least-squares fit; none
   * if that is poor.
   */
  static List<Meaning> levelled(double[] entries, Meaning shape, boolean whole) {
    int[] points =
        IntStream.iterate(0, i -> i < entries.length, i -> i + ((entries.length / MAX_POINTS) | 1))
            .toArray();
    double[] x = Arrays.stream(points).mapToDouble(shape::exact).toArray();
    double[] y = Arrays.stream(points).mapToDouble(i -> entries[i]).toArray();
    double meanX = Arrays.stream(x).average().orElseThrow();
    double meanY = Arrays.stream(y).average().orElseThrow();
    double scale =
        IntStream.range(0, x.length).mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY)).sum()
            / Arrays.stream(x).map(value -> (value - meanX) * (value - meanX)).sum();
    double bias = meanY - scale * meanX;
    boolean flat = Arrays.stream(x).allMatch(value -> Math.abs(value - meanX) < 1e-6);
    if (flat
        || !(Math.abs(scale) > (whole ? 3 : 1e-3))
        || Double.isInfinite(scale)
        || IntStream.range(0, x.length)
                .filter(i -> Math.abs(bias + scale * x[i] - y[i]) > 0.05 * Math.abs(scale))
                .count()
            > x.length / 5) {
      return List.of();
    }
    List<Meaning> found = new ArrayList<>();
    for (double perTurn :
        shape.curve().angle == Curve.Angle.OUT ? Mistakes.TURNS : List.of(shape.turn())) {
      double own = scale * shape.turn() / perTurn;
      for (double round :
          new double[] {
            nearestPower(own), whole ? Math.rint(own) : significant(own, 3), significant(own, 2)
          }) {
        for (double offset :
            new double[] {0, nearestPower(bias), Math.rint(bias), Math.rint(2 * bias) / 2}) {
          found.add(shape.of(shape.curve(), perTurn).scaled(round, offset + 0.0));
        }
      }
    }
    // A power of two in any unit is likelier than an odd scale.
    return found.stream()
        .filter(meaning -> meaning.scale() != 0)
        // A tiny bias is only a bad entry's pull on the fit.
        .filter(meaning -> meaning.bias() == 0 || Math.abs(meaning.bias()) >= (whole ? 0.5 : 1e-3))
        .distinct()
        .sorted(Comparator.comparing(meaning -> meaning.fractionBits() < 0))
        .toList();
  }

  private static Stream<Meaning> meanings(Stored stored) {
    int count = stored.entries().length;
    boolean whole = Arrays.stream(stored.entries()).allMatch(entry -> entry == Math.rint(entry));
    // Negative entries may be kept as patterns in an unsigned type.
    double modulus = Math.scalb(1.0, stored.element().bits());
    double[] patterns =
        Arrays.stream(stored.entries())
            .map(
                entry ->
                    entry >= modulus / 2 ? entry - modulus : entry < 0 ? entry + modulus : entry)
            .toArray();
    List<Meaning> shapes = new ArrayList<>();
    for (double start : new double[] {0, 0.5}) {
      for (Curve curve : Curve.values()) {
        for (double span : SPANS) {
          for (int intervals : new int[] {count, count - 1}) {
            shapes.add(
                new Meaning(
                    curve,
                    (curve == Curve.LOG2 ? 1 : 0) + start * span / intervals,
                    span / intervals,
                    1,
                    0,
                    1));
          }
        }
      }
    }
    return shapes.stream()
        .flatMap(
            shape ->
                Stream.of(stored.entries(), patterns)
                    .flatMap(entries -> levelled(entries, shape, whole).stream()));
  }

  private static double nearestPower(double number) {
    return Math.copySign(Math.pow(2, Math.rint(Math.log(Math.abs(number)) / Math.log(2))), number);
  }

  private static double significant(double number, int digits) {
    return BigDecimal.valueOf(number).round(new MathContext(digits)).doubleValue();
  }
}
