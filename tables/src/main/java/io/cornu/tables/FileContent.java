package io.cornu.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a whole file, within a limit, and decodes text as editors and spreadsheets save it. */
final class FileContent {
  static final int MAX_BYTES = 64 << 20;

  private FileContent() {}

  static byte[] read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge();
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe or a device has no size to ask for.
      byte[] content = in.readNBytes(MAX_BYTES + 1);
      if (content.length > MAX_BYTES) {
        throw tooLarge();
      }
      if (content.length == 0) {
        throw new TableFormatException("is empty");
      }
      return content;
    }
  }

  /** Everything that matters in these formats is ASCII, so any 8-bit code page reads as Latin-1. */
  static String text(byte[] content) {
    int first = content.length > 1 ? Short.toUnsignedInt(ByteBuffer.wrap(content).getShort()) : 0;
    if (first == 0xFFFE || first == 0xFEFF) {
      return new String(content, UTF_16);
    }
    if (first != 0 && (content[0] == 0 || content[1] == 0)) {
      return new String(content, content[0] == 0 ? UTF_16BE : UTF_16LE);
    }
    int skipped = first == 0xEFBB && content.length > 2 ? 3 : 0;
    return new String(content, skipped, content.length - skipped, ISO_8859_1);
  }

  static boolean isText(byte[] content) {
    return text(Arrays.copyOf(content, Math.min(content.length, 4096))).indexOf('\0') < 0;
  }

  private static TableFormatException tooLarge() {
    return new TableFormatException("is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
  }
}
