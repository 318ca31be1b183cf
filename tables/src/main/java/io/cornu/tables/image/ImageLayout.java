package io.cornu.tables.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Version 1 of the binary image, as docs/tables.md specifies it. Everything is little-endian. */
public final class ImageLayout {
  static final String MAGIC = "CORNUTBL";
  static final int VERSION = 1;
  static final int DIRECTORY_OFFSET = 16;
  static final int HEADER_BYTES = DIRECTORY_OFFSET + 4 * CoreTable.values().length;

  /** More than the most accurate tables need. */
  static final int MAX_BYTES = 43000;

  private static final int VERSION_OFFSET = 8;
  private static final int COUNT_OFFSET = 10;
  private static final int LENGTH_OFFSET = 12;

  private ImageLayout() {}

  static int lengthFor(int entryCount) {
    return HEADER_BYTES + 4 * entryCount + 4;
  }

  /** The image of these tables, with the checksum that they deserve. */
  public static byte[] assemble(List<int[]> tables) {
    int length = lengthFor(tables.stream().mapToInt(table -> table.length).sum());
    byte[] bytes = new byte[length];
    ByteBuffer image = view(bytes);
    image.put(MAGIC.getBytes(US_ASCII)).putShort((short) VERSION);
    image.putShort((short) tables.size()).putInt(length);
    for (CoreTable table : CoreTable.values()) {
      image
          .put(id(table))
          .put((byte) table.fractionBits)
          .putShort((short) tables.get(index(table)).length);
    }
    tables.forEach(table -> Arrays.stream(table).forEach(image::putInt));
    image.putInt(computedCrc(bytes));
    return bytes;
  }

  /** Copies out the image whose magic is at the offset, after checking all of its structure. */
  static byte[] cut(byte[] data, int offset) {
    int available = data.length - offset;
    if (available < HEADER_BYTES) {
      throw new BadInputException("the image is cut short inside its header");
    }
    ByteBuffer header = view(Arrays.copyOfRange(data, offset, offset + HEADER_BYTES));
    requireVersion(header.getChar(VERSION_OFFSET));
    if (header.getChar(COUNT_OFFSET) != CoreTable.values().length) {
      throw new BadInputException(
          "the image lists " + (int) header.getChar(COUNT_OFFSET) + " tables, not 6");
    }
    int length = lengthFor(checkDirectory(header));
    if (header.getInt(LENGTH_OFFSET) != length || length > MAX_BYTES) {
      throw new BadInputException(
          "the image's length field says %s bytes and its directory %s; they must agree, up to %s"
              .formatted(
                  Integer.toUnsignedString(header.getInt(LENGTH_OFFSET)), length, MAX_BYTES));
    }
    if (available < length) {
      throw new BadInputException(
          "the image is cut short: " + available + " of " + length + " bytes");
    }
    return Arrays.copyOfRange(data, offset, offset + length);
  }

  /**
   * Whether more than the magic is there. Firmware that looks for its image holds the magic too.
   */
  static boolean resemblesHeader(byte[] data, int offset) {
    ByteBuffer header = view(Arrays.copyOfRange(data, offset, offset + HEADER_BYTES));
    boolean directory = header.get(DIRECTORY_OFFSET) == 1 && header.get(DIRECTORY_OFFSET + 4) == 2;
    return directory || header.getChar(COUNT_OFFSET) == CoreTable.values().length;
  }

  static void requireVersion(int version) {
    if (version != VERSION) {
      throw new BadInputException(
          "the image has format version "
              + version
              + ", and this release reads version "
              + VERSION);
    }
  }

  public static int[] entries(byte[] image, CoreTable table) {
    int[] entries = new int[entryCount(view(image), table)];
    view(image).position(4 * firstWord(image, table)).asIntBuffer().get(entries);
    return entries;
  }

  static int firstWord(byte[] image, CoreTable table) {
    return HEADER_BYTES / 4
        + Arrays.stream(CoreTable.values(), 0, index(table))
            .mapToInt(before -> entryCount(view(image), before))
            .sum();
  }

  public static int storedCrc(byte[] image) {
    return view(image).getInt(image.length - 4);
  }

  public static int computedCrc(byte[] image) {
    CRC32 crc = new CRC32();
    crc.update(image, 0, image.length - 4);
    return (int) crc.getValue();
  }

  static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checkDirectory(ByteBuffer header) {
    int total = 0;
    for (CoreTable table : CoreTable.values()) {
      int at = DIRECTORY_OFFSET + 4 * index(table);
      if (header.get(at) != id(table) || header.get(at + 1) != table.fractionBits) {
        throw new BadInputException("the directory entry of " + table.label + " is damaged");
      }
      int intervals = entryCount(header, table) - 1;
      if (Integer.bitCount(intervals) != 1
          || intervals < CoreTable.MIN_INTERVALS
          || intervals > CoreTable.MAX_INTERVALS) {
        throw new BadInputException(
            "%s has %s entries; it needs one more than a power of two from %s to %s"
                .formatted(
                    table.label, intervals + 1, CoreTable.MIN_INTERVALS, CoreTable.MAX_INTERVALS));
      }
      total += intervals + 1;
    }
    return total;
  }

  private static int entryCount(ByteBuffer header, CoreTable table) {
    return header.getChar(DIRECTORY_OFFSET + 4 * index(table) + 2);
  }

  private static byte id(CoreTable table) {
    return (byte) (index(table) + 1);
  }

  private static int index(CoreTable table) {
    return List.of(CoreTable.values()).indexOf(table);
  }
}
