package io.cornu.harness.logs.format;

/** Reads the rows under one header of a text log. */
interface RowReader {
  /**
   * Takes the line just read, and returns whether it held data. A bad row throws BadInputException,
   * DateTimeException or NumberFormatException.
   */
  boolean read(String line);

  /** After the last of these rows. */
  default void finish() {}

  /** Whether a line is this header again, as some loggers print it every so many rows. */
  default boolean repeatsHeader(String line) {
    return false;
  }
}
