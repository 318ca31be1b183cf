package io.cornu.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
  private static final int IN_FILE_CONTAINER = 0x1000;
  private static final int HAS_FAMILY = 0x2000;

  /**
   * For an erratum of that chip, its files start with a lone block that claims to be one of two.
   */
  private static final int RP2350_ABSOLUTE_FAMILY = 0xE48BFF57;

  private Uf2() {}

  static boolean recognises(byte[] content) {
    return content.length >= 8
        && ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getLong() == START_MAGIC;
  }

  /** Whether its pieces are files, which may have to be opened in their turn. */
  static boolean holdsFiles(byte[] content) {
    return recognises(content) && content.length > 9 && (content[9] << 8 & IN_FILE_CONTAINER) != 0;
  }

  static List<Piece> read(byte[] content) {
    if (content.length % BLOCK_BYTES != 0) {
      throw new BadInputException("is cut short inside a UF2 block");
    }
    ByteBuffer file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    Map<Object, Memory> targets = new LinkedHashMap<>();
    for (int at = 0; at < content.length; at += BLOCK_BYTES) {
      int flags = file.getInt(at + 8);
      int size = file.getInt(at + 16);
      if (file.getLong(at) != START_MAGIC
          || file.getInt(at + BLOCK_BYTES - 4) != END_MAGIC
          || size < 0
          || size > MAX_DATA_BYTES) {
        throw new BadInputException("UF2 block " + at / BLOCK_BYTES + " is damaged");
      }
      // In a container the address is an offset in a file, whose name follows the data.
      boolean contained = (flags & IN_FILE_CONTAINER) != 0;
      if (contained || (flags & NOT_FOR_FLASH) == 0) {
        Object target =
            contained
                ? new String(content, at + DATA_AT + size, MAX_DATA_BYTES - size, ISO_8859_1)
                    .split("\0", 2)[0]
                : Integer.valueOf((flags & HAS_FAMILY) == 0 ? 0 : file.getInt(at + 28));
        targets
            .computeIfAbsent(target, unused -> new Memory())
            .put(
                Integer.toUnsignedLong(file.getInt(at + 12)),
                Arrays.copyOfRange(content, at + DATA_AT, at + DATA_AT + size));
      }
    }
    requireWhole(file);
    return targets.values().stream().flatMap(memory -> memory.runs().stream()).toList();
  }

  /** Each block has its number and their count. Files may be joined, and blocks out of order. */
  private static void requireWhole(ByteBuffer file) {
    Map<Integer, Set<Integer>> numbersByCount = new LinkedHashMap<>();
    for (int at = 0; at < file.limit(); at += BLOCK_BYTES) {
      int count = file.getInt(at + 24);
      if (count != 2 || file.getInt(at + 28) != RP2350_ABSOLUTE_FAMILY) {
        numbersByCount.computeIfAbsent(count, unused -> new HashSet<>()).add(file.getInt(at + 20));
      }
    }
    numbersByCount.forEach(
        (count, numbers) -> {
          if (numbers.size() < count) {
            throw new BadInputException(
                "is not whole: it has " + numbers.size() + " of " + count + " UF2 blocks");
          }
        });
  }
}
