package io.cornu.tables.foreign;

import io.cornu.tables.container.Stored;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Stored entries under one meaning: which of them are right, and by what convention. */
final class Reading {
  /** What the exact value's own error, and a generator's, may move a rounding by; in steps. */
  private static final double SLACK = 0.004;

  /** The most that arithmetic in floats errs by, and in doubles, as shares of the largest entry. */
  private static final double FLOAT_SHARE = 1e-6;

  private static final double DOUBLE_SHARE = 1e-13;

  private static final int MAX_TRIALS = 1024;
  private static final double MOST = 0.9;

  /** The ways in which generators make whole numbers. */
  private static final List<DoubleUnaryOperator> ROUNDINGS =
      List.of(Math::rint, Math::floor, x -> (double) (long) x, x -> (double) (long) (x + 0.5));

  final double[] entries;
  final Meaning meaning;
  final boolean whole;

  /** One step of the format, in the unit of the entries. */
  final double step;

  private final int bits;
  private final double largest;

  /** Null if the entries are whole. */
  private final Digits digits;

  /** What the generator's own arithmetic may have erred by, as such a share. */
  private final double errorShare;

  Reading(Stored stored, Meaning meaning) {
    this.meaning = meaning;
    largest = largest(stored);
    // With a scale of 1 whole numbers are real ones that were cut, unless the function is large.
    whole =
        stored.element().kind() != Stored.Kind.REAL
            && Arrays.stream(stored.entries()).allMatch(entry -> entry == Math.rint(entry))
            && largest >= 4;
    bits = stored.element().bits();
    entries = whole ? signed(stored) : stored.entries();
    digits = whole ? null : new Digits(entries);
    errorShare = whole ? DOUBLE_SHARE : errorShare();
    step = Math.max(whole ? 1 : digits.step(largest), errorShare * largest);
  }

  /** The same entries under another meaning. */
  private Reading(Reading other, Meaning meaning, double[] entries) {
    this.meaning = meaning;
    this.entries = entries;
    whole = other.whole;
    step = other.step;
    bits = other.bits;
    largest = other.largest;
    digits = other.digits;
    errorShare = other.errorShare;
  }

  Reading as(Meaning other) {
    return new Reading(this, other, entries);
  }

  Reading with(double[] others) {
    return new Reading(this, meaning, others);
  }

  /** Whether an entry is the exact value rounded up or down. So a peak may be held one short. */
  boolean isRight(int index) {
    double exact = meaning.entry(index);
    double entry = entries[index];
    if (meaning.isFiller(index)) {
      return true;
    }
    if (!whole || step > 1) {
      return Math.abs(entry - exact) <= (1 + SLACK) * stepAt(exact) && fits(entry);
    }
    return entry >= Math.floor(exact - SLACK)
        && entry <= Math.ceil(exact < meaning.bias() ? exact + SLACK : exact - SLACK)
        && fits(entry);
  }

  /** Whether an entry is right but for the bits that its type lacks. */
  boolean hasWrapped(int index) {
    double error = entries[index] - meaning.entry(index);
    return whole
        && bits > 2
        && Math.abs(error) > 2
        && Math.abs(Math.IEEEremainder(error, Math.scalb(1.0, bits))) <= 2;
  }

  private double stepAt(double exact) {
    return whole ? step : Math.max(digits.step(exact), errorShare * sizeAt(exact));
  }

  /** A power's error shrinks with its value. Other functions' comes from their argument. */
  private double sizeAt(double exact) {
    return meaning.curve() == Curve.EXP2 && meaning.bias() == 0 ? 4 * Math.abs(exact) : largest;
  }

  /**
   * A table in which nearly every entry is rounded rightly was computed well, and is held to its
   * digits. Any other is allowed some times its usual error.
   */
  private double errorShare() {
    double[] beyond =
        trials()
            .mapToDouble(
                i -> {
                  double error = Math.abs(entries[i] - meaning.entry(i));
                  return error > (0.5 + SLACK) * digits.step(meaning.entry(i))
                      ? error / sizeAt(meaning.entry(i))
                      : 0;
                })
            .sorted()
            .toArray();
    if (beyond.length < Digits.LEAST_ENTRIES && digits.areFloats) {
      return FLOAT_SHARE;
    }
    double usual = beyond.length < 2 ? 0 : beyond[beyond.length - 2 - beyond.length / 32];
    return Math.max(Math.min(16 * usual, FLOAT_SHARE), DOUBLE_SHARE);
  }

  /**
   * The best of the tests that a sound table passes throughout, with the name of its convention;
   * empty for the usual one.
   */
  Map.Entry<String, IntPredicate> convention() {
    Map<String, IntPredicate> tests = new LinkedHashMap<>();
    tests.put("", this::isRight);
    for (int i = 0; whole && meaning.fractionBits() > 2 && i < ROUNDINGS.size(); i++) {
      Meaning less = meaning.scaled(meaning.scale() - 1, meaning.bias());
      String name =
          "the entries are scaled by 2^%s - 1, not by 2^%<s".formatted(meaning.fractionBits());
      tests.put(
          name
              + List.of(
                      "",
                      ", and cut downwards",
                      ", and cut towards zero",
                      ", and cut after adding a half")
                  .get(i),
          rounded(less, ROUNDINGS.get(i)));
    }
    return Collections.min(
        tests.entrySet(), Comparator.comparingLong(test -> misses(test.getValue())));
  }

