package io.cornu.tables.container;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The USB flashing format: blocks of 512 bytes, each with its address, for one or more families of
 * chips.
 */
final class Uf2 {
  private static final int BLOCK_BYTES = 512;
  private static final int DATA_AT = 32;
  private static final int MAX_DATA_BYTES = 476;
  private static final long START_MAGIC = 0x9E5D51570A324655L;
  private static final int END_MAGIC = 0x0AB16F30;
  private static final int NOT_FOR_FLASH = 1;
  private static final int HAS_FAMILY = 0x2000;

  private Uf2() {}

  static boolean recognises(byte[] content) {
    return content.length >= 8
        && ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getLong() == START_MAGIC;
  }

  static List<Piece> read(byte[] content) {
    if (content.length % BLOCK_BYTES != 0) {
      throw new BadInputException("is cut short inside a UF2 block");
    }
    ByteBuffer file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    Map<Integer, Memory> families = new LinkedHashMap<>();
    for (int at = 0; at < content.length; at += BLOCK_BYTES) {
      int flags = file.getInt(at + 8);
      int size = file.getInt(at + 16);
      if (file.getLong(at) != START_MAGIC
          || file.getInt(at + BLOCK_BYTES - 4) != END_MAGIC
          || size < 0
          || size > MAX_DATA_BYTES) {
        throw new BadInputException("UF2 block " + at / BLOCK_BYTES + " is damaged");
      }
      if ((flags & NOT_FOR_FLASH) == 0) {
        families
            .computeIfAbsent(
                (flags & HAS_FAMILY) == 0 ? 0 : file.getInt(at + 28), family -> new Memory())
            .put(
                Integer.toUnsignedLong(file.getInt(at + 12)),
                Arrays.copyOfRange(content, at + DATA_AT, at + DATA_AT + size));
      }
    }
    requireWhole(file);
    return families.values().stream().flatMap(memory -> memory.runs().stream()).toList();
  }

  /** Each block has its number and their count. Files may be joined, and blocks out of order. */
  private static void requireWhole(ByteBuffer file) {
    int last = file.limit() - BLOCK_BYTES;
    int claimed = file.getInt(last + 24);
    int found = 0;
    for (int at = 0; at <= last; at += BLOCK_BYTES) {
      found += file.getInt(at + 24) == claimed ? 1 : 0;
    }
    if (claimed > 0 && file.getInt(last + 20) != claimed - 1 && found % claimed != 0) {
      throw new BadInputException(
          "is cut short: it has " + found % claimed + " of " + claimed + " UF2 blocks");
    }
  }
}
