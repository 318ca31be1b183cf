package io.cornu.tables.foreign;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** How finely real entries are given: to so many decimals, to so many digits, or as floats. */
final class Digits {
  private static final int MOST = 13;

  /** Fewer entries may be short by chance. */
  static final int LEAST_ENTRIES = 16;

  final boolean areFloats;

  /** Zero if the entries have more than any number that is tried. */
  private final int decimals;

  private final int significant;

  Digits(double[] entries) {
    areFloats = Arrays.stream(entries).allMatch(entry -> entry == (float) entry);
    decimals = fewest(entries, 2, (entry, count) -> Math.pow(10, -count));
    significant = entries.length < LEAST_ENTRIES ? 0 : fewest(entries, 4, Digits::lastPlace);
  }

  /** The unit of this value's last digit. */
  double step(double value) {
    return Math.max(
        Math.max(
            decimals > 0 ? Math.pow(10, -decimals) : 0,
            significant > 0 ? lastPlace(value, significant) : 0),
        areFloats ? Math.ulp((float) value) : 0);
  }

  /** A power of ten counts with the numbers below it, so that 1.0000 is as fine as 0.9999. */
  private static double lastPlace(double value, double digits) {
    return Math.pow(10, Math.ceil(Math.log10(Math.abs(value) + 1e-200) - 1e-12) - digits);
  }

  private int fewest(double[] entries, int least, DoubleBinaryOperator unitOf) {
    double precision = areFloats ? 0x1p-24 : 0x1p-50;
    return IntStream.rangeClosed(least, MOST)
        .filter(
            count ->
                Arrays.stream(entries)
                    .allMatch(
                        entry ->
                            Math.abs(Math.IEEEremainder(entry, unitOf.applyAsDouble(entry, count)))
                                <= precision * Math.abs(entry)))
        .findFirst()
        .orElse(0);
  }
}
