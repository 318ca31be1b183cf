package io.cornu.tables;

import java.util.Locale;

/** The forms in which an image is written. */
public enum Encoding {
  /** {@code .bin}: the image itself. */
  BINARY,
  /** {@code .hex}: the image as Intel HEX records. */
  INTEL_HEX,
  /** {@code .h}: the image as an array of 32-bit words. */
  C_HEADER,
  /** {@code .java}: the core's {@code TableData} class. */
  JAVA_SOURCE,
  /** {@code .csv}: one entry to a row. */
  CSV;

  /**
   * The encoding that a file's extension names, in any letter case.
   *
   * @throws IllegalArgumentException if it names none
   */
  public static Encoding forFileName(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "bin" -> BINARY;
      case "hex" -> INTEL_HEX;
      case "h" -> C_HEADER;
      case "java" -> JAVA_SOURCE;
      case "csv" -> CSV;
      default ->
          throw new IllegalArgumentException(
              name + " does not end in .bin, .hex, .h, .java or .csv");
    };
  }
}
