package io.cornu.harness.logs.format;

import io.cornu.harness.io.input.CountUnit;
import io.cornu.harness.io.input.Times;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The output of vlfrx-tools' vtsidex: columns parted by spaces, under a heading that may repeat or
 * be absent.
 */
final class VtsidexLog implements RowReader {
  private static final Pattern HEADING = Pattern.compile("#?\\s*ts\\s+(?:\\w+\\s+)*?a[12]\\b.*");

  /**
   * A stamp or seconds since 1970, or else relative seconds before an amplitude as vtsidex spells
   * one.
   */
  private static final Pattern ROW =
      Pattern.compile(
          "(?:\\d{4}-\\d\\d-\\d\\d_[\\d:.]+|\\d{9,10}(?:\\.\\d+)?|\\d+\\.\\d{4}(?= +\\d\\.\\d{3}e))(?: +[-+.\\w]+){1,20}");

  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final List<String> PHASES = List.of("cpa", "cp1", "cp2");

  /**
   * The file does not say whether its phase is modulo 360, 180 or 90, and folding to 90 suits all.
   */
  private static final int SLIP_DEGREES = 90;

  private static final double STEADY_DEGREES = 5;

  private final Lines lines;
  private final LogContext context;
  private final Times times;
  private final Numbers numbers = new Numbers();
  private final List<String> columns;
  private final AmplitudeUnit unit;
  private final Channel channel;
  private double lastPhase = Double.NaN;
  private double lastStep = Double.NaN;
  private double bankedDegrees;

  private VtsidexLog(Lines lines, LogContext context, List<String> columns) {
    this.lines = lines;
    this.context = context;
    this.columns = columns;
    times = context.times(Optional.empty());
    unit = context.options.amplitudeUnit.orElse(AmplitudeUnit.LINEAR);
    channel =
        Channel.of(
            Channel.UNNAMED,
            Origin.unstated("vtsidex"),
            Double.NaN,
            Optional.empty(),
            SLIP_DEGREES,
            unit != AmplitudeUnit.LEVEL);
  }

  /** Takes the next line if it is a heading. */
  static Optional<RowReader> headed(Lines lines, LogContext context) {
    if (!HEADING.matcher(lines.peek(0).strip()).matches()
        || context.options.amplitudeColumn.isPresent()) {
      return Optional.empty();
    }
    List<String> columns = headingOf(lines.next());
    List<String> unused = new ArrayList<>(columns);
    unused.removeAll(
        List.of(
            "ts", "a1", "a2", PHASES.stream().filter(columns::contains).findFirst().orElse("")));
    if (!unused.isEmpty()) {
      context.sink.note(Note.of("columns not used: " + String.join(", ", unused)));
    }
    return Optional.of(new VtsidexLog(lines, context, columns));
  }

  /**
   * Amplitudes are known by their exponents, and the first other number is taken as the carrier's
   * phase.
   */
  static Optional<RowReader> withoutHeading(Lines lines, LogContext context) {
    if (!ROW.matcher(lines.peek(0).strip()).matches()
        || context.options.amplitudeColumn.isPresent()) {
      return Optional.empty();
    }
    List<String> cells = List.of(SPACE.split(lines.peek(0).strip()));
    List<String> exponents = cells.stream().filter(cell -> cell.contains("e")).toList();
    if ((!cells.get(1).contains("e") && cells.get(cells.size() - 1).contains("e"))
        || exponents.size() > 2
        || exponents.stream().anyMatch(cell -> cell.matches(".*\\.\\d\\de.*"))) {
      // sidc may write its sound card's levels first. It has any number of bands, with two
      // decimals.
      return Optional.empty();
    }
    List<String> columns = new ArrayList<>(List.of("ts", "a1"));
    for (String cell : cells.subList(2, cells.size())) {
      String name =
          cell.contains("e")
              ? "a2"
              : cell.matches(".*\\.\\d") && cells.get(1).contains("e") ? "bearing" : "cp1";
      columns.add(columns.contains(name) ? "unused" : name);
    }
    context.sink.note(
        Note.of(
            "no heading, so the columns are taken as vtsidex's "
                + String.join(" ", columns)
                + ", with linear amplitudes; run vtsidex with -oh, or give --time-column, --amplitude-column and --phase-column"));
    return Optional.of(new VtsidexLog(lines, context, columns));
  }

  @Override
  public boolean repeatsHeader(String line) {
    return HEADING.matcher(line.strip()).matches() && headingOf(line).equals(columns);
  }

  @Override
  public boolean read(String line) {
    String text = line.strip();
    if (text.isEmpty() || text.startsWith("#") || repeatsHeader(text)) {
      return false;
    }
    String[] cells = SPACE.split(text);
    if (cells.length != columns.size()) {
      throw lines.problem("has " + cells.length + " columns, not " + columns.size());
    }
    long millis =
        Times.isCount(cells[0])
            ? times.ofCount(
                numbers.parse(cells[0]), context.options.timeUnit.orElse(CountUnit.SECONDS))
            : times.parse(cells[0]);
    context.noteIfUndated(times);
    // Two loop antennas give two components of one field.
    double field =
        columns.contains("a1") && columns.contains("a2")
            ? Math.hypot(value(cells, List.of("a1")), value(cells, List.of("a2")))
            : value(cells, List.of("a1", "a2"));
    context.sink.sample(
        new Sample(
            channel, millis, unit.toDecibels(field), withoutHysteresis(value(cells, PHASES))));
    return true;
  }

  /**
   * With -h, vtsidex lets a phase run past the end of its range, and then wraps it by that much
   * more than the range. The file does not say how much, so the signal is taken to run on as it
   * did.
   */
  private double withoutHysteresis(double degrees) {
    double step = degrees - lastPhase;
    boolean fromTheEnd = step < 0 ? Math.abs(degrees) < STEADY_DEGREES : lastPhase < 0;
    if (Math.abs(step) > SLIP_DEGREES && fromTheEnd && Math.abs(lastStep) < STEADY_DEGREES) {
      bankedDegrees = Math.IEEEremainder(bankedDegrees + Math.rint(lastStep - step), 360);
    }
    lastStep = step;
    lastPhase = degrees;
    return degrees + bankedDegrees;
  }

  private double value(String[] cells, List<String> names) {
    return names.stream()
        .filter(columns::contains)
        .findFirst()
        .map(name -> RowText.valueOrNaN(numbers, cells[columns.indexOf(name)]))
        .orElse(Double.NaN);
  }

  private static List<String> headingOf(String line) {
    return List.of(SPACE.split(line.substring(line.indexOf("ts")).strip()));
  }
}
