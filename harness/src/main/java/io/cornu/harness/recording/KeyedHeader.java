package io.cornu.harness.recording;

import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The comment lines of key and value that open a log. Keys match whatever their case, spaces and
 * underscores.
 */
final class KeyedHeader {
  private static final int MAX_LINES = 1000;

  private final Lines lines;
  private final Map<String, String> values = new HashMap<>();

  /** Takes every line up to the first row of data. */
  KeyedHeader(Lines lines, char comment, char assignment) {
    this.lines = lines;
    for (int i = 0;
        i < MAX_LINES && lines.peek(0) != null && !(!values.isEmpty() && isData(lines.peek(0)));
        i++) {
      String line = Rows.bare(lines.next());
      int at = line.indexOf(assignment);
      if (at > 0 && line.charAt(0) == comment) {
        values.putIfAbsent(key(line.substring(1, at)), Numbers.trim(line.substring(at + 1)));
      }
    }
  }

  /** The value of the first of these keys that is there. */
  Optional<String> find(String... keys) {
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

  private static boolean isData(String line) {
    return Rows.bare(line).matches("[-+.\\d].*");
  }

  private static String key(String text) {
    return text.replaceAll("[\\s_]", "").toLowerCase(Locale.ROOT);
  }
}
