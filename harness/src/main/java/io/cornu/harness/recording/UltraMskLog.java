package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import io.cornu.harness.scenario.Transmitter;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** UltraMSK text: the second of the day, then x and y for each MSK tone. */
final class UltraMskLog {
  private static final Pattern MARK =
      Pattern.compile("(?i)%\\s*(?:ultramsk|output format|baud rate|date)\\s*:.*");
  private static final Pattern SPACE = Pattern.compile("[\\s;]+");

  private UltraMskLog() {}

  static boolean recognises(String line) {
    return MARK.matcher(Rows.bare(line)).matches();
  }

  static void read(String name, Lines lines, ReadOptions options, SampleSink sink) {
    KeyedHeader header = new KeyedHeader(lines, '%', ':');
    String layout = header.find("Output Format").orElse("Cartesian");
    if (!layout.equalsIgnoreCase("Cartesian")) {
      throw lines.refusal(
          "has the output format " + BadInputException.quote(layout) + "; only Cartesian is known");
    }
    double hertz = KeyedHeader.leadingNumber(header.find("Frequency").orElse(""));
    Matcher callSign =
        Pattern.compile("[A-Za-z]{3}(?![A-Za-z])").matcher(Recordings.baseName(name));
    String station =
        callSign.lookingAt()
                && (Transmitter.named(callSign.group()).isPresent()
                    || Transmitter.logged("", hertz).isEmpty())
            ? callSign.group().toUpperCase(Locale.ROOT)
            : Transmitter.logged("", hertz).map(Transmitter::callSign).orElse("signal");
    Channel channel =
        Channel.named(station, "UltraMSK " + header.find("Site").orElse(""), hertz, 360);
    Times times = options.times(day(lines, header, options));
    Numbers numbers = new Numbers();
    Rows.readAll(
        lines,
        () -> {
          String line = Rows.nextData(lines, '%');
          if (line == null) {
            return false;
          }
          double[] row =
              SPACE
                  .splitAsStream(line)
                  .mapToDouble(cell -> Rows.valueOrNaN(numbers, cell))
                  .toArray();
          if (row.length != 5 || !Double.isFinite(row[0])) {
            throw lines.problem("needs five numbers: the second, then x y x y");
          }
          double x = (row[1] + row[3]) / 2;
          double y = (row[2] + row[4]) / 2;
          sink.sample(
              channel,
              times.ofCount(row[0]),
              10 * Math.log10(x * x + y * y),
              Math.toDegrees(Math.atan2(y, x)));
          return true;
        });
  }

  private static LocalDate day(Lines lines, KeyedHeader header, ReadOptions options) {
    try {
      return LocalDate.ofEpochDay(
          Math.floorDiv(
              options.times(LocalDate.EPOCH).parse(header.require("Date")), Times.DAY_MILLIS));
    } catch (DateTimeException e) {
      throw lines.refusal("the header's date: " + e.getMessage());
    }
  }
}
