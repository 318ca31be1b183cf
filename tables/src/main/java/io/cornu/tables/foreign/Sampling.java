package io.cornu.tables.foreign;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A foreign table's entries together with what they are said to mean. */
public final class Sampling {
  /** Real entries are often printed to six or seven digits. */
  private static final double REAL_RESOLUTION = 1e-6;

  final double[] entries;
  final int fractionBits;
  final boolean whole;
  private final DoubleUnaryOperator function;
  private final double from;
  private final double step;

  public Sampling(
      double[] stored, DoubleUnaryOperator function, int fractionBits, double from, double step) {
    this.function = function;
    this.fractionBits = fractionBits;
    this.from = from;
    this.step = step;
    whole = Arrays.stream(stored).allMatch(entry -> entry == Math.rint(entry));
    entries = whole ? signed(stored) : stored;
  }

  public double argument(double index) {
    return from + index * step;
  }

  public double exact(double index) {
    return function.applyAsDouble(argument(index));
  }

  public double value(int index) {
    return Math.scalb(entries[index], -fractionBits);
  }

  /**
   * One step of the format, in the function's unit; never finer than the exact values are known.
   */
  public double resolution() {
    return whole ? Math.max(Math.scalb(1.0, -fractionBits), 1e-13) : REAL_RESOLUTION;
  }

  /**
   * Negative values are often written as unsigned bit patterns, under a type name that says
   * nothing. They are read as two's complement where the function is negative and no entry is.
   */
  private double[] signed(double[] stored) {
    DoubleSummaryStatistics range = Arrays.stream(stored).summaryStatistics();
    int bits = range.getMax() < 0x1p8 ? 8 : range.getMax() < 0x1p16 ? 16 : 32;
    double modulus = Math.scalb(1.0, bits);
    if (range.getMin() < 0
        || IntStream.range(0, stored.length).noneMatch(i -> exact(i) < -resolution())) {
      return stored;
    }
    return Arrays.stream(stored)
        .map(entry -> entry >= modulus / 2 ? entry - modulus : entry)
        .toArray();
  }
}
