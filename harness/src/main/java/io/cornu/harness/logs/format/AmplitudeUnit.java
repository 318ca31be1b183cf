package io.cornu.harness.logs.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a log's amplitudes measure. */
public enum AmplitudeUnit {
  DB("db\\w*|decibels?"),
  LINEAR("lin|linear|[munpfµμ]?(v|t)|(milli|micro)?volts?|voltage|rms|counts?|adc"),
  POWER("power|pwr|[munp]?w|watts?"),

  /** A detector's output, of no known scale and either sign. */
  LEVEL("detector");

  /** A level beyond this is a converter's counts, and goes on by its logarithm. */
  private static final double PLAIN_LEVEL = 100;

  private final Pattern words;

  AmplitudeUnit(String words) {
    this.words = Pattern.compile(words);
  }

  /** The unit that a word of a heading names, in lower case. */
  static Optional<AmplitudeUnit> named(String word) {
    return Arrays.stream(values()).filter(unit -> unit.words.matcher(word).matches()).findFirst();
  }

  /** Not finite for a linear value of zero or less, which is a missing sample. */
  double toDecibels(double value) {
    return switch (this) {
      case DB -> value;
      case LEVEL ->
          Math.abs(value) <= PLAIN_LEVEL
              ? value
              : Math.copySign(PLAIN_LEVEL + 20 * Math.log10(Math.abs(value) / PLAIN_LEVEL), value);
      case LINEAR -> 20 * Math.log10(value);
      case POWER -> 10 * Math.log10(value);
    };
  }
}
