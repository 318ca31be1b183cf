package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the user says of logs that do not say it themselves. */
public record ReadOptions(Optional<LocalDate> date, Optional<Times.DateOrder> dateOrder) {
  private static final Pattern DATE_IN_NAME =
      Pattern.compile(
          "(?<!\\d)((?:19|20)\\d\\d)([-_]?)(0[1-9]|1[0-2])\\2(0[1-9]|[12]\\d|3[01])(?!\\d)");

  Times times(LocalDate day) {
    return new Times(day, dateOrder.orElse(null));
  }

  /**
   * The day of a log that has none inside: the option, or else a year-first date in the file's
   * name.
   */
  Optional<LocalDate> dateOf(String fileName) {
    Matcher match = DATE_IN_NAME.matcher(Recordings.baseName(fileName));
    try {
      return date.or(
          () ->
              match.find()
                  ? Optional.of(
                      LocalDate.parse(match.group(1) + "-" + match.group(3) + "-" + match.group(4)))
                  : Optional.empty());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
