package io.cornu.harness.io.input;

import io.cornu.tables.text.BadInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the dates of one file, which all have the same order of day and month. */
final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:([-/.])(\\d{1,2})\\2(\\d{1,2})|(\\d\\d)(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:\\p{L}{3,9},? )??(?:(\\d{1,2})[-/ .]*(\\p{L}{3,9})|(\\p{L}{3,9})\\.?[-/ ](\\d{1,2})(?!\\d))[-/ .,]*(\\d{4}|\\d\\d)");
  private static final Pattern YEAR_AND_NAME =
      Pattern.compile("^(\\d{4})[-/ .](\\p{L}{3,9})[-/ .]+(\\d{1,2})$");

  private Times.DateOrder order;
  private String lastDate = "";
  private long lastDateMillis;

  /**
   * The order is null unless the user has said; the first date that leaves no doubt then settles
   * it.
   */
  Dates(Times.DateOrder order) {
    this.order = order;
  }

  static boolean recognises(String text) {
    return Stream.of(YEAR_FIRST, YEAR_LAST, NAMED_MONTH, YEAR_AND_NAME)
        .anyMatch(spelling -> spelling.matcher(text).matches());
  }

  long millis(String text) {
    if (lastDate.isEmpty() || !text.equals(lastDate)) {
      lastDateMillis = date(text).toEpochDay() * Times.DAY_MILLIS;
      lastDate = text;
    }
    return lastDateMillis;
  }

  private LocalDate date(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      int month = date.group(3) == null ? 5 : 3;
      return LocalDate.of(number(date, 1), number(date, month), number(date, month + 1));
    }
    date = NAMED_MONTH.matcher(YEAR_AND_NAME.matcher(text).replaceFirst("$3 $2 $1"));
    if (date.matches()) {
      boolean dayFirst = date.group(1) != null;
      String name = date.group(dayFirst ? 2 : 3).toUpperCase(Locale.ROOT);
      Month month =
          Arrays.stream(Month.values())
              .filter(known -> known.name().startsWith(name))
              .findFirst()
              .orElseThrow(() -> notATime(text));
      return LocalDate.of(year(number(date, 5)), month, number(date, dayFirst ? 1 : 4));
    }
    if (!date.usePattern(YEAR_LAST).matches()) {
      throw notATime(text);
    }
    int first = number(date, 1);
    int second = number(date, 3);
    if (order == null && first != second) {
      if (first <= 12 && second <= 12 && !date.group(2).equals(".")) {
        throw new DateTimeException(
            BadInputException.quote(text)
                + " may be day or month first; give --date-order dmy or mdy");
      }
      order = second > 12 ? Times.DateOrder.MDY : Times.DateOrder.DMY;
    }
    return order == Times.DateOrder.MDY
        ? LocalDate.of(year(number(date, 4)), first, second)
        : LocalDate.of(year(number(date, 4)), second, first);
  }

  private static int year(int written) {
    return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }

  static DateTimeException notATime(String text) {
    return new DateTimeException(BadInputException.quote(text) + " is not a date and time");
  }
}
