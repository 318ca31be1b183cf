package io.cornu.harness.logs.format;

import io.cornu.harness.io.input.CountUnit;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.io.input.Zones;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the time among a table's columns, and reads it. */
final class TimeColumns {
  private static final Pattern TIME =
      Pattern.compile(
          "(^|_)(times?|(time)?stamps?|datetimes?|zeit|utc?|gmt|epoch|unix(time)?|m?jd|julian|datenum|hhmmss)(_|$)|^(t|ts|seconds?|secs?|hours?)(_s|_h|_utc?)?$");
  private static final Pattern UNIVERSAL =
      Pattern.compile("(^|_)(utc?|gmt|epoch|unix(time)?)(_|$)");
  private static final Pattern LOCAL = Pattern.compile("(^|_)(local|lt)(_|$)");
  private static final Pattern DATE = Pattern.compile("(utc?_)?(dates?|datum)(_utc?|_yyyymmdd)?");
  private static final List<String> PARTS =
      List.of("year", "month", "day", "hour", "minute", "second");
  private static final int LOOKED_AT_ROWS = 130;

  private final CsvTable table;
  private final Lines lines;
  private final LogContext context;

  /** The time's one column, or those of its parts from the year down. */
  private final List<Integer> columns;

  private final int dateColumn;
  private final Times times;
  private final Optional<CountUnit> statedUnit;
  private CountUnit unit;

  TimeColumns(CsvTable table, Lines lines, LogContext context) {
    this.table = table;
    this.lines = lines;
    this.context = context;
    columns = find(table.names(), context.options);
    int date = first(table.names(), DATE.asMatchPredicate());
    dateColumn = columns.contains(date) ? -1 : date;
    String name = table.names().get(columns.get(0));
    List<String> words = List.of(name.split("_"));
    statedUnit =
        context.options.timeUnit.or(
            () ->
                name.contains("modified_julian")
                    ? Optional.of(CountUnit.MJD)
                    // In "Julian day" the first word is the unit, and in "epoch_ms" the one that is
                    // not seconds.

                    : words.stream()
                        .flatMap(word -> CountUnit.named(word).stream())
                        .min(Comparator.comparing(found -> found == CountUnit.SECONDS)));
    Optional<ZoneId> zone =
        words.stream().flatMap(word -> Zones.abbreviated(word).stream()).findFirst();
    times = context.times(zone);
    if (LOCAL.matcher(name).find() && zone.isEmpty() && context.options.zone.isEmpty()) {
      context.sink.note(
          Note.warning(BadInputException.quote(name) + " is taken as UTC; give --zone"));
    }
  }

  /** The time's columns in a header; none if it has none. */
  static List<Integer> find(List<String> names, ReadOptions options) {
    if (options.timeColumn.isPresent()) {
      return Stream.of(Columns.named(names, options.timeColumn.get()))
          .filter(column -> column >= 0)
          // A date alone stands for the time of day beside it.
          .map(
              column ->
                  names.get(column).equals("date") && names.contains("time")
                      ? names.indexOf("time")
                      : column)
          .toList();
    }
    if (names.containsAll(PARTS.subList(0, 5))) {
      return PARTS.stream().filter(names::contains).map(names::indexOf).toList();
    }
    Predicate<String> isTime = TIME.asPredicate();
    // The last resort is the unnamed index that pandas writes, or the first column of a table
    // without a header.
    return Stream.of(
            isTime.and(UNIVERSAL.asPredicate()).and(DATE.asMatchPredicate().negate()),
            isTime.and(LOCAL.asPredicate().negate()).and(DATE.asMatchPredicate().negate()),
            isTime,
            DATE.asMatchPredicate())
        .map(test -> first(names, test))
        .filter(column -> column >= 0)
        .findFirst()
        .or(
            () ->
                Optional.of(0)
                    .filter(
                        index -> !names.isEmpty() && names.get(0).matches("|1|unnamed_0|index")))
        .stream()
        .toList();
  }

  Set<Integer> used() {
    return Stream.concat(columns.stream(), Stream.of(dateColumn)).collect(Collectors.toSet());
  }

  /** The current row's time. */
  long millis() {
    long millis = read();
    context.noteIfUndated(times);
    return millis;
  }

  private long read() {
    if (columns.size() > 1) {
      int[] parts =
          columns.stream().limit(5).mapToInt(column -> (int) table.number(column)).toArray();
      double second = columns.size() > 5 ? table.number(columns.get(5)) : 0;
      return times.ofCount(
          3600 * parts[3] + 60 * parts[4] + second,
          CountUnit.SECONDS,
          parts[0] + "-" + parts[1] + "-" + parts[2]);
    }
    String text = table.text(columns.get(0));
    if (!Times.isCount(text)) {
      return times.parse(
          dateColumn >= 0 && text.indexOf(':') <= 2 ? table.text(dateColumn) + " " + text : text);
    }
    double count = table.number(columns.get(0));
    if (unit == null) {
      unit = statedUnit.orElseGet(() -> guessUnit(text, count));
    }
    return dateColumn >= 0
        ? times.ofCount(count, unit, table.text(dateColumn))
        : times.ofCount(count, unit);
  }

  /** A live feed is made to wait for one more row at most. */
  private CountUnit guessUnit(String first, double count) {
    int column = columns.get(0);
    Stream<String> later =
        IntStream.range(0, count > 1e8 ? 0 : LOOKED_AT_ROWS)
            .takeWhile(row -> (row == 0 || lines.isReady(row)) && lines.peek(row) != null)
            .mapToObj(row -> table.cellsOf(lines.peek(row)))
            .filter(cells -> cells.size() > column)
            .map(cells -> Numbers.trim(cells.get(column)));
    try {
      CountUnit guessed =
          CountUnit.guess(
              Stream.concat(Stream.of(first), later)
                  .filter(cell -> cell.matches("\\d{1,19}([.,]\\d{1,19})?"))
                  .toList(),
              dateColumn >= 0);
      if (count < 1e8) {
        context.sink.note(
            Note.of(
                "the times are read as "
                    + guessed.name().toLowerCase(Locale.ROOT)
                    + " (see --time-unit)"));
      }
      return guessed;
    } catch (DateTimeException e) {
      throw table.fatal(e.getMessage());
    }
  }

  private static int first(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size())
        .filter(i -> test.test(names.get(i)))
        .findFirst()
        .orElse(-1);
  }
}
