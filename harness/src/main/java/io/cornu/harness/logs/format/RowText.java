package io.cornu.harness.logs.format;

import io.cornu.tables.text.Numbers;
import java.util.regex.Pattern;

/** The text of a log's rows. */
final class RowText {
  /**
   * A clock, a decimal fraction or a long count, after a separator. No header has one as a heading.
   */
  private static final Pattern VALUE =
      Pattern.compile("[,;\t| ]\"?-?\\d++([.:]\\d++)++[^,;\t|\\s]{0,7}(?=$|[,;\t|])|[,;\t|]\\d{9}");

  private RowText() {}

  static boolean holdsRow(String line) {
    return !line.startsWith("#")
        && !line.startsWith("%")
        && !line.startsWith("\"#")
        && !line.startsWith("\"%")
        && VALUE.matcher(line).find();
  }

  /** A line without the quotes and the trailing separators that a spreadsheet adds. */
  static String bare(String line) {
    String text = line.replace("\"", "");
    int end = text.length();
    while (end > 0 && ",; \t".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return Numbers.trim(text.substring(0, end));
  }

  static double valueOrNaN(Numbers numbers, String cell) {
    return Numbers.isMissing(cell) ? Double.NaN : numbers.parse(cell);
  }
}
