package io.cornu.harness.logs.format;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Stanford SID and SuperSID files, of one station or several. */
final class SidLog implements RowReader {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)#\\s*(?:station[ _]?id|stations|utc[ _]?start[ _]?time|monitor[ _]?id)\\s*=.*");

  /** A classic SID's volts stay well within this. */
  private static final double MAX_LEVEL = 20;

  /** A day of rows at SuperSID's usual interval. */
  private static final int MAX_LEADING_ZEROS = 17280;

  private final Lines lines;
  private final KeyedHeader header;
  private final Times times;
  private final Numbers numbers = new Numbers();
  private final List<Channel> channels = new ArrayList<>();
  private final AmplitudeUnit unit;
  private final SampleSink sink;

  /** One for each station, if the log is filtered. */
  private final List<FilterDips> dips = new ArrayList<>();

  private long row;

  /**
   * The first row's time and the seconds between rows, read when a row without a time needs them.
   */
  private long startMillis;

  private double intervalSeconds;

  private SidLog(Lines lines, LogContext context, KeyedHeader header) {
    sink = context.sink;
    this.lines = lines;
    this.header = header;
    times = context.times(Optional.empty());
    List<String> stations = List.of(header.require("Stations", "StationID").split("[,;\t]", -1));
    String frequency = header.find("Frequencies", "Frequency").orElse("");
    List<String> frequencies =
        stations.size() == 1 ? List.of(frequency) : List.of(frequency.split("[,;\t]", -1));
    // Only SuperSID has a log interval, and only it gives the frequency in hertz or values past 5.
    boolean power =
        header.find("LogInterval").isPresent()
            || (header.find("SampleRate").isEmpty() && KeyedHeader.leadingNumber(frequency) > 1000)
            || firstValue() > MAX_LEVEL;
    unit = context.options.amplitudeUnit.orElse(power ? AmplitudeUnit.POWER : AmplitudeUnit.LEVEL);
    double latitude = KeyedHeader.degrees(header.find("Latitude").orElse(""));
    double longitude = KeyedHeader.degrees(header.find("Longitude").orElse(""));
    for (int i = 0; i < stations.size(); i++) {
      double given =
          i < frequencies.size() ? KeyedHeader.leadingNumber(frequencies.get(i)) : Double.NaN;
      String station = stations.get(i).strip();
      Origin origin =
          Origin.stated("SID", header::find, "SID " + header.find("Site").orElse("") + " " + i);
      // A station that is listed again is heard on another input.
      long before =
          stations.stream().limit(i).filter(other -> other.strip().equals(station)).count();
      channels.add(
          Channel.of(
              Transmitter.named(station).map(Transmitter::callSign).orElse(station),
              before == 0 ? origin : origin.withAntenna(Long.toString(before + 1)),
              given < 1000 ? 1e3 * given : given,
              Channel.position(latitude, longitude),
              360,
              unit != AmplitudeUnit.LEVEL));
      if (power && header.find("LogType").orElse("").equalsIgnoreCase("filtered")) {
        dips.add(new FilterDips(sink));
      }
    }
  }

  /**
   * Takes the header. A logger's own heading after it gives the columns, if it says more than
   * theirs.
   */
  static RowReader open(Lines lines, LogContext context) {
    KeyedHeader header = new KeyedHeader(lines, '#', '=');
    int stations = header.require("Stations", "StationID").split("[,;\t]", -1).length;
    String line = lines.peek(0) == null ? "" : RowText.bare(lines.peek(0));
    List<String> cells = List.of(line.split("[,;\t]", -1));
    boolean saysMore =
        stations == 1
            && !TableLog.isRow(line)
            && (cells.size() > 2
                || Heading.of(0, cells.get(cells.size() - 1))
                    .amplitudeUnit()
                    .equals(Optional.of(AmplitudeUnit.DB)));
    Optional<RowReader> table = saysMore ? TableLog.headed(lines, context) : Optional.empty();
    header.skipHeading();
    SidLog own = new SidLog(lines, context, header);
    table.ifPresent(unused -> context.nameUnnamedAfter(own.channels.get(0)));
    return table.orElse(own);
  }

  @Override
  public void finish() {
    dips.forEach(FilterDips::finish);
  }

  /** The first that is not zero, since a zero is a missing power as well as a valid level. */
  private double firstValue() {
    for (int ahead = 0; ahead < MAX_LEADING_ZEROS && lines.peek(ahead) != null; ahead++) {
      String[] cells = RowText.bare(lines.peek(ahead)).split("[;\t]|,\\s|(?<=:\\d\\d),", -1);
      double value = cells.length < 2 ? 0 : KeyedHeader.leadingNumber(cells[cells.length - 1]);
      if (Math.abs(value) > 0) {
        return value;
      }
    }
    return 0;
  }

  /** Whether the comments that start at the next line are such a header. */
  static boolean recognises(Lines lines) {
    return RowText.bare(lines.peek(0)).matches("#.*=.*")
        && IntStream.range(0, CsvTable.MAX_TITLE_LINES)
            .mapToObj(lines::peek)
            .takeWhile(line -> line != null && RowText.bare(line).matches("(#.*)?"))
            .anyMatch(line -> MARK.matcher(RowText.bare(line)).matches());
  }

  @Override
  public boolean read(String text) {
    String line = RowText.bare(text);
    if (line.isEmpty() || line.charAt(0) == '#') {
      return false;
    }
    long index = row++;
    String[] cells =
        line.split(line.indexOf(';') >= 0 ? ";" : line.indexOf('\t') >= 0 ? "\t" : ",", -1);
    int first = cells[0].indexOf(':') >= 0 ? 1 : 0;
    if (cells.length != first + channels.size()) {
      throw lines.problem(
          "has " + (cells.length - first) + " values for " + channels.size() + " stations");
    }
    long millis = first == 1 ? times.parse(Numbers.trim(cells[0])) : countedMillis(index);
    double[] values =
        Arrays.stream(cells, first, cells.length)
            .mapToDouble(cell -> RowText.valueOrNaN(numbers, Numbers.trim(cell)))
            .toArray();
    for (int i = 0; i < values.length; i++) {
      Sample sample = new Sample(channels.get(i), millis, unit.toDecibels(values[i]), Double.NaN);
      if (dips.isEmpty()) {
        sink.sample(sample);
      } else {
        dips.get(i).add(sample);
      }
    }
    return true;
  }

  private long countedMillis(long index) {
    if (!(intervalSeconds > 0)) {
      startMillis = times.parse(header.require("UTC_StartTime"));
      double seconds = KeyedHeader.leadingNumber(header.require("LogInterval", "SampleRate"));
      if (!(seconds > 0 && seconds <= 86400)) {
        throw lines.refusal("the header's log interval is not a number of seconds");
      }
      intervalSeconds = seconds;
    }
    return startMillis + Math.round(index * intervalSeconds * 1e3);
  }
}
