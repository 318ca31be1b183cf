package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.container.IntelHex;
import io.cornu.tables.image.PathEncodings;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.waveguide.PathCheck;
import io.cornu.tables.waveguide.PathLayout;
import java.util.Arrays;
import java.util.List;

/**
 * One path table with its checksum, sound in structure: what the core's {@code PathTable} loads.
 * Immutable.
 */
public final class PathImage {
  private final byte[] bytes;

  private PathImage(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * The table that these bytes start with.
   *
   * @throws IllegalArgumentException if they start with none, or with one whose structure is broken
   */
  public static PathImage of(byte[] bytes) {
    try {
      return new PathImage(PathLayout.cut(bytes, 0));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * The content of a file in the given encoding; Intel HEX starts at address 0.
   *
   * @param name of the Java class, or the end of the C array's; other encodings have none
   * @throws IllegalArgumentException if no class can have that name
   */
  public byte[] encode(Encoding encoding, String name) {
    return switch (encoding) {
      case BINARY -> bytes.clone();
      case INTEL_HEX -> encodeHex(0);
      case C_HEADER -> PathEncodings.cHeader(bytes, name).getBytes(US_ASCII);
      case JAVA_SOURCE -> PathEncodings.javaSource(bytes, name).getBytes(US_ASCII);
      case CSV -> PathEncodings.csv(bytes).getBytes(US_ASCII);
    };
  }

  /**
   * Intel HEX that loads the table at an address.
   *
   * @throws IllegalArgumentException if the table would not lie within 32 address bits
   */
  public byte[] encodeHex(long address) {
    return IntelHex.write(bytes, address).getBytes(US_ASCII);
  }

  /**
   * Solves again the guide that the table was made for, which takes a few seconds, and compares
   * every entry.
   *
   * @return a report on each part, with its error in steps of its format, then one on the checksum
   * @throws IllegalArgumentException if that guide carries no signal, so that no such table was
   *     ever made
   */
  public List<TableReport> check() {
    return PathCheck.run(bytes).stream().map(TableReport::new).toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PathImage image && Arrays.equals(bytes, image.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** What it was made for. */
  @Override
  public String toString() {
    return PathLayout.recipe(bytes).toString();
  }
}
