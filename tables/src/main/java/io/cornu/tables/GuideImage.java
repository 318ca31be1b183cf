package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.container.IntelHex;
import io.cornu.tables.image.GuideEncodings;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.waveguide.TableKind;
import java.util.Arrays;
import java.util.List;

/** A table that was solved for one path, with its checksum, sound in structure. Immutable. */
public abstract sealed class GuideImage permits PathImage, RayImage {
  final TableKind kind;
  final byte[] bytes;

  GuideImage(TableKind kind, byte[] start) {
    this.kind = kind;
    try {
      bytes = kind.cut(start, 0);
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * The content of a file in the given encoding; Intel HEX starts at address 0.
   *
   * @param name of the Java class, or the end of the C array's; other encodings have none
   * @throws IllegalArgumentException if no class can have that name, or hold so large a table
   */
  public byte[] encode(Encoding encoding, String name) {
    return switch (encoding) {
      case BINARY -> bytes.clone();
      case INTEL_HEX -> encodeHex(0);
      case C_HEADER -> GuideEncodings.cHeader(kind, bytes, name).getBytes(US_ASCII);
      case JAVA_SOURCE -> GuideEncodings.javaSource(kind, bytes, name).getBytes(US_ASCII);
      case CSV -> GuideEncodings.csv(kind, bytes).getBytes(US_ASCII);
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
    return kind.check(bytes).stream().map(TableReport::new).toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GuideImage image && Arrays.equals(bytes, image.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** What it was made for. */
  @Override
  public String toString() {
    return kind.recipe(bytes).toString();
  }
}
