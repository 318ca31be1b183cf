package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Plain CSV and SAVNET text: a header, a time column, and amplitude and phase in decibels and
 * degrees.
 */
final class TableLog {
  private static final String[] TIME = {
    "time",
    "time_utc",
    "utc",
    "timestamp",
    "timestamp_utc",
    "datetime",
    "datetime_utc",
    "date_time",
    "date_time_utc",
    "utc_time",
    "epoch",
    "epoch_s",
    "epoch_seconds",
    "unix_time",
    "time_s",
    "time_ut_s",
    "time_ut",
    "t",
    "date"
  };

  private final CsvTable table;
  private final Times times;
  private final List<Columns.Signal> signals;
  private final boolean dated;
  private final int timeColumn;
  private final int dateColumn;
  private final int stationColumn;
  private final Map<String, Channel> stations = new HashMap<>();
  private long rows;
  private double firstCount = Double.NaN;

  private TableLog(String name, Lines lines, ReadOptions options) {
    table = CsvTable.open(lines, TableLog::isHeader, "a time and an amplitude");
    Optional<LocalDate> date = options.dateOf(name);
    dated = date.isPresent();
    times = options.times(date.orElse(LocalDate.EPOCH));
    timeColumn = table.column(TIME);
    dateColumn = table.column("date") == timeColumn ? -1 : table.column("date");
    stationColumn = table.column("channel", "station");
    try {
      signals = Columns.signals(table.headings(), Optional.empty());
    } catch (IllegalArgumentException e) {
      throw lines.refusal(e.getMessage());
    }
  }

  static boolean recognises(String line) {
    return CsvTable.isHeader(line, TableLog::isHeader);
  }

  static void read(String name, Lines lines, ReadOptions options, SampleSink sink) {
    TableLog log = new TableLog(name, lines, options);
    Rows.readAll(lines, () -> log.next(sink));
  }

  private static boolean isHeader(List<String> names) {
    return !Collections.disjoint(names, List.of(TIME)) && Columns.hasAmplitude(names);
  }

  private boolean next(SampleSink sink) {
    if (!table.next()) {
      return false;
    }
    long millis = millis();
    if (rows == 0 && !dated && millis < 2 * Times.DAY_MILLIS) {
      sink.note("the log has no date, so times count from 1970-01-01; give --date");
    }
    for (Columns.Signal signal : signals) {
      sink.sample(channel(signal), millis, value(signal.amplitude()), value(signal.phase()));
    }
    rows++;
    return true;
  }

  private long millis() {
    String text = table.text(timeColumn);
    if (!Times.isCount(text)) {
      return times.parse(
          dateColumn >= 0 && text.indexOf(':') <= 2 ? table.text(dateColumn) + " " + text : text);
    }
    double count = table.number(timeColumn);
    // A spreadsheet's day numbers step by a minute at most, which as seconds would be under 1 ms.
    if (rows <= 1
        && count > 20000
        && count < 80000
        && count != firstCount
        && Math.abs(count - firstCount) < 0.001) {
      throw table.fatal(
          "the times look like a spreadsheet's day numbers; save them as dates and times");
    }
    firstCount = rows == 0 ? count : firstCount;
    return dateColumn >= 0 && count < 1e8
        ? times.parse(table.text(dateColumn)) + Math.round(count * 1e3)
        : times.ofCount(count);
  }

  private Channel channel(Columns.Signal signal) {
    String station = table.text(stationColumn);
    return station.isEmpty() || signals.size() > 1
        ? signal.channel()
        : stations.computeIfAbsent(station, name -> Channel.named(name, "table", Double.NaN, 360));
  }

  private double value(int column) {
    return Numbers.isMissing(table.text(column)) ? Double.NaN : table.number(column);
  }
}
