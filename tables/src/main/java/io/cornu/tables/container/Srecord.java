package io.cornu.tables.container;

import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Motorola S-records. */
final class Srecord {
  private static final Pattern FIRST_RECORD = Pattern.compile("\\s*+S[0-3]\\p{XDigit}{8}");

  /** The bytes of the address, for each type. */
  private static final int[] ADDRESS_BYTES = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};

  private Srecord() {}

  static boolean recognises(String text) {
    return FIRST_RECORD.matcher(text).lookingAt();
  }

  /**
   * Files that were joined end to end are read each by itself. Each ends with a start address, or
   * with its count of records.
   */
  static List<Piece> read(String text) {
    List<Piece> runs = new ArrayList<>();
    Memory memory = new Memory();
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      try {
        if (!line.isEmpty() && take(line, memory)) {
          runs.addAll(memory.runs());
          memory = new Memory();
        }
      } catch (BadInputException e) {
        throw new BadInputException("line " + number + ": " + e.getMessage());
      }
    }
    if (!memory.runs().isEmpty()) {
      throw new BadInputException("is cut short: it has no end record");
    }
    return runs;
  }

  /** Returns whether the record ends a file. */
  private static boolean take(String line, Memory memory) {
    if (line.length() % 2 != 0 || !line.matches("S[0-35-9]\\p{XDigit}{8,512}")) {
      throw new BadInputException("not an S-record");
    }
    int type = line.charAt(1) - '0';
    byte[] record = HexFormat.of().parseHex(line, 2, line.length());
    int dataAt = 1 + ADDRESS_BYTES[type];
    if (record.length != 1 + Byte.toUnsignedInt(record[0]) || record.length <= dataAt) {
      throw new BadInputException("the record's length does not match its count");
    }
    if (IntelHex.sum(record) != 0xFF) {
      throw new BadInputException("the record's checksum is wrong");
    }
    if (type >= 1 && type <= 3) {
      memory.put(
          Long.parseLong(line, 4, 2 + 2 * dataAt, 16),
          Arrays.copyOfRange(record, dataAt, record.length - 1));
    }
    return type >= 5;
  }
}
