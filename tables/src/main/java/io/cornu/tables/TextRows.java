package io.cornu.tables;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks the rows of a table that holds only names and whole numbers, whatever separates them. */
final class TextRows {
  private static final int MAX_LINE_CHARACTERS = 4096;
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\t|]");
  private static final int MAX_DIGITS = 19;
  private static final Pattern PADDING = Pattern.compile("^[\\s\\u00a0\"]++|[\\s\\u00a0\"]++$");

  private final Iterator<String> lines;
  private Pattern separator = ANY_SEPARATOR;
  private String line = "";
  private int lineNumber;
  private List<String> cells = List.of();

  TextRows(String text) {
    lines = text.lines().iterator();
  }

  /** Moves to the next row that is not blank. */
  boolean next() throws TableFormatException {
    while (lines.hasNext()) {
      line = lines.next();
      lineNumber++;
      if (line.length() > MAX_LINE_CHARACTERS) {
        throw problem("is longer than " + MAX_LINE_CHARACTERS + " characters");
      }
      cells =
          line.isBlank() ? List.of() : separator.splitAsStream(line).map(TextRows::clean).toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the row that holds all these names, and returns the column of each. */
  int[] seekHeader(List<String> names) throws TableFormatException {
    while (next()) {
      Matcher first = ANY_SEPARATOR.matcher(line);
      if (cells.containsAll(names) && first.find()) {
        // From here on only the header's separator parts cells, and not inside quotes, so "1,234"
        // stays one.
        separator =
            Pattern.compile(Pattern.quote(first.group()) + "(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)");
        return names.stream().mapToInt(cells::indexOf).toArray();
      }
    }
    throw new TableFormatException("has no header with the columns " + String.join(", ", names));
  }

  /** The cell in lower case; empty past the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  long number(int column) throws TableFormatException {
    try {
      // One thousand written as 1.000 must not pass for one.
      BigDecimal number = new BigDecimal(cell(column).replaceFirst("\\.\\d{3}$", "?"));
      if (Math.abs((long) number.scale()) > MAX_DIGITS) {
        throw new NumberFormatException();
      }
      return number.longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw problem("'" + cell(column) + "' in column " + (column + 1) + " is not a whole number");
    }
  }

  int lineNumber() {
    return lineNumber;
  }

  TableFormatException problem(String cause) {
    return new TableFormatException("line " + lineNumber + ": " + cause);
  }

  private static String clean(String cell) {
    return PADDING.matcher(cell).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
