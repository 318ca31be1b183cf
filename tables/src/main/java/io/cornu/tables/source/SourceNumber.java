package io.cornu.tables.source;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One entry of a C or Java array: a literal with any signs, casts, parentheses and wrapping macros.
 */
final class SourceNumber {
  private static final int MAX_CHARACTERS = 200;
  private static final Pattern WRAPPER =
      Pattern.compile("(?:[A-Za-z_][\\w<>:]*+\\s*+)?\\((.*)\\)", Pattern.DOTALL);
  private static final Pattern CAST =
      Pattern.compile("\\(\\s*+([A-Za-z_][\\w\\s:]*+)\\)(.+)", Pattern.DOTALL);

  /** How C spells the most negative integer. */
  private static final Pattern LESS_ONE = Pattern.compile("(-\\s*+\\w++)\\s*+-\\s*+1[lL]*+");

  private static final Pattern INTEGER = Pattern.compile("(0x\\p{XDigit}++|0b[01]++|\\d++)[ul]*+");
  private static final Pattern REAL =
      Pattern.compile(
          "((?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?|0x[\\p{XDigit}.]++p[+-]?\\d++)[fdl]?");
  private static final Pattern UNSIGNED =
      Pattern.compile("unsigned|\\bu_?int|\\bu\\d|\\bu?word\\b|\\bchar\\b");
  private static final Pattern BYTE = Pattern.compile("\\b(?:byte|q7_t|int8(?:_t)?|[si]8)\\b");
  private static final Pattern SHORT = Pattern.compile("\\b(?:short|q15_t|int16(?:_t)?|[si]16)\\b");
  private static final Pattern INT = Pattern.compile("\\b(?:int|q31_t|int32(?:_t)?|[si]32)\\b");
  private static final Map<String, Double> LIMITS =
      Map.of(
          "int16_max",
          32767.0,
          "int16_min",
          -32768.0,
          "int32_max",
          2147483647.0,
          "int32_min",
          -2147483648.0,
          "short.max_value",
          32767.0,
          "short.min_value",
          -32768.0,
          "integer.max_value",
          2147483647.0,
          "integer.min_value",
          -2147483648.0);

  private SourceNumber() {}

  /** The width of the signed type that a declaration or cast names; 0 if it names none known. */
  static int signedBits(String type) {
    String words = type.toLowerCase(Locale.ROOT);
    if (UNSIGNED.matcher(words).find() || words.contains("long")) {
      return 0;
    }
    return BYTE.matcher(words).find()
        ? 8
        : SHORT.matcher(words).find() ? 16 : INT.matcher(words).find() ? 32 : 0;
  }

  /**
   * The value that a signed variable of so many bits would hold; with 0 bits, the value as written.
   */
  static OptionalDouble parse(String entry, int bits) {
    try {
      double value = entry.length() > MAX_CHARACTERS ? Double.NaN : wrap(evaluate(entry), bits);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  private static double evaluate(String expression) {
    String text = expression.strip();
    Matcher form = LESS_ONE.matcher(text);
    if (form.matches()) {
      return evaluate(form.group(1)) - 1;
    }
    if (text.startsWith("-") || text.startsWith("+")) {
      return (text.charAt(0) == '-' ? -1 : 1) * evaluate(text.substring(1));
    }
    if (form.usePattern(CAST).matches()) {
      return wrap(evaluate(form.group(2)), signedBits(form.group(1)));
    }
    if (form.usePattern(WRAPPER).matches()) {
      return evaluate(form.group(1));
    }
    String lower = text.toLowerCase(Locale.ROOT);
    return LIMITS.containsKey(lower)
        ? LIMITS.get(lower)
        : literal(lower.replace("_", "").replace("'", ""));
  }

  private static double literal(String text) {
    Matcher integer = INTEGER.matcher(text);
    if (!integer.matches()) {
      Matcher real = REAL.matcher(text);
      return real.matches() ? Double.parseDouble(real.group(1)) : Double.NaN;
    }
    String digits = integer.group(1);
    if (digits.startsWith("0x") || digits.startsWith("0b")) {
      return (double) Long.parseUnsignedLong(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2);
    }
    return new BigInteger(digits, digits.startsWith("0") ? 8 : 10).doubleValue();
  }

  private static double wrap(double value, int bits) {
    double range = Math.scalb(1.0, bits);
    return bits > 0 && value >= range / 2 && value < range ? value - range : value;
  }
}
