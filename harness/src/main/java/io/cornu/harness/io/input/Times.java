package io.cornu.harness.io.input;

import io.cornu.tables.text.BadInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of one log as milliseconds since 1970. */
public final class Times {
  /** Which comes first in a date such as 01/02/2024. */
  public enum DateOrder {
    DMY,
    MDY
  }

  public static final long DAY_MILLIS = 86400000;

  /** A log without a date counts from 1970, and so lies before this. */
  public static final long UNDATED_MILLIS = 1000 * DAY_MILLIS;

  /** Longer than any spelling of a time; the patterns would take minutes on a runaway cell. */
  private static final int MAX_CHARACTERS = 100;

  /** A time of day that leaps nearly a day ahead is a late row from just before midnight. */
  private static final long LATE_MILLIS = 600000;

  private static final long LAST_MILLIS = Instant.parse("9999-12-31T23:59:59Z").toEpochMilli();
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(.+?)(?:[T_]|,? +))??(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AP]M)? ?(?:(?:Z|UTC?|GMT)? ?([+-]\\d\\d?(?::?\\d\\d)?))? ?[(\\[]?([A-Z][\\w/]*+)?[)\\]]?");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{8}|\\d{4}-\\d\\d-\\d\\d)[T_ -]?(\\d\\d)(\\d\\d)(\\d\\d.*)");
  private static final String ISO_SHAPE = "0000-00-00 00:00:00";

  private final Dates dates;
  private final Optional<ZoneId> zone;
  private long midnightMillis;
  private long lastOfDayMillis = -1;
  private long lastMillis = Long.MIN_VALUE;
  private long notBeforeMillis = Long.MIN_VALUE;
  private long previousLogMillis = Long.MIN_VALUE;
  private boolean timeOfDayMet;

  /** For times in UTC; the order is null unless the user has said. */
  public Times(LocalDate date, DateOrder order) {
    this(date, order, Optional.empty());
  }

  /**
   * Starts on a log.
   *
   * @param date the day from which times without a date count
   * @param zone that of times which name none; UTC if empty
   */
  public Times(LocalDate date, DateOrder order, Optional<ZoneId> zone) {
    midnightMillis = date.toEpochDay() * DAY_MILLIS;
    dates = new Dates(order);
    this.zone = zone;
  }

  /**
   * Times without a date are to start on the first day that puts them after this moment, or just
   * before it.
   */
  public Times notBefore(long millis) {
    notBeforeMillis = Math.max(millis, Long.MIN_VALUE + LATE_MILLIS) - LATE_MILLIS;
    return this;
  }

  /**
   * The log before this one ended at this time. That says which of a repeated hour it starts in.
   */
  public Times following(long millis) {
    previousLogMillis = millis;
    return this;
  }

  /** Whether a time without a date has been read. */
  public boolean hasMetTimeOfDay() {
    return timeOfDayMet;
  }

  /** Whether a cell is one number and not a date. Fourteen digits from 19 or 20 are a date. */
  public static boolean isCount(String text) {
    return text.indexOf(':') < 0
        && text.indexOf('T') < 0
        && text.indexOf('/') < 0
        && text.indexOf('-', 1) < 0
        && !(text.length() >= 14 && text.matches("(19|20)\\d{6}[ _]?\\d{6}([.,]\\d+)?"));
  }

  /** Whether a cell is a date alone, in a spelling that no number has. */
  public static boolean isDate(String text) {
    return text.length() <= MAX_CHARACTERS && !text.matches("\\d+") && Dates.recognises(text);
  }

  /** A time that is written as one number. */
  public long ofCount(double count, CountUnit unit) {
    long millis = unit.toMillis(count);
    if (!unit.isDated(count)) {
      return ofDay(millis, zone);
    }
    if (millis < 0 || millis > LAST_MILLIS) {
      throw new DateTimeException(count + " is not a time between 1970 and 9999");
    }
    return unit.isLocal(count) ? inUtc(millis, zone) : millis;
  }

  /** The same beside a column of dates. */
  public long ofCount(double count, CountUnit unit, String date) {
    return unit.isDated(count)
        ? ofCount(count, unit)
        : inUtc(dates.millis(date) + unit.toMillis(count), zone);
  }

  /** A date with a time, or a time of day alone; throws DateTimeException with the cause. */
  public long parse(String text) {
    if (isPlainIso(text)) {
      long local =
          dates.millis(text.substring(0, 10))
              + ((twoDigits(text, 11) * 60L + twoDigits(text, 14)) * 60 + twoDigits(text, 17))
                  * 1000;
      return text.length() == ISO_SHAPE.length() ? inUtc(local, zone) : local;
    }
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
      return inUtc(dates.millis(text), zone);
    }
    long millis = millisOfDay(clock, text);
    Optional<ZoneId> own =
        clock.group(7) != null
            ? Optional.of(ZoneOffset.of(clock.group(7)))
            : clock.group(8) == null ? zone : zoneNamed(clock.group(8));
    return clock.group(1) == null
        ? ofDay(millis, own)
        : inUtc(dates.millis(clock.group(1)) + millis, own);
  }

  /** Like {@link #parse}, but a time of day alone is refused. */
  public long parseDated(String text) {
    if (text.matches("\\d\\d?:.*")) {
      throw Dates.notATime(text);
    }
    return parse(text);
  }

  private static long millisOfDay(Matcher clock, String text) {
    int hour = Integer.parseInt(clock.group(2));
    int minute = Integer.parseInt(clock.group(3));
    int second = clock.group(4) == null ? 0 : Integer.parseInt(clock.group(4));
    if (hour > (clock.group(6) == null ? 24 : 12) || minute > 59 || second > 60) {
      throw Dates.notATime(text);
    }
    if (clock.group(6) != null) {
      hour = hour % 12 + (clock.group(6).equalsIgnoreCase("PM") ? 12 : 0);
    }
    return ((hour * 60L + minute) * 60 + second) * 1000
        + (clock.group(5) == null
            ? 0
            : Math.round(Double.parseDouble("0." + clock.group(5)) * 1e3));
  }

  private Optional<ZoneId> zoneNamed(String name) {
    Optional<ZoneId> named =
        Zones.abbreviated(name).or(() -> name.contains("/") ? Zones.named(name) : zone);
    if (named.isEmpty()) {
      throw new DateTimeException(
          "the zone "
              + BadInputException.quote(name)
              + " is unknown or has several meanings; give --zone, such as America/Chicago");
    }
    return named;
  }

  /** A time of day that falls back by more than half a day has passed midnight. */
  private long ofDay(long millis, Optional<ZoneId> itsZone) {
    if (!timeOfDayMet && inUtc(midnightMillis + millis, itsZone) < notBeforeMillis) {
      midnightMillis -= Math.floorDiv(lastMillis - notBeforeMillis, DAY_MILLIS) * DAY_MILLIS;
    } else if (timeOfDayMet
        && lastOfDayMillis <= DAY_MILLIS
        && lastOfDayMillis - millis > DAY_MILLIS / 2) {
      midnightMillis += DAY_MILLIS;
    } else if (timeOfDayMet
        && millis <= DAY_MILLIS
        && millis - lastOfDayMillis > DAY_MILLIS - LATE_MILLIS) {
      midnightMillis -= DAY_MILLIS;
    }
    timeOfDayMet = true;
    lastOfDayMillis = millis;
    return inUtc(midnightMillis + millis, itsZone);
  }

  /** When clocks go back, an hour comes twice; the one nearer to the last row is meant. */
  private long inUtc(long localMillis, Optional<ZoneId> itsZone) {
    long before = lastMillis;
    lastMillis = localMillis;
    if (itsZone.isPresent()) {
      ZonedDateTime time =
          LocalDateTime.ofInstant(Instant.ofEpochMilli(localMillis), ZoneOffset.UTC)
              .atZone(itsZone.get());
      long earlier = time.toInstant().toEpochMilli();
      long later = time.withLaterOffsetAtOverlap().toInstant().toEpochMilli();
      if (before == Long.MIN_VALUE && previousLogMillis <= later + LATE_MILLIS) {
        before = previousLogMillis;
      }
      lastMillis = before > (earlier + later) / 2 ? later : earlier;
    }
    return lastMillis;
  }

  /** Most logs spell every time so, and patterns would take longer than the monitor does. */
  private static boolean isPlainIso(String text) {
    if (text.length() != ISO_SHAPE.length() + (text.endsWith("Z") ? 1 : 0)) {
      return false;
    }
    for (int i = 0; i < ISO_SHAPE.length(); i++) {
      char found = text.charAt(i);
      char shape = found >= '0' && found <= '9' ? '0' : found == 'T' ? ' ' : found;
      if (shape != ISO_SHAPE.charAt(i)) {
        return false;
      }
    }
    return twoDigits(text, 11) < 24 && twoDigits(text, 14) < 60 && twoDigits(text, 17) < 60;
  }

  private static int twoDigits(String text, int at) {
    return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
  }
}
