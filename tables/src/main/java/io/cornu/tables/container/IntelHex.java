package io.cornu.tables.container;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Intel HEX with 32-bit addresses. */
public final class IntelHex {
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int SEGMENT_ADDRESS = 2;
  private static final int LINEAR_ADDRESS = 4;
  private static final int LAST_TYPE = 5;
  private static final int BYTES_PER_RECORD = 16;

  /** Count, two address bytes, type and checksum. */
  private static final int FRAME_BYTES = 5;

  private static final Pattern FIRST_RECORD =
      Pattern.compile("^[ \t]*+:\\p{XDigit}{10}", Pattern.MULTILINE);

  private static final Pattern COMMENT = Pattern.compile("|(;|#|//).*");

  private final Memory memory = new Memory();
  private long base;
  private boolean segmented;

  private IntelHex() {}

  public static String write(byte[] image, long address) {
    if (address < 0 || address > (1L << 32) - image.length) {
      throw new IllegalArgumentException(
          "at " + address + " the image does not fit in 32 address bits");
    }
    StringBuilder hex = new StringBuilder();
    long page = 0;
    int done = 0;
    while (done < image.length) {
      long at = address + done;
      if (at >> 16 != page) {
        page = at >> 16;
        hex.append(record(LINEAR_ADDRESS, 0, new byte[] {(byte) (page >> 8), (byte) page}));
      }
      int offset = (int) at & 0xFFFF;
      int count = Math.min(Math.min(BYTES_PER_RECORD, image.length - done), 0x10000 - offset);
      hex.append(record(DATA, offset, Arrays.copyOfRange(image, done, done + count)));
      done += count;
    }
    return hex.append(record(END, 0, new byte[0])).toString();
  }

  static boolean recognises(String text) {
    return FIRST_RECORD.matcher(text).region(0, Math.min(text.length(), 1024)).find();
  }

  /** Files that were joined end to end are read each by itself. Text around them is passed over. */
  static List<Piece> read(String text) {
    List<Piece> runs = new ArrayList<>();
    IntelHex reader = null;
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      reader = reader == null && line.startsWith(":") ? new IntelHex() : reader;
      try {
        if (reader != null && !COMMENT.matcher(line).matches() && reader.accept(parse(line))) {
          runs.addAll(reader.memory.runs());
          reader = null;
        }
      } catch (BadInputException e) {
        throw new BadInputException("line " + number + ": " + e.getMessage());
      }
    }
    if (reader != null) {
      throw new BadInputException("is cut short: it has no end-of-file record");
    }
    return runs;
  }

  private static byte[] parse(String line) {
    if (line.charAt(0) != ':'
        || line.length() % 2 == 0
        || !line.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
      throw new BadInputException("not an Intel HEX record");
    }
    byte[] record = HexFormat.of().parseHex(line, 1, line.length());
    if (record.length < FRAME_BYTES
        || record.length != FRAME_BYTES + Byte.toUnsignedInt(record[0])) {
      throw new BadInputException("the record's length does not match its count");
    }
    if (sum(record) != 0) {
      throw new BadInputException("the record's checksum is wrong");
    }
    return record;
  }

  /** Takes one record, and returns whether it was the last. */
  private boolean accept(byte[] bytes) {
    ByteBuffer record = ByteBuffer.wrap(bytes);
    int count = record.limit() - FRAME_BYTES;
    int type = Byte.toUnsignedInt(record.get(3));
    boolean setsBase = type == SEGMENT_ADDRESS || type == LINEAR_ADDRESS;
    if (type > LAST_TYPE || (setsBase && count != 2)) {
      throw new BadInputException("no record has type " + type + " and " + count + " data bytes");
    }
    if (setsBase) {
      segmented = type == SEGMENT_ADDRESS;
      base = (long) record.getChar(4) << (type == LINEAR_ADDRESS ? 16 : 4);
    } else if (type == DATA && count > 0) {
      // Within a segment, addresses wrap round.
      int before = segmented ? Math.min(count, 0x10000 - record.getChar(1)) : count;
      memory.put(base + record.getChar(1), Arrays.copyOfRange(bytes, 4, 4 + before));
      memory.put(base, Arrays.copyOfRange(bytes, 4 + before, 4 + count));
    }
    return type == END;
  }

  private static String record(int type, int offset, byte[] data) {
    ByteBuffer record = ByteBuffer.allocate(FRAME_BYTES + data.length);
    record.put((byte) data.length).putShort((short) offset).put((byte) type).put(data);
    record.put((byte) -sum(record.array()));
    return ":" + HexFormat.of().withUpperCase().formatHex(record.array()) + "\n";
  }

  static int sum(byte[] bytes) {
    int sum = 0;
    for (byte value : bytes) {
      sum += value;
    }
    return sum & 0xFF;
  }
}
