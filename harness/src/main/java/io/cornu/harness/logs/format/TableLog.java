package io.cornu.harness.logs.format;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a time, and the amplitude and perhaps the phase of one signal or of several. */
final class TableLog implements RowReader {
  private static final String[] STATION = {
    "channel", "station", "transmitter", "tx", "call_sign", "callsign", "call"
  };

  private final CsvTable table;
  private final SampleSink sink;
  private final TimeColumns time;
  private final int stationColumn;
  private final Origin titled;

  /** The columns of the site, the instrument and the antenna; -1 for one that it lacks. */
  private final List<Integer> originColumns;

  private final List<TableSignal> signals;

  private TableLog(CsvTable table, Lines lines, LogContext context) {
    this.table = table;
    sink = context.sink;
    ReadOptions options = context.options;
    time = new TimeColumns(table, lines, context);
    stationColumn = table.column(STATION);
    Set<Integer> taken = new HashSet<>(time.used());
    taken.add(stationColumn);
    titled = context.origin();
    List<Heading> headings = Columns.headings(table.headings(), taken);
    try {
      signals =
          Columns.signals(
              headings, column(options.amplitudeColumn), column(options.phaseColumn), options);
    } catch (IllegalArgumentException e) {
      throw lines.refusal(e.getMessage());
    }
    if (signals.isEmpty()) {
      throw lines.refusal("has no column that is plainly an amplitude; give --amplitude-column");
    }
    originColumns =
        Stream.of(
                table.column("site"),
                table.column("receiver", "instrument", "monitor_id"),
                table.column("antenna"))
            .map(column -> signals.stream().anyMatch(signal -> signal.uses(column)) ? -1 : column)
            .toList();
    Columns.noteUnused(
        headings.stream().filter(heading -> !originColumns.contains(heading.column())).toList(),
        signals,
        sink);
  }

  /** Takes the next line if it is such a table's header. */
  static Optional<RowReader> headed(Lines lines, LogContext context) {
    ReadOptions options = context.options;
    // Some loggers put their heading behind a comment sign, just above the rows.
    boolean hidden =
        lines.peek(0).matches("[#%][^=:]*") && lines.peek(1) != null && isRow(lines.peek(1));
    String line = hidden ? lines.peek(0).substring(1).strip() : lines.peek(0);
    // Any line has a column of a given number, so more must speak for it.
    boolean byNumber = options.timeColumn.filter(given -> given.matches("\\d+")).isPresent();
    if (isRow(line)) {
      return Optional.empty();
    }
    return CsvTable.withHeader(
            lines,
            line,
            names ->
                names.size() > 1
                    && !TimeColumns.find(names, options).isEmpty()
                    && options.columns().stream()
                        .allMatch(given -> Columns.named(names, given) >= 0))
        .filter(
            table ->
                options.amplitudeColumn.isPresent()
                    || Columns.headings(
                            table.headings(), Set.copyOf(TimeColumns.find(table.names(), options)))
                        .stream()
                        .anyMatch(Heading::isAmplitude))
        .filter(table -> !(hidden || byNumber) || headsNextRow(table, lines))
        .filter(table -> !isTitle(lines, options))
        .map(
            table -> {
              lines.next();
              return new TableLog(table, lines, context);
            });
  }

  /** A reader if the next line is a row, and it or the options say which column is which. */
  static Optional<RowReader> withoutHeader(Lines lines, LogContext context, ImpliedHeader above) {
    ReadOptions options = context.options;
    return Optional.of(lines.peek(0))
        .filter(TableLog::isRow)
        .map(row -> above.table(lines, row))
        .filter(
            table ->
                options.amplitudeColumn.isPresent()
                    || (table.names().contains("time")
                        && table.names().stream().anyMatch(name -> name.contains("amplitude"))))
        .filter(
            table ->
                options.columns().stream()
                    .allMatch(given -> Columns.named(table.names(), given) >= 0))
        .map(table -> new TableLog(table, lines, context));
  }

  @Override
  public boolean read(String line) {
    if (!table.take(line, Math.max(table.names().size() - 1, 2))) {
      return false;
    }
    long millis = time.millis();
    Origin origin =
        Collections.max(originColumns) < 0
            ? titled
            : titled.with(
                table.text(originColumns.get(0)),
                table.text(originColumns.get(1)),
                table.text(originColumns.get(2)));
    RuntimeException fault = null;
    for (TableSignal signal : signals) {
      // One signal's bad cell must not cost the others their samples.
      try {
        signal.take(
            origin,
            table.text(stationColumn),
            millis,
            value(signal.amplitude.column()),
            value(signal.phaseColumn()),
            sink);
      } catch (BadInputException | NumberFormatException e) {
        fault = e;
      }
    }
    if (fault != null) {
      throw fault;
    }
    return true;
  }

  @Override
  public void finish() {
    signals.forEach(signal -> signal.finish(sink));
  }

  /**
   * A title such as "NAA signal, local time" names a time and a signal too. But a better header
   * follows it before any row does.
   */
  private static boolean isTitle(Lines lines, ReadOptions options) {
    return IntStream.range(1, CsvTable.MAX_TITLE_LINES)
        .mapToObj(lines::peek)
        .takeWhile(line -> line != null && !isRow(line))
        .anyMatch(
            line ->
                CsvTable.withHeader(
                        lines,
                        line,
                        names ->
                            names.size() > 1
                                && TimeColumns.find(names, options).stream()
                                    .anyMatch(column -> names.get(column).length() > 3))
                    .isPresent());
  }

  private static boolean headsNextRow(CsvTable table, Lines lines) {
    return IntStream.range(1, CsvTable.MAX_TITLE_LINES)
        .mapToObj(lines::peek)
        .takeWhile(Objects::nonNull)
        .filter(line -> !RowText.bare(line).isEmpty())
        .findFirst()
        .filter(line -> isRow(line) && table.cellsOf(line).size() >= table.names().size())
        .isPresent();
  }

  static boolean isRow(String line) {
    return line.matches("[\\s\"]*+[-+]?\\d.*") || RowText.holdsRow(line);
  }

  private int column(Optional<String> given) {
    return given.map(name -> Columns.named(table.names(), name)).orElse(-1);
  }

  private double value(int column) {
    return Numbers.isMissing(table.text(column)) ? Double.NaN : table.number(column);
  }
}
