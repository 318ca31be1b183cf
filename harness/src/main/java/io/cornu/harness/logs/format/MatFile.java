package io.cornu.harness.logs.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * The variables of a MAT level 4 file, of either byte order. Values are read in place, so no length
 * is trusted with memory.
 */
final class MatFile {
  private static final int HEADER_BYTES = 20;
  private static final int MAX_NAME_BYTES = 256;
  private static final int MAX_VARIABLES = 1000;
  private static final int MAX_TEXT_CHARACTERS = 200;

  /** Bytes per value for the types 0, 10, 20 and so on. */
  private static final int[] SIZES = {8, 4, 4, 2, 2, 1};

  private static final int UINT8 = 5;

  /** A big-endian file has this added to each type. */
  private static final int BIG_ENDIAN_TYPE = 1000;

  /** Whether the file ends inside its data, of which the rest can still be read. */
  boolean cutShort;

  private final String name;
  private final ByteBuffer content;
  private final Map<String, Variable> variables = new HashMap<>();

  /** A matrix as a flat list of values. */
  record Variable(ByteBuffer content, int offset, int precision, int count, boolean text) {
    double get(int index) {
      int at = offset + index * SIZES[precision];
      return switch (precision) {
        case 0 -> content.getDouble(at);
        case 1 -> content.getFloat(at);
        case 2 -> content.getInt(at);
        case 3 -> content.getShort(at);
        case 4 -> content.getChar(at);
        default -> Byte.toUnsignedInt(content.get(at));
      };
    }
  }

  MatFile(String name, ByteBuffer bytes) {
    this.name = name;
    content = inItsOrder(bytes);
    int at = 0;
    for (int count = 0; at < content.limit(); count++) {
      if (count == MAX_VARIABLES) {
        throw refusal("has more than " + MAX_VARIABLES + " variables");
      }
      at = readVariable(at);
    }
  }

  static boolean recognises(byte[] start) {
    return start.length >= HEADER_BYTES && isHeader(inItsOrder(ByteBuffer.wrap(start)), 0);
  }

  Variable require(String variable) {
    if (!has(variable)) {
      throw refusal("has no " + variable);
    }
    return variables.get(variable);
  }

  /** NaN if the variable is absent or empty. */
  double number(String variable) {
    return has(variable) ? variables.get(variable).get(0) : Double.NaN;
  }

  /** Empty if the variable is absent or holds numbers. */
  String text(String variable) {
    Variable found = variables.get(variable);
    StringBuilder text = new StringBuilder();
    for (int i = 0;
        found != null && found.text && i < Math.min(found.count, MAX_TEXT_CHARACTERS);
        i++) {
      text.append((char) found.get(i));
    }
    return text.toString().replace('\0', ' ').strip();
  }

  BadInputException refusal(String cause) {
    return new BadInputException(name + ": " + cause);
  }

  private boolean has(String variable) {
    return variables.containsKey(variable) && variables.get(variable).count > 0;
  }

  private int readVariable(int at) {
    if (content.limit() - at < HEADER_BYTES || !isHeader(content, at)) {
      throw damaged("no variable starts at byte " + at);
    }
    int type = typeAt(content, at);
    long count = (long) content.getInt(at + 4) * content.getInt(at + 8);
    long start = (long) at + HEADER_BYTES + content.getInt(at + 16);
    long end =
        start
            + Math.min(count, Integer.MAX_VALUE) * SIZES[type / 10] * (1 + content.getInt(at + 12));
    byte[] label = new byte[start > content.limit() ? 0 : content.getInt(at + 16) - 1];
    content.get(at + HEADER_BYTES, label);
    String variable = new String(label, ISO_8859_1).trim();
    if (end > content.limit()) {
      if (!variable.equals("data") || isConverted()) {
        throw damaged("the variable at byte " + at + " is cut short");
      }
      cutShort = true;
      count = Math.min(count, (content.limit() - start) / SIZES[type / 10]);
      end = content.limit();
    }
    variables.put(
        variable,
        new Variable(
            content, (int) start, type / 10, (int) count, type / 10 == UINT8 || type % 10 == 1));
    return (int) end;
  }

  private static ByteBuffer inItsOrder(ByteBuffer bytes) {
    boolean big =
        bytes.limit() >= 4
            && bytes.order(ByteOrder.BIG_ENDIAN).getInt(0) / 100 == BIG_ENDIAN_TYPE / 100;
    return bytes.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static int typeAt(ByteBuffer bytes, int at) {
    return bytes.getInt(at) - (bytes.order().equals(ByteOrder.BIG_ENDIAN) ? BIG_ENDIAN_TYPE : 0);
  }

  private static boolean isHeader(ByteBuffer bytes, int at) {
    int type = typeAt(bytes, at);
    int nameBytes = bytes.getInt(at + 16);
    return type >= 0
        && type / 10 < SIZES.length
        && type % 10 <= 1
        && (bytes.getInt(at + 4) | bytes.getInt(at + 8)) >= 0
        && bytes.getInt(at + 12) >>> 1 == 0
        && nameBytes >= 2
        && nameBytes <= MAX_NAME_BYTES;
  }

  /** A transfer in text mode turns many bytes into UTF-8's replacement character. */
  private boolean isConverted() {
    byte[] start = new byte[Math.min(content.limit(), 1 << 16)];
    content.get(0, start);
    return new String(start, ISO_8859_1).split("\u00ef\u00bf\u00bd", -1).length > 10;
  }

  private BadInputException damaged(String cause) {
    return refusal(
        "is a damaged MAT file: "
            + cause
            + (isConverted() ? "; it was converted as if it were text" : ""));
  }
}
