package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import io.cornu.harness.scenario.Transmitter;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Stanford SID and SuperSID files, of one station or several. */
final class SidLog {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)#\\s*(?:station[ _]?id|stations|utc[ _]?start[ _]?time|monitor[ _]?id)\\s*=.*");

  private final Lines lines;
  private final KeyedHeader header;
  private final Times times;
  private final Numbers numbers = new Numbers();
  private final List<Channel> channels = new ArrayList<>();
  private final boolean power;
  private long row;

  /**
   * The first row's time and the seconds between rows, read when a row without a time needs them.
   */
  private long startMillis;

  private double intervalSeconds;

  private SidLog(Lines lines, ReadOptions options) {
    this.lines = lines;
    header = new KeyedHeader(lines, '#', '=');
    times = options.times(LocalDate.EPOCH);
    List<String> stations = List.of(header.require("Stations", "StationID").split("[,;\t]", -1));
    String frequency = header.find("Frequencies", "Frequency").orElse("");
    List<String> frequencies =
        stations.size() == 1 ? List.of(frequency) : List.of(frequency.split("[,;\t]", -1));
    // Only SuperSID has a log interval, and only it gives the frequency in hertz.
    power =
        header.find("LogInterval").isPresent()
            || (header.find("SampleRate").isEmpty() && KeyedHeader.leadingNumber(frequency) > 1000);
    double latitude = KeyedHeader.leadingNumber(header.find("Latitude").orElse(""));
    double longitude = KeyedHeader.leadingNumber(header.find("Longitude").orElse(""));
    for (int i = 0; i < stations.size(); i++) {
      double given =
          i < frequencies.size() ? KeyedHeader.leadingNumber(frequencies.get(i)) : Double.NaN;
      String station = stations.get(i).strip();
      channels.add(
          new Channel(
              Transmitter.named(station).map(Transmitter::callSign).orElse(station),
              "SID " + header.find("Site").orElse("") + " " + i,
              given < 1000 ? 1e3 * given : given,
              Recordings.position(latitude, longitude),
              360,
              power));
    }
  }

  static boolean recognises(String line) {
    return MARK.matcher(Rows.bare(line)).matches();
  }

  static void read(Lines lines, ReadOptions options, SampleSink sink) {
    SidLog log = new SidLog(lines, options);
    Rows.readAll(lines, () -> log.next(sink));
  }

  private boolean next(SampleSink sink) {
    String line = Rows.nextData(lines, '#');
    if (line == null) {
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
            .mapToDouble(cell -> Rows.valueOrNaN(numbers, Numbers.trim(cell)))
            .toArray();
    for (int i = 0; i < values.length; i++) {
      // A power of zero is a missing sample; a detector level is signed and has no logarithm.
      sink.sample(
          channels.get(i), millis, power ? 10 * Math.log10(values[i]) : values[i], Double.NaN);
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
