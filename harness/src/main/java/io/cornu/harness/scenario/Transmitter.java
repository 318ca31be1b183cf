package io.cornu.harness.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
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
   * The one a log means. A call sign far from its known frequency is another site's. Sources swap
   * GBZ and GQD, so a known frequency outranks the call sign.
   */
  public static Optional<Transmitter> logged(String callSign, double frequencyHertz) {
    return ALL.stream()
        .filter(known -> Math.abs(known.frequencyHertz - frequencyHertz) < 5)
        .findFirst()
        .or(
            () ->
                within(callSign)
                    .filter(
                        known ->
                            !(frequencyHertz > 0
                                && Math.abs(frequencyHertz / known.frequencyHertz - 1) > 0.3)));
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
