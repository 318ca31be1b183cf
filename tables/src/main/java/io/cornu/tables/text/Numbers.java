package io.cornu.tables.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one file, which may use a decimal point or a decimal comma but not both. */
public final class Numbers {
  private static final Set<String> MISSING =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-", "--");
  private static final Pattern SPACES =
      Pattern.compile("(?<=\\d)[ \\u00a0\\u202f'\\u2019](?=\\d{3}(?!\\d))");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:[.,]\\d++)?");
  private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private static final int MAX_WHOLE_DIGITS = 19;
  private static final int MAX_EXACT_DIGITS = 15;

  private char decimalMark;

  /** Without surrounding spaces, the no-break kind included. */
  public static String trim(String text) {
    return text.replace('\u00a0', ' ').strip();
  }

  /** Whether a cell says that there is no value. */
  public static boolean isMissing(String text) {
    return text.length() < 5 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a comma in this text could as well separate thousands, as in 1,234. */
  boolean isAmbiguous(String text) {
    return decimalMark == 0 && text.indexOf(',') > 0 && ONE_GROUP.matcher(text).matches();
  }

  /** Learns the decimal mark from a neighbouring cell, if that is a number and leaves no doubt. */
  void learnFrom(String text) {
    if (decimalMark == 0 && !isAmbiguous(text) && text.matches("[+-]?\\d++[.,]\\d++")) {
      decimalMark = text.indexOf(',') > 0 ? ',' : '.';
    }
  }

  /** The value, infinite for inf; throws NumberFormatException with the cause. */
  public double parse(String given) {
    double simple = decimalMark == '.' ? simpleDecimal(given) : Double.NaN;
    return Double.isNaN(simple) ? parseAnySpelling(given) : simple;
  }

  /**
   * Digits with at most a minus and a point, as nearly every cell of a log is; otherwise NaN. Both
   * sides of the division are exact, so it rounds as {@link Double#parseDouble} does.
   */
  private static double simpleDecimal(String text) {
    boolean negative = text.startsWith("-");
    long digits = 0;
    long divisor = 0;
    int count = 0;
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character >= '0' && character <= '9' && ++count <= MAX_EXACT_DIGITS) {
        digits = 10 * digits + (character - '0');
        divisor *= 10;
      } else if (character == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = count == 0 ? Double.NaN : digits / (double) Math.max(divisor, 1);
    return negative ? -size : size;
  }

  private double parseAnySpelling(String given) {
    String text = isPlain(given) ? given : tidy(given);
    int comma = text.lastIndexOf(',');
    int point = text.lastIndexOf('.');
    boolean twoMarks =
        (comma >= 0 && point >= 0) || text.indexOf(',') != comma || text.indexOf('.') != point;
    if (twoMarks) {
      Matcher grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        throw notANumber(given);
      }
      return parse(text.replace(grouped.group(1), ""));
    }
    double value = value(text.replace(',', '.'), given);
    char mark = comma >= 0 ? ',' : point >= 0 ? '.' : decimalMark;
    if (decimalMark != 0 && mark != decimalMark) {
      throw new NumberFormatException(
          BadInputException.quote(given)
              + " is ambiguous: other numbers here have '"
              + decimalMark
              + "' as their decimal mark; write it without grouping");
    }
    decimalMark = mark;
    return value;
  }

  /** Takes a spreadsheet's 12,00 or 1.2E+3, but not 1.000, which may be one or a thousand. */
  static long parseWhole(String given) {
    String text = tidy(given);
    BigDecimal number = new BigDecimal(text.replace(',', '.').replaceFirst("\\.\\d{3}$", "?"));
    if (Math.abs((long) number.scale()) > MAX_WHOLE_DIGITS) {
      throw notANumber(given);
    }
    return number.longValueExact();
  }

  private static double value(String text, String given) {
    if (isPlain(text)) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException e) {
        throw notANumber(given);
      }
    }
    if (text.matches("(?i)[+-]?(inf|infinity|\u221e)")) {
      return text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    throw notANumber(given);
  }

  private static String tidy(String text) {
    return SPACES.matcher(trim(text).replace('\u2212', '-')).replaceAll("");
  }

  /** Java would also take NaN, hexadecimal and a trailing d or f. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if ((character < '+' || character > '9') && character != 'e' && character != 'E') {
        return false;
      }
    }
    return true;
  }

  private static NumberFormatException notANumber(String text) {
    return new NumberFormatException(BadInputException.quote(text) + " is not a number");
  }
}
