package io.cornu.harness.io.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the columns that are not inputs, but were probably meant to be. */
public final class MisspeltColumns {
  private static final Pattern UNIT =
      Pattern.compile("(_(k?m|k?hz|deg|degrees|rad|db|ut|nt|per|s))+$");

  /** Other words for an input, without its unit. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("lat", "at_lat"),
          Map.entry("latitude", "at_lat"),
          Map.entry("lon", "at_lon"),
          Map.entry("long", "at_lon"),
          Map.entry("lng", "at_lon"),
          Map.entry("longitude", "at_lon"),
          Map.entry("frequency", "freq"),
          Map.entry("distance", "length"),
          Map.entry("drop", "depth"),
          Map.entry("attenuation", "loss"),
          Map.entry("transmitter", "tx"),
          Map.entry("receiver", "rx"),
          Map.entry("phase", "ray_phase"));

  private MisspeltColumns() {}

  /** Each such column, with the input that it resembles and that the table lacks. */
  public static Map<String, String> among(List<String> columns, List<String> inputs) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String column : columns) {
      String stem = stem(column).replace("latitude", "lat").replace("longitude", "lon");
      inputs.stream()
          .filter(input -> !inputs.contains(column) && !columns.contains(input))
          .filter(
              input ->
                  stem(input).equals(SYNONYMS.getOrDefault(stem, stem))
                      || stem(input).replace("_", "").equals(stem.replace("_", ""))
                      || isSlipFor(column, input)
                      || isSlipFor(stem, stem(input)))
          .findFirst()
          .ifPresent(input -> found.put(column, input));
    }
    return found;
  }

  private static String stem(String name) {
    return UNIT.matcher(name).replaceFirst("");
  }

  /** One letter added, dropped or changed, or two swapped, in a word long enough to tell. */
  private static boolean isSlipFor(String typed, String meant) {
    int start = Arrays.mismatch(typed.toCharArray(), meant.toCharArray());
    if (meant.length() < 5 || start < 0) {
      return false;
    }
    String rest = typed.substring(start);
    String wanted = meant.substring(start);
    boolean swapped =
        rest.length() > 1
            && wanted.equals(rest.substring(1, 2) + rest.charAt(0) + rest.substring(2));
    return swapped
        || tail(rest).equals(wanted)
        || rest.equals(tail(wanted))
        || tail(rest).equals(tail(wanted));
  }

  private static String tail(String text) {
    return text.substring(Math.min(1, text.length()));
  }
}
