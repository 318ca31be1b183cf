package io.cornu.harness.io.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Exact decimal forms of the core's integers, and the one way each value is spelled. */
public final class Values {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Values() {}

  /** Decibels or degrees from their millionths. */
  public static BigDecimal micro(long millionths) {
    return BigDecimal.valueOf(millionths, 6);
  }

  public static BigDecimal kilometres(long metres) {
    return BigDecimal.valueOf(metres, 3);
  }

  public static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }

  /** In full precision and independent of the locale. */
  public static String spell(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  /** For a person: errors to three digits, and nothing that could steer a terminal. */
  public static String readable(Object value) {
    if (value instanceof Double real && Double.isFinite(real)) {
      return real == 0 || Math.abs(real) >= 0.01
          ? BigDecimal.valueOf(real).round(new MathContext(6)).stripTrailingZeros().toPlainString()
          : String.format(Locale.ROOT, "%.2e", BigDecimal.valueOf(real).round(THREE_DIGITS));
    }
    return spell(value).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** A limit in a message, without a needless fraction. */
  public static String brief(double value) {
    return Double.isFinite(value) && Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