  /**
   * In a flat table a missing or doubled entry moves the rest by less than a step. Only the
   * rounding shows it.
   */
  int[] slipped() {
    int[] found = {};
    for (DoubleUnaryOperator rounding : whole ? ROUNDINGS : List.<DoubleUnaryOperator>of()) {
      int[] off =
          IntStream.range(0, entries.length).filter(rounded(meaning, rounding).negate()).toArray();
      if (off.length == 0) {
        return off;
      }
      for (int shift = -1; shift <= 1 && off.length > 3; shift += 2) {
        found =
            IntStream.range(off[0], entries.length)
                    .allMatch(
                        rounded(meaning.over(meaning.argument(shift), meaning.step()), rounding))
                ? off
                : found;
      }
    }
    return found;
  }

  /** Truncation gets half of the entries wrong, all by less than a step and on one side. */
  Optional<String> truncation() {
    if (!whole || misses(rounded(meaning, Math::rint)) <= trials().count() / 5) {
      return Optional.empty();
    }
    return IntStream.of(1, 2)
        .filter(way -> mostly(rounded(meaning, ROUNDINGS.get(way))))
        .mapToObj(
            way ->
                "truncation in place of rounding: entries are cut "
                    + (way == 1 ? "downwards" : "towards zero"))
        .findFirst();
  }

  boolean isMostlyRight() {
    // Nearly every wrong guess ends here.
    return trials()
                .filter(i -> Math.abs(entries[i] - meaning.entry(i)) > 2.1 * step)
                .limit(MAX_TRIALS / 8)
                .count()
            <= (1 - MOST) * trials().count()
        && mostly(convention().getValue());
  }

  boolean isWhollyRight() {
    return isMostlyRight() && IntStream.range(0, entries.length).allMatch(convention().getValue());
  }

  IntStream trials() {
    int stride = (entries.length / MAX_TRIALS) | 1;
    return IntStream.range(0, (entries.length + stride - 1) / stride)
        .map(i -> i * stride)
        .filter(i -> !meaning.isFiller(i));
  }

  String show(double entry) {
    return whole
        ? String.format(Locale.ROOT, "%.0f", Math.rint(entry) + 0.0)
        : String.format(Locale.ROOT, "%.9g", entry);
  }

  private boolean mostly(IntPredicate test) {
    return misses(test) <= (1 - MOST) * trials().count();
  }

  private long misses(IntPredicate test) {
    return trials().filter(test.negate()).count();
  }

  /** The bias may be added before or after the rounding. */
  private IntPredicate rounded(Meaning by, DoubleUnaryOperator rounding) {
    return i -> {
      double exact = by.scale() * by.exact(i);
      return by.isFiller(i)
          || (fits(entries[i])
              && DoubleStream.of(exact - SLACK, exact + SLACK)
                  .anyMatch(
                      x ->
                          rounding.applyAsDouble(x) + by.bias() == entries[i]
                              || rounding.applyAsDouble(x + by.bias()) == entries[i]));
    };
  }

  private boolean fits(double entry) {
    return !whole
        || bits == 0
        || (entry < Math.scalb(1.0, bits) && entry >= -Math.scalb(1.0, bits - 1));
  }

  private DoubleSummaryStatistics range(int count) {
    return IntStream.iterate(count - 1, i -> i >= 0, i -> i - 1 - count / MAX_TRIALS)
        .mapToDouble(meaning::entry)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private double largest(Stored stored) {
    DoubleSummaryStatistics range = range(stored.entries().length);
    return Math.max(Math.max(range.getMax(), -range.getMin()), Math.abs(meaning.scale()));
  }

  /**
   * Negative values are often kept as bit patterns in an unsigned type, and raw entries may be of
   * either kind.
   */
  private double[] signed(Stored stored) {
    DoubleSummaryStatistics have = Arrays.stream(stored.entries()).summaryStatistics();
    DoubleSummaryStatistics want = range(stored.entries().length);
    double modulus =
        Math.scalb(
            1.0, bits > 0 ? bits : have.getMax() < 0x1p8 ? 8 : have.getMax() < 0x1p16 ? 16 : 32);
    if (want.getMin() < -1 && have.getMin() >= 0 && have.getMax() < modulus) {
      return Arrays.stream(stored.entries())
          .map(entry -> entry >= modulus / 2 ? entry - modulus : entry)
          .toArray();
    }
    // A peak of just 2^(bits - 1) is no reason to take a type as unsigned: that is the commonest
    // overflow.
    boolean unsigned =
        stored.element().kind() == Stored.Kind.RAW
            && bits > 0
            && want.getMin() >= -1
            && want.getMax() > modulus / 2 + 1;
    return unsigned
        ? Arrays.stream(stored.entries())
            .map(entry -> entry < 0 ? entry + modulus : entry)
            .toArray()
        : stored.entries();
  }
}
