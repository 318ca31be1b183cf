package io.cornu.harness.io.input;

import io.cornu.harness.io.output.Values;
import io.cornu.tables.text.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Named values from options or from a row, with checks that blame the right one. Names have
 * hyphens.
 */
public interface Inputs {
  boolean has(String name);

  String text(String name);

  /** The value, not yet checked for range. */
  double rawNumber(String name);

  /** The name as the user wrote it. */
  String label(String name);

  default BadInputException problem(String cause) {
    return new BadInputException(cause);
  }

  default double number(String name, double min, double max) {
    require(name);
    double value = rawNumber(name);
    if (!(value >= min && value <= max)) {
      throw problem(
          "%s is %s, outside %s to %s"
              .formatted(label(name), Values.brief(value), Values.brief(min), Values.brief(max)));
    }
    return value;
  }

  default double number(String name, double min, double max, double otherwise) {
    return has(name) ? number(name, min, max) : otherwise;
  }

  /** For an option without a value, which a column gives as yes, true or 1. */
  default boolean isSet(String name) {
    return has(name) && text(name).matches("(?i)|y|yes|true|1");
  }

  /** One of the words, in any letter case; the first is the default. */
  default String choice(String name, String... words) {
    String word = has(name) ? text(name).toLowerCase(Locale.ROOT) : words[0];
    if (!List.of(words).contains(word)) {
      throw problem(
          label(name)
              + " is "
              + BadInputException.quote(text(name))
              + ", not one of "
              + String.join(", ", words));
    }
    return word;
  }

  /** Requires at least one of the names. */
  default void require(String... names) {
    if (Arrays.stream(names).noneMatch(this::has)) {
      throw problem(
          "missing " + Arrays.stream(names).map(this::label).collect(Collectors.joining(" or ")));
    }
  }

  /** Refuses any of the others beside the named one. */
  default void exclusive(String name, String... others) {
    if (has(name)) {
      forbid(label(name), others);
    }
  }

  default void forbid(String reason, String... names) {
    for (String name : names) {
      if (has(name)) {
        throw problem(label(name) + " cannot be used with " + reason);
      }
    }
  }
}
