package io.cornu.harness.io.chart;

import io.cornu.harness.io.input.Times;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** Round UTC times for an axis, at any length from seconds to years. */
final class TimeTicks {
  private static final int[] STEP_SECONDS = {
    1,
    2,
    5,
    10,
    15,
    30,
    60,
    120,
    300,
    600,
    900,
    1800,
    3600,
    7200,
    10800,
    21600,
    43200,
    86400,
    2 * 86400,
    4 * 86400,
    7 * 86400,
    14 * 86400
  };
  private static final long MONTH_MILLIS = 2629800000L;

  /** The date is empty where it would repeat the last tick's. */
  record Tick(long millis, String label, String date) {}

  private TimeTicks() {}

  /** At most so many ticks. */
  static List<Tick> between(long fromMillis, long toMillis, int most) {
    long least = (toMillis - fromMillis) / most + 1;
    OptionalLong step =
        Arrays.stream(STEP_SECONDS)
            .mapToLong(seconds -> 1000L * seconds)
            .filter(millis -> millis >= least)
            .findFirst();
    if (step.isEmpty()) {
      long months =
          LongStream.of(1, 2, 3, 6)
              .filter(count -> count * MONTH_MILLIS >= least)
              .findFirst()
              .orElse(12 * (least / (12 * MONTH_MILLIS) + 1));
      OffsetDateTime year = utc(fromMillis).withDayOfYear(1).truncatedTo(ChronoUnit.DAYS);
      return labelled(
          LongStream.iterate(0, count -> count + months)
              .map(count -> year.plusMonths(count).toInstant().toEpochMilli())
              .dropWhile(millis -> millis < fromMillis),
          toMillis,
          "MMM",
          "yyyy");
    }
    long millis = step.getAsLong();
    LongStream times =
        LongStream.iterate(-Math.floorDiv(-fromMillis, millis) * millis, time -> time + millis);
    return millis >= Times.DAY_MILLIS
        ? labelled(times, toMillis, "d MMM", "yyyy")
        : labelled(times, toMillis, millis < 60000 ? "HH:mm:ss" : "HH:mm", "yyyy-MM-dd");
  }

  private static List<Tick> labelled(
      LongStream times, long toMillis, String labelPattern, String datePattern) {
    List<Tick> ticks = new ArrayList<>();
    String last = "";
    for (long millis : times.takeWhile(time -> time <= toMillis).toArray()) {
      String date = DateTimeFormatter.ofPattern(datePattern, Locale.US).format(utc(millis));
      ticks.add(
          new Tick(
              millis,
              DateTimeFormatter.ofPattern(labelPattern, Locale.US).format(utc(millis)),
              date.equals(last) ? "" : date));
      last = date;
    }
    return ticks;
  }

  private static OffsetDateTime utc(long millis) {
    return Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC);
  }
}
