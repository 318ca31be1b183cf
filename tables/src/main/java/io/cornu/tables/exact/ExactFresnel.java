package io.cornu.tables.exact;

/**
 * C, S and their auxiliary functions to 1e-13, a thousandth of a Q31 step. Only {@link StrictMath}
 * is used, so every VM generates the same tables.
 */
public final class ExactFresnel {
  private static final double SERIES_LIMIT = 1.5;
  private static final int SERIES_TERMS = 40;
  private static final int FRACTION_DEPTH = 120;

  private ExactFresnel() {}

  /** A complex number, or a pair of real ones. */
  public record Pair(double first, double second) {}

  /** C(v) and S(v). */
  public static Pair integrals(double v) {
    double size = Math.abs(v);
    Pair value = size <= SERIES_LIMIT ? series(size) : reflect(size, auxiliary(size));
    return new Pair(Math.signum(v) * value.first, Math.signum(v) * value.second);
  }

  /** f(v) and g(v), for v from zero to infinity. */
  public static Pair auxiliary(double v) {
    if (Double.isInfinite(v)) {
      return new Pair(0, 0);
    }
    if (v > SERIES_LIMIT) {
      return continuedFraction(v);
    }
    Pair integrals = series(v);
    double c = 0.5 - integrals.first;
    double s = 0.5 - integrals.second;
    double t = Math.PI / 2 * v * v;
    return new Pair(
        s * StrictMath.cos(t) - c * StrictMath.sin(t),
        c * StrictMath.cos(t) + s * StrictMath.sin(t));
  }

  private static Pair reflect(double v, Pair auxiliary) {
    double sin = StrictMath.sin(Math.PI / 2 * v * v);
    double cos = StrictMath.cos(Math.PI / 2 * v * v);
    return new Pair(
        0.5 + auxiliary.first * sin - auxiliary.second * cos,
        0.5 - auxiliary.first * cos - auxiliary.second * sin);
  }

  /** C + iS is the sum of (i t)^n v / (n! (2n + 1)). */
  private static Pair series(double v) {
    double t = Math.PI / 2 * v * v;
    double[] sums = new double[2];
    double power = v;
    for (int n = 0; n < SERIES_TERMS; n++) {
      sums[n % 2] += (n % 4 < 2 ? power : -power) / (2 * n + 1);
      power *= t / (n + 1);
    }
    return new Pair(sums[0], sums[1]);
  }

  /**
   * g + if = v / (b0 - 1*2/(b1 - 3*4/(b2 - ...))) with bn = 4n + 1 - i pi v^2, from erfc's
   * fraction.
   */
  private static Pair continuedFraction(double v) {
    double imaginaryPart = -Math.PI * v * v;
    double real = 4.0 * FRACTION_DEPTH + 1;
    double imaginary = imaginaryPart;
    for (int n = FRACTION_DEPTH; n > 0; n--) {
      double factor = (2.0 * n - 1) * (2.0 * n) / (real * real + imaginary * imaginary);
      real = 4.0 * n - 3 - factor * real;
      imaginary = imaginaryPart + factor * imaginary;
    }
    double scale = v / (real * real + imaginary * imaginary);
    return new Pair(-imaginary * scale, real * scale);
  }
}
