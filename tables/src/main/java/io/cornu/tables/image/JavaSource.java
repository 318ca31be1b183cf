package io.cornu.tables.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/**
 * The image as the core's {@code TableData} class: one string, which survives shrinking and
 * obfuscation.
 */
public final class JavaSource {
  private static final String LINE_BREAK = "\"\n        + \"";
  private static final Pattern JOINT = Pattern.compile("\"\\s*+\\+\\s*+\"");

  private JavaSource() {}

  public static String write(byte[] image) {
    return """
        package io.cornu.fixed;

        /**
         * The table image, format version %s, as packed text. Made by {@code cornu tables generate}; do not
         * edit. docs/tables.md says how the entries are chosen and packed.
         */
        final class TableData {
          private TableData() {}

          static String packed() {
            return "%s";
          }
        }
        """
        .formatted(ImageLayout.VERSION, inLines(PackedText.pack(image)));
  }

  /** The inside of a string literal, broken into lines. */
  static String inLines(String text) {
    return text.replaceAll(".{84}(?=.)", "$0" + LINE_BREAK);
  }

  static boolean recognises(String text) {
    return (text.contains('"' + PackedText.MARK) && text.contains("class TableData"))
        || text.contains('"' + GuideEncodings.PACKED_MARK);
  }

  /** The source with its string in one piece. */
  static byte[] read(String text) {
    return JOINT.matcher(text).replaceAll("").getBytes(ISO_8859_1);
  }
}
