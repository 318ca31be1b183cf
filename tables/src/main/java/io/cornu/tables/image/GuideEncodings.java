package io.cornu.tables.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.waveguide.TableHeader;
import io.cornu.tables.waveguide.TableKind;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A path table or a ray table as C, Java and CSV. A firmware has one for each path, so source takes
 * a name.
 */
public final class GuideEncodings {
  static final String PACKED_MARK = "CORNUPP1";

  private static final Pattern C_ARRAY =
      Pattern.compile("\\b(cornu_(?:path|rays)_\\w{0,100}+)\\s*+\\[");

  /** A class file's string holds 65,535 characters. */
  private static final int MAX_JAVA_BYTES = 49000;

  /** Six bits to a character, from two runs of ASCII that hold no quote and no backslash. */
  private static final String DIGITS =
      "0123456789:;<=>?@ABCDEFGHIJKLMNO]^_`abcdefghijklmnopqrstuvwxyz{|";

  private static final String BASE_64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private GuideEncodings() {}

  public static String cHeader(TableKind kind, byte[] table, String name) {
    int[] words = new int[table.length / 4];
    TableHeader.view(table).asIntBuffer().get(words);
    StringBuilder body = new StringBuilder();
    CHeader.appendWords(body, kind.recipe(table).toString(), words);
    String array =
        "cornu_"
            + kind.command
            + "_"
            + name.replaceAll("\\W", "_").replaceFirst("(?<=^.{100}).*", "");
    return """
        /* Cornu %6$s table, format version %1$s. Made by `cornu tables %7$s`; do not edit. */
        #ifndef %2$s_H
        #define %2$s_H

        #include <stdint.h>

        #ifdef __GNUC__
        __attribute__((unused))
        #endif
        static const int32_t %3$s[%4$s] = {
        %5$s};

        #endif
        """
        .formatted(
            kind.version,
            array.toUpperCase(Locale.ROOT),
            array,
            words.length,
            body,
            kind.word,
            kind.command);
  }

  /** Throws IllegalArgumentException unless the name can be a class's. */
  public static String javaSource(TableKind kind, byte[] table, String name) {
    if (!name.matches("[A-Z]\\w*") || name.equals("String")) {
      throw new IllegalArgumentException(
          BadInputException.quote(name)
              + " cannot name a class; start with a capital, and use only letters and digits");
    }
    if (table.length > MAX_JAVA_BYTES) {
      throw new IllegalArgumentException(
          "a class holds at most " + MAX_JAVA_BYTES + " bytes, and the table has " + table.length);
    }
    return """
        /**
         * A Cornu %7$s table, format version %1$s. Made by {@code cornu tables %8$s}; add a package, and
         * edit nothing else. It is for:
         *
         * <p>%2$s
         */
        public final class %3$s {
          private %3$s() {}

          /** For the constructor of {@code %9$s}. */
          public static byte[] bytes() {
            String text = packed();
            byte[] bytes = new byte[%4$s];
            int bits = 0;
            for (int i = 0, read = 0; i < bytes.length; i++) {
              for (; 6 * read < 8 * (i + 1); read++) {
                char digit = text.charAt(%5$s + read);
                bits = (bits << 6) + (digit >= ']' ? digit - ']' + 32 : digit - '0');
              }
              bytes[i] = (byte) (bits >> (6 * read - 8 * (i + 1)));
            }
            return bytes;
          }

          private static String packed() {
            return "%6$s";
          }
        }
        """
        .formatted(
            kind.version,
            kind.recipe(table),
            name,
            table.length,
            PACKED_MARK.length(),
            JavaSource.inLines(
                PACKED_MARK
                    + translate(
                        Base64.getEncoder().withoutPadding().encodeToString(table),
                        BASE_64,
                        DIGITS)),
            kind.word,
            kind.command,
            kind == TableKind.PATH ? "PathTable" : "RayTable");
  }

  public static String csv(TableKind kind, byte[] table) {
    return IndexedRows.HEADER
        + kind.parts(table.length).stream()
            .map(part -> IndexedRows.rows(part.label(), part.entries(table)))
            .collect(Collectors.joining());
  }

  /** The bytes of each array that {@link #cHeader} wrote. */
  static List<byte[]> readC(String text) {
    return C_ARRAY
        .matcher(text)
        .results()
        .map(array -> array.group(1))
        .distinct()
        .limit(ImageFinder.MAX_CANDIDATES + 1)
        .map(array -> CHeader.read(text, array))
        .toList();
  }

  /** The kind of table that CSV holds, if any. */
  static Optional<TableKind> kindOfCsv(String text) {
    return Arrays.stream(TableKind.values())
        .filter(
            kind ->
                Pattern.compile(kind.header().label(), Pattern.CASE_INSENSITIVE)
                    .matcher(text)
                    .find())
        .findFirst();
  }

  static byte[] readCsv(TableKind kind, byte[] content) {
    IndexedRows rows = new IndexedRows(content, kind.labels());
    byte[] header = Arrays.copyOf(kind.magic.getBytes(US_ASCII), kind.header().to());
    kind.header().put(header, rows.entries(kind.header().label()));
    byte[] table = Arrays.copyOf(header, kind.bytes(header));
    kind.parts(table.length).forEach(part -> part.put(table, rows.entries(part.label())));
    return table;
  }

  /** The bytes packed after the mark at the offset, as far as the digits go. */
  static byte[] unpack(byte[] data, int offset) {
    int from = offset + PACKED_MARK.length();
    int to = from;
    while (to < Math.min(data.length, from + (8 * TableKind.MAX_BYTES + 5) / 6)
        && DIGITS.indexOf(data[to]) >= 0) {
      to++;
    }
    // One digit alone holds no byte.
    String digits = new String(data, from, to - from - ((to - from) % 4 == 1 ? 1 : 0), US_ASCII);
    return Base64.getDecoder().decode(translate(digits, DIGITS, BASE_64));
  }

  private static String translate(String text, String from, String to) {
    StringBuilder translated = new StringBuilder();
    text.chars().forEach(digit -> translated.append(to.charAt(from.indexOf(digit))));
    return translated.toString();
  }
}
