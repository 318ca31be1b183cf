package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The output of vlfrx-tools' vtsidex: columns parted by spaces, under a heading that may repeat or
 * be absent.
 */
final class VtsidexLog {
  private static final Pattern HEADING = Pattern.compile("#?\\s*ts\\s+(?:\\w+\\s+)*?a[12]\\b.*");
  private static final Pattern ROW =
      Pattern.compile(
          "(?:\\d{4}-\\d\\d-\\d\\d_[\\d:.]+|\\d{9,10}(?:\\.\\d+)?)(?: +[-+.\\w]+){1,20}");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  /**
   * The file does not say whether its phase is modulo 360, 180 or 90, and folding to 90 suits all.
   */
  private static final Channel CHANNEL = Channel.named("signal", "vtsidex", Double.NaN, 90);

  private final Lines lines;
  private final Times times;
  private final Numbers numbers = new Numbers();
  private List<String> columns = List.of();

  private VtsidexLog(Lines lines, ReadOptions options) {
    this.lines = lines;
    times = options.times(LocalDate.EPOCH);
  }

  static boolean recognises(String line) {
    return HEADING.matcher(line.strip()).matches() || ROW.matcher(line.strip()).matches();
  }

  static void read(Lines lines, ReadOptions options, SampleSink sink) {
    while (!recognises(lines.peek(0))) {
      lines.next();
    }
    VtsidexLog log = new VtsidexLog(lines, options);
    Rows.readAll(lines, () -> log.next(sink));
  }

  private boolean next(SampleSink sink) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.strip();
      if (HEADING.matcher(text).matches()) {
        columns = List.of(SPACE.split(text.substring(text.indexOf("ts"))));
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        take(SPACE.split(text), sink);
        return true;
      }
    }
    return false;
  }

  private void take(String[] cells, SampleSink sink) {
    if (columns.isEmpty()) {
      if (cells.length > 3) {
        throw lines.problem(
            "has " + cells.length + " columns and no heading; add one, such as: ts a1 a2 cp1");
      }
      columns = List.of("ts", "a1", "cp1").subList(0, cells.length);
      sink.note("no heading; the columns are taken as " + String.join(" ", columns));
    }
    if (cells.length != columns.size()) {
      throw lines.problem("has " + cells.length + " columns, not " + columns.size());
    }
    long millis =
        Times.isCount(cells[0]) ? times.ofCount(numbers.parse(cells[0])) : times.parse(cells[0]);
    // Two loop antennas give two components of one field.
    double field = Math.hypot(value(cells, 0, "a1"), value(cells, 0, "a2"));
    sink.sample(
        CHANNEL, millis, 20 * Math.log10(field), value(cells, Double.NaN, "cpa", "cp1", "cp2"));
  }

  private double value(String[] cells, double absent, String... names) {
    for (String name : names) {
      if (columns.contains(name)) {
        return Rows.valueOrNaN(numbers, cells[columns.indexOf(name)]);
      }
    }
    return absent;
  }
}
