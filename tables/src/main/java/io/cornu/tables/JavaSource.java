package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The image as the core's {@code TableData} class: a string of two bytes to a character, which
 * takes half the class bytes of an array initialiser and survives shrinking and obfuscation.
 */
final class JavaSource {
  private static final int CHARACTERS_PER_LINE = 14;
  private static final String ESCAPED_MAGIC = escape(pack(ImageLayout.MAGIC.getBytes(US_ASCII)));

  private JavaSource() {}

  static String write(byte[] image) {
    String packed = pack(image);
    StringJoiner literal = new StringJoiner("\"\n        + \"", "\"", "\"");
    for (int i = 0; i < packed.length(); i += CHARACTERS_PER_LINE) {
      literal.add(escape(packed.substring(i, Math.min(i + CHARACTERS_PER_LINE, packed.length()))));
    }
    return """
        package io.cornu.fixed;

        /**
         * The table image, format version %s, two bytes to a character with the low byte first. Made by
         * {@code cornu tables generate}; do not edit. docs/tables.md says how the entries are chosen.
         */
        final class TableData {
          private TableData() {}

          static String image() {
            return %s;
          }
        }
        """
        .formatted(ImageLayout.VERSION, literal);
  }

  static boolean recognises(String text) {
    return text.contains('"' + ESCAPED_MAGIC);
  }

  static byte[] read(String text) throws TableFormatException {
    Matcher token =
        Pattern.compile("\\G(?:\\\\u(\\p{XDigit}{4})|\\\\([0-3][0-7]{2})|\"\\s*+\\+\\s*+\")")
            .matcher(text)
            .region(text.indexOf('"' + ESCAPED_MAGIC) + 1, text.length());
    StringBuilder packed = new StringBuilder();
    int end = token.regionStart();
    while (token.find()) {
      end = token.end();
      if (token.group(1) != null) {
        packed.append((char) Integer.parseInt(token.group(1), 16));
      } else if (token.group(2) != null) {
        packed.append((char) Integer.parseInt(token.group(2), 8));
      }
    }
    if (!text.startsWith("\"", end)) {
      throw new TableFormatException(
          "line " + SourceText.lineAt(text, end) + ": the image's string is broken off");
    }
    return unpack(packed);
  }

  /** No charset is used, since one would replace the characters that are lone surrogates. */
  static String pack(byte[] image) {
    return ImageLayout.view(image).asCharBuffer().toString();
  }

  static byte[] unpack(CharSequence packed) {
    byte[] image = new byte[2 * packed.length()];
    ImageLayout.view(image).asCharBuffer().append(packed);
    return image;
  }

  /** Low characters go in octal: the compiler reads a Unicode escape of a quote as a quote. */
  private static String escape(String packed) {
    return packed
        .chars()
        .mapToObj(
            character ->
                character < 0x100 ? "\\%03o".formatted(character) : "\\u%04x".formatted(character))
        .collect(Collectors.joining());
  }
}
