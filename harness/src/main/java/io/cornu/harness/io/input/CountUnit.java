package io.cornu.harness.io.input;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a time that is written as one number counts. */
public enum CountUnit {
  /** Since 1970, or if small since midnight; a count too large for seconds is of a finer unit. */
  SECONDS(1e3, 0, "s|secs?|seconds?|unix|epoch"),
  MILLISECONDS(1, 0, "ms|msec|millis(econds?)?"),
  MICROSECONDS(1e-3, 0, "us|usec|micros(econds?)?"),
  MINUTES(6e4, 0, "mins?|minutes?"),
  HOURS(3.6e6, 0, "h|hrs?|hours?"),
  DAYS(Times.DAY_MILLIS, 0, "days?"),
  JULIAN(Times.DAY_MILLIS, 2440587.5, "jd|julian"),
  MJD(Times.DAY_MILLIS, 40587, "mjd"),
  MATLAB(Times.DAY_MILLIS, 719529, "matlab|datenum"),
  EXCEL(Times.DAY_MILLIS, 25569, "excel|spreadsheet"),
  HHMMSS(1e3, 0, "hhmmss");

  /** As seconds, a finer step than this is faster than any receiver that the monitor takes. */
  private static final double FINEST_STEP = 0.018;

  private final double millis;
  private final double at1970;
  private final Pattern words;

  CountUnit(double millis, double at1970, String words) {
    this.millis = millis;
    this.at1970 = at1970;
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  public static Optional<CountUnit> named(String word) {
    return Arrays.stream(values()).filter(unit -> unit.words.matcher(word).matches()).findFirst();
  }

  /**
   * The unit that a log's first counts show.
   *
   * @param besideDate whether the log has a column of dates too
   * @throws DateTimeException if they are not seconds, and could be either of two other units
   */
  public static CountUnit guess(List<String> cells, boolean besideDate) {
    double[] counts =
        cells.stream().mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.'))).toArray();
    if (isClock(cells, counts, besideDate)) {
      return HHMMSS;
    }
    double[] steps =
        IntStream.range(1, counts.length)
            .mapToDouble(i -> Math.abs(counts[i] - counts[i - 1]))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    if (steps.length == 0 || steps[steps.length / 2] >= FINEST_STEP || counts[0] > 1e8) {
      return SECONDS;
    }
    if (counts[0] > 2.4e6 && counts[0] < 2.5e6) {
      return JULIAN;
    }
    if (counts[0] > 7e5 && counts[0] < 8e5) {
      return MATLAB;
    }
    if (counts[0] > 20000 && counts[0] < 80000 && steps[steps.length / 2] < 0.001) {
      throw new DateTimeException("the times look like day numbers; give --time-unit excel or mjd");
    }
    if (counts[0] < 1500) {
      throw new DateTimeException(
          "the times step too finely for seconds; give --time-unit hours, minutes, days or seconds");
    }
    return SECONDS;
  }

  /** Whether a count is a date by itself, and not a time of day. */
  boolean isDated(double count) {
    return at1970 != 0 || Math.abs(count * millis) >= 1e11;
  }

  /** Since 1970 if it is dated, and otherwise since midnight. */
  long toMillis(double count) {
    if (this == HHMMSS) {
      double second = count % 100;
      double minute = Math.floor(count / 100) % 100;
      if (count < 0 || count > 240000 || minute >= 60 || second >= 61) {
        throw new DateTimeException(count + " is not a time as hhmmss");
      }
      return Math.round(1e3 * (3600 * Math.floor(count / 10000) + 60 * minute + second));
    }
    double exact = (count - at1970) * millis;
    for (int finer = 0; this == SECONDS && exact >= 1e14 && finer < 3; finer++) {
      exact /= 1e3;
    }
    // A fraction of a day or an hour, cut to a few digits, misses its whole second by some
    // milliseconds.
    double whole = 1e3 * Math.rint(exact / 1e3);
    return Math.round(millis > 1e3 && Math.abs(exact - whole) < 9 ? whole : exact);
  }

  /** Whether it counts from midnight on the logger's own clock, and so is in the logger's zone. */
  boolean isLocal(double count) {
    return !isDated(count) || this == MATLAB || this == EXCEL;
  }

  /** A clock never shows 60 to 99, which a count of seconds must pass through. */
  private static boolean isClock(List<String> cells, double[] counts, boolean besideDate) {
    DoubleSummaryStatistics range = Arrays.stream(counts).summaryStatistics();
    return cells.stream()
            .allMatch(
                cell ->
                    cell.matches(
                        "(([01]?\\d|2[0-3])[0-5]\\d[0-5]\\d|[0-5]?\\d[0-5]\\d|[0-5]?\\d)([.,]\\d+)?"))
        && (range.getMax() - range.getMin() >= 100
            || cells.stream().anyMatch(cell -> cell.matches("0\\d{5}.*"))
            || (besideDate && range.getMin() >= 100000));
  }
}
