package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.container.IntelHex;
import io.cornu.tables.image.CHeader;
import io.cornu.tables.image.CoreTable;
import io.cornu.tables.image.ImageCheck;
import io.cornu.tables.image.ImageLayout;
import io.cornu.tables.image.JavaSource;
import io.cornu.tables.image.TableCsv;
import io.cornu.tables.image.TableSizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** One set of the core's tables with its checksum, sound in structure. Immutable. */
public final class TableImage {
  private final byte[] bytes;

  TableImage(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The tables that the released core is built with, generated afresh from exact values. */
  public static TableImage standard() {
    return new TableImage(TableSizes.standard().generate());
  }

  /**
   * The most accurate tables whose image fits the budget.
   *
   * @throws IllegalArgumentException if even the smallest do not
   */
  public static TableImage withinBytes(int budgetBytes) {
    return new TableImage(TableSizes.withinBytes(budgetBytes).generate());
  }

  /**
   * The smallest tables that each interpolate within the error, in the unit of their own values.
   *
   * @throws IllegalArgumentException if even the largest do not
   */
  public static TableImage withinError(double maxError) {
    return new TableImage(TableSizes.withinError(maxError).generate());
  }

  /**
   * Reads the image in a file of any {@link Encoding}, a jar, a class file or a firmware dump,
   * recognised by content. Files may be 64 MB.
   *
   * @throws TableFormatException if the file holds no image, a broken one, or several that differ
   */
  public static TableImage read(Path file) throws IOException {
    List<TableImage> images = readAll(file);
    if (images.size() > 1) {
      throw new TableFormatException(
          "holds " + images.size() + " different images; cut out the one you mean");
    }
    return images.get(0);
  }

  /**
   * Like {@link #read}, for a file that may hold several, such as a dump with two firmware slots.
   *
   * @return each distinct image in file order; at least one
   */
  public static List<TableImage> readAll(Path file) throws IOException {
    List<TableImage> images = Firmware.read(file).images();
    if (images.isEmpty()) {
      throw new TableFormatException(
          "holds a path table or a ray table, but no image of the core's tables");
    }
    return images;
  }

  /** The content of a file in the given encoding; Intel HEX starts at address 0. */
  public byte[] encode(Encoding encoding) {
    return switch (encoding) {
      case BINARY -> bytes();
      case INTEL_HEX -> encodeHex(0);
      case C_HEADER -> CHeader.write(bytes).getBytes(US_ASCII);
      case JAVA_SOURCE -> JavaSource.write(bytes).getBytes(US_ASCII);
      case CSV -> TableCsv.write(bytes).getBytes(US_ASCII);
    };
  }

  /**
   * Intel HEX that loads the image at an address.
   *
   * @throws IllegalArgumentException if the image would not lie within 32 address bits
   */
  public byte[] encodeHex(long address) {
    return IntelHex.write(bytes, address).getBytes(US_ASCII);
  }

  /**
   * Checks the checksum, every entry against the exact function, and the error between knots under
   * the core's own interpolation.
   *
   * @return a report on each table, then one named {@code crc32} on the checksum
   */
  public List<TableReport> check() {
    return ImageCheck.run(bytes).stream().map(TableReport::new).toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TableImage image && Arrays.equals(bytes, image.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** The size and the stored checksum. */
  @Override
  public String toString() {
    return bytes.length
        + " bytes, CRC-32 "
        + HexFormat.of().toHexDigits(ImageLayout.storedCrc(bytes));
  }

  byte[] bytes() {
    return bytes.clone();
  }

  int[] entries(CoreTable table) {
    return ImageLayout.entries(bytes, table);
  }
}
