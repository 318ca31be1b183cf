package io.cornu.harness.logs.format;

import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The comment lines of key and value that open a log. Keys match whatever their case, spaces and
 * underscores.
 */
final class KeyedHeader {
  private static final int MAX_LINES = 1000;

  private final Lines lines;
  private final Map<String, String> values = new HashMap<>();

  /** Takes the comments and blank lines up to the first row, or to the next log's header. */
  KeyedHeader(Lines lines, char comment, char assignment) {
    this.lines = lines;
    String first = RowText.bare(lines.peek(0));
    for (int i = 0;
        i < MAX_LINES
            && lines.peek(0) != null
            && (i == 0 || continues(RowText.bare(lines.peek(0)), first, comment, assignment));
        i++) {
      String line = RowText.bare(lines.next());
      int at = line.indexOf(assignment);
      if (at > 0 && line.charAt(0) == comment) {
        values.putIfAbsent(key(line.substring(1, at)), Numbers.trim(line.substring(at + 1)));
      }
    }
  }

  /** Passes over words before the rows, which only name the columns. */
  void skipHeading() {
    for (int i = 0;
        i < MAX_LINES && lines.peek(0) != null && isHeading(RowText.bare(lines.peek(0)));
        i++) {
      lines.next();
    }
  }

  private static boolean isHeading(String line) {
    return line.isEmpty() || (line.matches("\\p{L}[\\p{Print}\t]*") && !RowText.holdsRow(line));
  }

  /** The value of the first of these keys that is there. */
  Optional<String> find(String... keys) {
    return find(values, keys);
  }

  static Optional<String> find(Map<String, String> values, String... keys) {
    return Arrays.stream(keys)
        .map(key -> values.get(key(key)))
        .filter(value -> value != null && !value.isEmpty())
        .findFirst();
  }

  String require(String... keys) {
    return find(keys)
        .orElseThrow(() -> lines.refusal("the header has no " + String.join(" or ", keys)));
  }

  /** The number that a value starts with, as in "24.0 KHZ"; NaN if there is none. */
  static double leadingNumber(String value) {
    Matcher number = Pattern.compile("[+-]?\\d+(?:[.,]\\d+)?").matcher(value.strip());
    return number.lookingAt() ? Double.parseDouble(number.group().replace(',', '.')) : Double.NaN;
  }

  /** Degrees as 105.0 W, W105, -105,3 or 105° 16' 12" W; NaN if there are none. */
  static double degrees(String value) {
    double[] parts =
        Pattern.compile("\\d+(?:[.,]\\d+)?")
            .matcher(value)
            .results()
            .limit(3)
            .mapToDouble(part -> leadingNumber(part.group()))
            .toArray();
    double size =
        parts.length == 0
            ? Double.NaN
            : IntStream.range(0, parts.length).mapToDouble(i -> parts[i] / Math.pow(60, i)).sum();
    return value.matches("(?i)\\s*-.*|.*(?<!\\p{L})(s|w|south|west)(?!\\p{L}).*") ? -size : size;
  }

  /** The first key again starts another header. */
  private static boolean continues(String line, String first, char comment, char assignment) {
    return line.isEmpty()
        || (line.charAt(0) == comment
            && !line.startsWith(first.substring(0, first.indexOf(assignment) + 1)));
  }

  static String key(String text) {
    return text.replaceAll("[\\s_]", "").toLowerCase(Locale.ROOT);
  }
}
