package io.cornu.harness.logs.format;

import io.cornu.harness.io.input.CountUnit;
import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.io.input.Zones;
import io.cornu.tables.text.BadInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the user says of logs that do not say it themselves. Options outrank the file. */
public final class ReadOptions {
  private static final Pattern DATE_IN_NAME =
      Pattern.compile(
          "(?<!\\d)((?:19|20)\\d\\d)([-_]?)(0[1-9]|1[0-2])\\2(0[1-9]|[12]\\d|3[01])(?!\\d)");

  final Optional<LocalDate> date;
  final Optional<ZoneId> zone;
  final Optional<CountUnit> timeUnit;
  final Optional<AmplitudeUnit> amplitudeUnit;
  final Optional<PhaseUnit> phaseUnit;

  // Each is a heading, or a number from 1.
  final Optional<String> timeColumn;
  final Optional<String> amplitudeColumn;
  final Optional<String> phaseColumn;

  private final Optional<Times.DateOrder> dateOrder;

  public ReadOptions(Inputs in) {
    date = text(in, "date").map(LocalDate::parse);
    dateOrder = choice(in, "date-order", Times.DateOrder.class);
    zone =
        text(in, "zone")
            .map(
                name ->
                    Zones.named(name)
                        .orElseThrow(
                            () ->
                                in.problem(
                                    "--zone is "
                                        + BadInputException.quote(name)
                                        + ", neither a region such as Europe/Berlin nor an offset such as +01:00")));
    timeUnit =
        text(in, "time-unit")
            .flatMap(CountUnit::named)
            .or(() -> choice(in, "time-unit", CountUnit.class));
    amplitudeUnit = choice(in, "amplitude-unit", AmplitudeUnit.class);
    phaseUnit = choice(in, "phase-unit", PhaseUnit.class);
    timeColumn = text(in, "time-column");
    amplitudeColumn = text(in, "amplitude-column");
    phaseColumn = text(in, "phase-column");
  }

  List<String> columns() {
    return Stream.of(timeColumn, amplitudeColumn, phaseColumn).flatMap(Optional::stream).toList();
  }

  Times times(LocalDate day, Optional<ZoneId> logsZone) {
    return new Times(day, dateOrder.orElse(null), zone.or(() -> logsZone));
  }

  /** The day that a header's date names; throws DateTimeException. */
  LocalDate day(String text) {
    return LocalDate.ofEpochDay(
        Math.floorDiv(
            new Times(LocalDate.EPOCH, dateOrder.orElse(null)).parse(text), Times.DAY_MILLIS));
  }

  /**
   * The day of a log that has none inside: the option, or else a year-first date in the file's
   * name.
   */
  Optional<LocalDate> dateOf(String fileName) {
    Matcher match = DATE_IN_NAME.matcher(LogFile.baseName(fileName));
    try {
      return date.or(
          () ->
              match.find()
                  ? Optional.of(
                      LocalDate.parse(match.group(1) + "-" + match.group(3) + "-" + match.group(4)))
                  : Optional.empty());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> text(Inputs in, String name) {
    return in.has(name) ? Optional.of(in.text(name)) : Optional.empty();
  }

  private static <E extends Enum<E>> Optional<E> choice(Inputs in, String name, Class<E> type) {
    String[] words =
        EnumSet.allOf(type).stream()
            .map(value -> value.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new);
    return text(in, name)
        .map(given -> Enum.valueOf(type, in.choice(name, words).toUpperCase(Locale.ROOT)));
  }
}
