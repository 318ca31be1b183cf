package io.cornu.harness.input;

import io.cornu.tables.text.BadInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of one file as milliseconds since 1970. A time without a zone is UTC. */
public final class Times {
  /** Which comes first in a date such as 01/02/2024. */
  public enum DateOrder {
    DMY,
    MDY
  }

  public static final long DAY_MILLIS = 86400000;

  /** Longer than any spelling of a time; the patterns would take minutes on a runaway cell. */
  private static final int MAX_CHARACTERS = 100;

  private static final long LAST_MILLIS = Instant.parse("9999-12-31T23:59:59Z").toEpochMilli();
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(.+?)(?:[T_]|,? +))??(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AP]M)? ?(?:Z|UTC?|GMT)? ?([+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{8})[T_ ]?(\\d\\d)(\\d\\d)(\\d\\d.*)");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:([-/.])(\\d{1,2})\\2(\\d{1,2})|(\\d\\d)(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:\\p{L}{3,9},? )??(?:(\\d{1,2})[- .]+(\\p{L}{3,9})|(\\p{L}{3,9})\\.? (\\d{1,2}))[- .,]+(\\d{4}|\\d\\d)");

  private final long baseMillis;
  private DateOrder order;
  private String lastDate = "";
  private long lastDateMillis;
  private long daysPassedMillis;
  private long lastOfDayMillis;

  /**
   * Starts on a file.
   *
   * @param date the day from which times without a date count
   * @param order null unless the user has said; the first date that leaves no doubt then settles it
   */
  public Times(LocalDate date, DateOrder order) {
    this.baseMillis = date.toEpochDay() * DAY_MILLIS;
    this.order = order;
  }

  /**
   * Whether a cell is a count of seconds and not a date. Fourteen digits from 19 or 20 are a date.
   */
  public static boolean isCount(String text) {
    return text.indexOf(':') < 0
        && text.indexOf('T') < 0
        && text.indexOf('/') < 0
        && text.indexOf('-', 1) < 0
        && !(text.length() == 14 && text.matches("(19|20)\\d{12}"));
  }

  /**
   * A count since 1970 in seconds, or by its size in smaller units; a small count is from the date.
   */
  public long ofCount(double count) {
    if (Math.abs(count) < 1e8) {
      return ofDay(Math.round(count * 1e3));
    }
    long millis =
        Math.round(
            count < 1e11
                ? count * 1e3
                : count < 1e14 ? count : count < 1e17 ? count / 1e3 : count / 1e6);
    if (millis < 0 || millis > LAST_MILLIS) {
      throw new DateTimeException(count + " is not a time between 1970 and 9999");
    }
    return millis;
  }

  /** A date with a time, or a time of day alone; throws DateTimeException with the cause. */
  public long parse(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new DateTimeException(
          BadInputException.quote(text)
              + " is too long for a time; the limit is "
              + MAX_CHARACTERS
              + " characters");
    }
    Matcher clock =
        CLOCK.matcher(
            text.indexOf(':') < 0 ? COMPACT.matcher(text).replaceFirst("$1T$2:$3:$4") : text);
    if (!clock.matches()) {
      // A spreadsheet writes midnight as the date alone.
      return dateMillis(text);
    }
    int hour = Integer.parseInt(clock.group(2));
    int minute = Integer.parseInt(clock.group(3));
    int second = clock.group(4) == null ? 0 : Integer.parseInt(clock.group(4));
    if (hour > (clock.group(6) == null ? 24 : 12) || minute > 59 || second > 60) {
      throw notATime(text);
    }
    if (clock.group(6) != null) {
      hour = hour % 12 + (clock.group(6).equalsIgnoreCase("PM") ? 12 : 0);
    }
    long millis = ((hour * 60L + minute) * 60 + second) * 1000;
    millis +=
        clock.group(5) == null ? 0 : Math.round(Double.parseDouble("0." + clock.group(5)) * 1e3);
    millis -= clock.group(7) == null ? 0 : ZoneOffset.of(clock.group(7)).getTotalSeconds() * 1000L;
    return clock.group(1) == null ? ofDay(millis) : dateMillis(clock.group(1)) + millis;
  }

  /** Like {@link #parse}, but a time of day alone is refused. */
  public long parseDated(String text) {
    if (text.matches("\\d\\d?:.*")) {
      throw notATime(text);
    }
    return parse(text);
  }

  /** A time of day that falls back by more than half a day has passed midnight. */
  private long ofDay(long millis) {
    if (lastOfDayMillis <= DAY_MILLIS && lastOfDayMillis - millis > DAY_MILLIS / 2) {
      daysPassedMillis += DAY_MILLIS;
    }
    lastOfDayMillis = millis;
    return baseMillis + daysPassedMillis + millis;
  }

  private long dateMillis(String text) {
    if (lastDate.isEmpty() || !text.equals(lastDate)) {
      lastDateMillis = date(text).toEpochDay() * DAY_MILLIS;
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
    if (date.usePattern(NAMED_MONTH).matches()) {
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
      order = second > 12 ? DateOrder.MDY : DateOrder.DMY;
    }
    return order == DateOrder.MDY
        ? LocalDate.of(year(number(date, 4)), first, second)
        : LocalDate.of(year(number(date, 4)), second, first);
  }

  private static int year(int written) {
    return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private static DateTimeException notATime(String text) {
    return new DateTimeException(BadInputException.quote(text) + " is not a date and time");
  }
}
