package io.cornu.tables.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Bytes to characters. UTF-16 is recognised with or without a byte-order mark; eight-bit text is
 * UTF-8 where it can be, and otherwise Windows-1252.
 */
public final class Decoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int SNIFFED_BYTES = 4096;

  private Decoding() {}

  /** A whole file's text. */
  public static String text(byte[] content) {
    Charset charset =
        content.length < 2 ? ISO_8859_1 : charsetOf(content[0] & 0xFF, content[1] & 0xFF);
    return settle(new String(content, charset), charset);
  }

  public static boolean isText(byte[] content) {
    String start = text(Arrays.copyOf(content, Math.min(content.length, SNIFFED_BYTES)));
    // Erased flash is a run of 0xFF.
    return start.indexOf('\0') < 0 && !start.contains("\u00ff".repeat(4));
  }

  /** From a file's first two bytes. Latin-1 stands for any eight-bit text until it is settled. */
  static Charset charsetOf(int first, int second) {
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0) ? UTF_16BE : ISO_8859_1;
  }

  /** What text read in that charset really says, without a byte-order mark. */
  static String settle(String read, Charset charset) {
    String text = read;
    if (charset.equals(ISO_8859_1)) {
      byte[] bytes = read.getBytes(ISO_8859_1);
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        text = new String(bytes, WINDOWS).replaceFirst("^\u00ef\u00bb\u00bf", "");
      }
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }
}
