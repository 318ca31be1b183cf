package io.cornu.tables.image;

import io.cornu.tables.container.Stored;
import io.cornu.tables.source.SourceArray;
import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** The image as a C array of words. On a little-endian target its bytes are the image's own. */
public final class CHeader {
  private static final String ARRAY = "cornu_tables";
  private static final int WORDS_PER_LINE = 6;

  private CHeader() {}

  public static String write(byte[] image) {
    StringBuilder macros = new StringBuilder();
    StringBuilder body = new StringBuilder();
    int[] header = new int[ImageLayout.HEADER_BYTES / 4];
    ImageLayout.view(image).asIntBuffer().get(header);
    appendWords(body, "header", header);
    for (CoreTable table : CoreTable.values()) {
      int[] entries = ImageLayout.entries(image, table);
      String name = "#define CORNU_" + table.label.toUpperCase(Locale.ROOT).replace('-', '_');
      macros.append(name + "_FIRST " + ImageLayout.firstWord(image, table) + "\n");
      macros.append(name + "_COUNT " + entries.length + "\n");
      appendWords(body, table.label + ", Q" + table.fractionBits, entries);
    }
    appendWords(body, "CRC-32", new int[] {ImageLayout.storedCrc(image)});
    return """
        /* Cornu table image, format version %s. Made by `cornu tables generate`; do not edit. */
        #ifndef CORNU_TABLES_H
        #define CORNU_TABLES_H

        #include <stdint.h>

        %s
        #ifdef __GNUC__
        __attribute__((unused))
        #endif
        static const int32_t %s[%s] = {
        %s};

        #endif
        """
        .formatted(ImageLayout.VERSION, macros, ARRAY, image.length / 4, body);
  }

  static boolean recognises(String text) {
    return text.contains(ARRAY);
  }

  static byte[] read(String text) {
    return read(text, ARRAY);
  }

  /** The bytes of an array of words on a little-endian target. */
  static byte[] read(String text, String array) {
    double[] words =
        SourceArray.read(text, array, new Stored.Element(32, Stored.Kind.RAW)).entries();
    ByteBuffer image = ByteBuffer.allocate(4 * words.length);
    image.order(ByteOrder.LITTLE_ENDIAN);
    for (double word : words) {
      if (word != Math.rint(word) || word < Integer.MIN_VALUE || word >= 0x1p32) {
        throw new BadInputException(array + " holds " + word + ", which is not a 32-bit word");
      }
      image.putInt((int) (long) word);
    }
    return image.array();
  }

  static void appendWords(StringBuilder body, String comment, int[] words) {
    body.append("  /* ").append(comment).append(" */");
    for (int i = 0; i < words.length; i++) {
      body.append(i % WORDS_PER_LINE == 0 ? "\n  " : " ").append(words[i]).append(',');
    }
    body.append('\n');
  }
}
