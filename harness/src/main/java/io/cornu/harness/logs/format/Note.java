package io.cornu.harness.logs.format;

/**
 * Something about a log that the user should know.
 *
 * @param ofOneFile false if it holds for each file of a series, and need be said only once
 */
public record Note(String text, boolean ofOneFile) {
  /** What was assumed or left unused. */
  public static Note of(String text) {
    return new Note(text, false);
  }

  public static Note ofFile(String text) {
    return new Note(text, true);
  }

  /** What may make a result wrong. */
  public static Note warning(String text) {
    return ofFile("warning: " + text);
  }
}
