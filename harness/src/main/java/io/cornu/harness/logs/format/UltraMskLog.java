package io.cornu.harness.logs.format;

import io.cornu.harness.io.input.CountUnit;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.time.DateTimeException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** UltraMSK text: the second of the day, then x and y for each MSK tone, or dB and degrees. */
final class UltraMskLog implements RowReader {
  private static final Pattern MARK =
      Pattern.compile("(?i)%\\s*(?:ultramsk|output format|baud rate|date)\\s*:.*");
  private static final Pattern SPACE = Pattern.compile("[\\s;]+");

  private final Lines lines;
  private final SampleSink sink;
  private final Channel channel;
  private final boolean polar;
  private final Times times;
  private final Numbers numbers = new Numbers();

  UltraMskLog(Lines lines, LogContext context) {
    this.lines = lines;
    sink = context.sink;
    KeyedHeader header = new KeyedHeader(lines, '%', ':');
    header.skipHeading();
    String layout = header.find("Output Format").orElse("Cartesian");
    polar = layout.equalsIgnoreCase("Polar");
    if (!polar && !layout.equalsIgnoreCase("Cartesian")) {
      throw lines.refusal(
          "has UltraMSK's output format "
              + BadInputException.quote(layout)
              + "; only Cartesian and Polar are known");
    }
    if (lines.peek(0) != null
        && lines
            .peek(0)
            .chars()
            .anyMatch(character -> character > '~' || (character < ' ' && character != '\t'))) {
      throw lines.refusal("is UltraMSK's binary output; only its text is read");
    }
    double hertz = KeyedHeader.leadingNumber(header.find("Frequency").orElse(""));
    Matcher callSign =
        Pattern.compile("[A-Za-z]{3}(?![A-Za-z])").matcher(LogFile.baseName(context.name));
    String station =
        callSign.lookingAt()
                && (Transmitter.named(callSign.group()).isPresent()
                    || Transmitter.logged("", hertz).isEmpty())
            ? callSign.group().toUpperCase(Locale.ROOT)
            : Transmitter.logged("", hertz).map(Transmitter::callSign).orElse(Channel.UNNAMED);
    channel =
        Channel.of(
            station,
            Origin.stated("UltraMSK", header::find, "UltraMSK " + header.find("Site").orElse("")),
            hertz,
            Optional.empty(),
            360,
            true);
    try {
      times = context.options.times(context.options.day(header.require("Date")), Optional.empty());
    } catch (DateTimeException e) {
      throw lines.refusal("the header's date: " + e.getMessage());
    }
  }

  static boolean recognises(String line) {
    return MARK.matcher(RowText.bare(line)).matches();
  }

  @Override
  public boolean read(String line) {
    String text = RowText.bare(line);
    if (text.isEmpty() || text.charAt(0) == '%') {
      return false;
    }
    double[] row =
        SPACE.splitAsStream(text).mapToDouble(cell -> RowText.valueOrNaN(numbers, cell)).toArray();
    if (polar && (row.length != 3 || !Double.isFinite(row[0]))) {
      throw lines.problem(
          "needs the three numbers of UltraMSK's Polar output: the second, dB and degrees");
    }
    if (polar) {
      sink.sample(new Sample(channel, times.ofCount(row[0], CountUnit.SECONDS), row[1], row[2]));
      return true;
    }
    if (row.length != 5 || !Double.isFinite(row[0])) {
      throw lines.problem("needs UltraMSK's five numbers: the second, then x y x y");
    }
    double x = (row[1] + row[3]) / 2;
    double y = (row[2] + row[4]) / 2;
    sink.sample(
        new Sample(
            channel,
            times.ofCount(row[0], CountUnit.SECONDS),
            10 * Math.log10(x * x + y * y),
            Math.toDegrees(Math.atan2(y, x))));
    return true;
  }
}
