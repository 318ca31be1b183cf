package io.cornu.harness.model.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A known transmitter. */
public record Transmitter(String callSign, double frequencyHertz, Position position) {
  private static final List<Transmitter> ALL = load();

  /** In any letter case, and exactly: JJY60 is not JJY. Only DHO also goes by DHO38. */
  public static Optional<Transmitter> named(String callSign) {
    String name = callSign.strip().replaceFirst("(?i)^DHO38$", "DHO");
    return ALL.stream().filter(known -> known.callSign.equalsIgnoreCase(name)).findFirst();
  }

  /** The first whose call sign is a word of the text, as in "R0:1-DHO38" or "naa_filt". */
  public static Optional<Transmitter> within(String text) {
    return Pattern.compile("[^\\p{L}\\p{N}]+")
        .splitAsStream(text)
        .flatMap(word -> named(word).stream())
        .findFirst();
  }

  /**
   * The one a log means. Sources swap GBZ and GQD, so a known frequency outranks the call sign. A
   * transmitter may send on another frequency than its usual one, but JJY's 60 kHz is another
   * site's.
   */
  public static Optional<Transmitter> logged(String callSign, double frequencyHertz) {
    return ALL.stream()
        .filter(known -> Math.abs(known.frequencyHertz - frequencyHertz) < 5)
        .findFirst()
        .or(
            () ->
                within(callSign)
                    .filter(known -> !(frequencyHertz > 50000 && known.frequencyHertz < 50000)));
  }

  /**
   * The frequency in a name such as "HWU 18.3", unless it is that call sign's usual one; or NaN.
   */
  public static double otherFrequencyIn(String name) {
    Matcher number =
        Pattern.compile("(?i)(?<![\\d.,])([1-5]\\d)(?:[.,](\\d{1,3})|(\\d\\d0))(?![\\d.,])")
            .matcher(name);
    Optional<Transmitter> known = within(name);
    if (known.isEmpty() || !number.find()) {
      return Double.NaN;
    }
    double hertz =
        Math.rint(
            1e3
                * Double.parseDouble(
                    number.group(1) + "." + number.group(number.group(2) == null ? 3 : 2)));
    return Math.abs(hertz / known.get().frequencyHertz - 1) > 0.02 ? hertz : Double.NaN;
  }

  public static String callSigns() {
    return ALL.stream().map(Transmitter::callSign).sorted().collect(Collectors.joining(", "));
  }

  private static List<Transmitter> load() {
    try (InputStream in = Transmitter.class.getResourceAsStream("transmitters.csv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              cells ->
                  new Transmitter(
                      cells[0],
                      Double.parseDouble(cells[1]),
                      new Position(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
