package io.cornu.tables.foreign;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** How finely real entries were printed: to so many decimals, or so many significant digits. */
final class Digits {
  /** Real entries are often printed to six or seven digits, or computed as floats. */
  private static final double FINEST_SHARE = 1e-6;

  /** Fewer entries may be short by chance. */
  private static final int LEAST_ENTRIES = 16;

  private final int decimals;
  private final int significant;

  Digits(double[] entries) {
    decimals =
        IntStream.rangeClosed(2, 9)
            .filter(n -> fit(entries, x -> Math.pow(10, -n)))
            .findFirst()
            .orElse(0);
    int digits =
        IntStream.rangeClosed(4, 6)
            .filter(n -> fit(entries, x -> lastPlace(x, n)))
            .findFirst()
            .orElse(0);
    // Entries below 1 with four decimals have four digits too, and the decimals promise more.
    significant =
        entries.length >= LEAST_ENTRIES && (decimals == 0 || decimals > digits) ? digits : 0;
  }

  /** The unit of this value's last digit, and at least a float's error on a number of that size. */
  double step(double value, double size) {
    return Math.max(
        Math.max(
            decimals > 0 ? Math.pow(10, -decimals) : 0,
            significant > 0 ? lastPlace(value, significant) : 0),
        FINEST_SHARE * Math.abs(size));
  }

  private static double lastPlace(double value, int digits) {
    return Math.pow(10, Math.floor(Math.log10(Math.abs(value) + Double.MIN_NORMAL)) + 1 - digits);
  }

  private static boolean fit(double[] entries, DoubleUnaryOperator unitAt) {
    return Arrays.stream(entries)
        .allMatch(
            entry -> {
              double unit = unitAt.applyAsDouble(entry);
              return (float) (Math.rint(entry / unit) * unit) == (float) entry;
            });
  }
}
