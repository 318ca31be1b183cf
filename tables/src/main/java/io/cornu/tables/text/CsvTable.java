package io.cornu.tables.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A streamed table with a header. Titles before the header, blank rows, comments and repeats of the
 * header are passed over. The separator is whichever makes the header recognisable.
 */
public final class CsvTable {
  public static final int MAX_TITLE_LINES = 100;

  private static final String SEPARATORS = ",;\t| ";
  private static final Pattern NOT_NAME = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final Lines lines;
  private final char separator;
  private final List<String> headings;
  private final List<String> names;
  private final Numbers numbers = new Numbers();
  private List<String> cells = List.of();

  private CsvTable(Lines lines, char separator, List<String> headings) {
    this.lines = lines;
    this.separator = separator;
    this.headings = headings;
    this.names = normalise(headings);
  }

  /**
   * Reads up to the first line whose names pass the test. Names are in lower case, with an
   * underscore for each run of other characters: "Amplitude (dB)" is amplitude_db.
   *
   * @param wanted what the header should hold, for the message if none does
   */
  public static CsvTable open(Lines lines, Predicate<List<String>> isHeader, String wanted) {
    if (lines.peek(0) == null) {
      throw lines.refusal("is empty");
    }
    for (int i = 0; i < MAX_TITLE_LINES && lines.peek(0) != null; i++) {
      String line = lines.next();
      Optional<CsvTable> table = withHeader(lines, line, isHeader);
      if (table.isPresent()) {
        return table.get();
      }
    }
    throw lines.refusal("has no header with " + wanted);
  }

  /** Reads up to the first line that has all these names. */
  public static CsvTable open(Lines lines, List<String> required) {
    return open(
        lines, names -> names.containsAll(required), "the columns " + String.join(", ", required));
  }

  /** A table whose columns have only numbers for names, from 1, as many as this row has cells. */
  public static CsvTable withoutHeader(Lines lines, String row) {
    // A semicolon, a tab or a bar is never anything but a separator.
    char separator =
        (char) ";\t|,".chars().filter(mark -> row.indexOf(mark) >= 0).findFirst().orElse(' ');
    return new CsvTable(
        lines,
        separator,
        IntStream.rangeClosed(1, split(row, separator).map(CsvTable::usedCells).orElse(0))
            .mapToObj(Integer::toString)
            .toList());
  }

  /** This table under other headings. */
  public CsvTable renamed(List<String> others) {
    return new CsvTable(lines, separator, List.copyOf(others));
  }

  /** The cells of a line that is only looked at; none if it is malformed. */
  public List<String> cellsOf(String line) {
    return split(line, separator).orElse(List.of());
  }

  public static String normalise(String heading) {
    String name = NOT_NAME.matcher(heading.replace("°", " deg")).replaceAll(" ");
    return name.strip().replace(' ', '_').toLowerCase(Locale.ROOT);
  }

  private static List<String> normalise(List<String> headings) {
    return headings.stream().map(CsvTable::normalise).toList();
  }

  /** The header as written. */
  public List<String> headings() {
    return headings;
  }

  public List<String> names() {
    return names;
  }

  /** The column of the first of these names that the table has; -1 for none. */
  public int column(String... aliases) {
    for (String alias : aliases) {
      int column = names.indexOf(alias);
      if (column != names.lastIndexOf(alias)) {
        throw lines.refusal("has two columns named " + alias);
      }
      if (column >= 0) {
        return column;
      }
    }
    return -1;
  }

  /** Moves to the next row of data. */
  public boolean next() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (take(line, 0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Makes the line just read the current row, and returns whether it holds data.
   *
   * @param rowCells a following line with so many cells is a row of its own, even after a stray
   *     quotation mark; 0 for no such line
   */
  public boolean take(String line, int rowCells) {
    boolean comment =
        line.startsWith("# ") || (line.startsWith("#") && line.indexOf(separator) < 0);
    cells = comment ? List.of() : record(line, rowCells);
    int used = usedCells(cells);
    if (used > names.size()) {
      throw problem("has " + used + " cells, but the header has " + names.size());
    }
    return used > 0
        && !(cells.get(0).equals(headings.get(0)) && cells.subList(0, used).equals(headings));
  }

  /** The cell as written; empty where the row is short or the column is -1. */
  public String raw(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public String text(int column) {
    return Numbers.trim(raw(column));
  }

  /** The cell's value, which may be infinite. */
  public double number(int column) {
    String text = text(column);
    if (separator == ',' && numbers.isAmbiguous(text)) {
      cells.forEach(numbers::learnFrom);
      if (numbers.isAmbiguous(text)) {
        throw problem(
            names.get(column)
                + ": "
                + BadInputException.quote(text)
                + " is ambiguous; write it with a decimal point and no grouping");
      }
    }
    try {
      return numbers.parse(text);
    } catch (NumberFormatException e) {
      throw problem(names.get(column) + ": " + e.getMessage());
    }
  }

  /** The cell's exact value, for tables in which every digit counts. */
  public long wholeNumber(int column) {
    try {
      return Numbers.parseWhole(text(column));
    } catch (NumberFormatException | ArithmeticException e) {
      throw problem(
          BadInputException.quote(text(column))
              + " in column "
              + (column + 1)
              + " is not a whole number");
    }
  }

  public long lineNumber() {
    return lines.number();
  }

  /** A fault that shows in this row but spoils every other too. */
  public BadInputException fatal(String cause) {
    return lines.refusal("line " + lines.number() + ": " + cause);
  }

  public BadInputException problem(String cause) {
    return lines.problem(cause);
  }

  /** The table that this line heads, if its names pass the test. */
  public static Optional<CsvTable> withHeader(
      Lines lines, String line, Predicate<List<String>> isHeader) {
    // Spaces separate only where nothing else could, so that a title is not taken for a header.
    boolean spaced =
        line.chars().noneMatch(character -> character != ' ' && SEPARATORS.indexOf(character) >= 0);
    return SEPARATORS
        .chars()
        .filter(separator -> separator != ' ' || (spaced && !line.startsWith("#")))
        .mapToObj(separator -> withHeader(lines, (char) separator, line))
        .flatMap(Optional::stream)
        .filter(table -> isHeader.test(table.names))
        .max(Comparator.comparingInt(table -> table.names.size()));
  }

  private static Optional<CsvTable> withHeader(Lines lines, char separator, String line) {
    return split(line, separator)
        .map(
            cells ->
                new CsvTable(lines, separator, List.copyOf(cells.subList(0, usedCells(cells)))));
  }

  /** A quoted cell may run on over further lines. */
  private List<String> record(String first, int rowCells) {
    String text = first;
    while (text.indexOf('"') >= 0 && QuotedCells.endsInsideQuotes(text, separator)) {
      String more = lines.peek(0);
      if (more == null
          || (rowCells > 0 && cellsOf(more).size() >= rowCells)
          || text.length() > Lines.MAX_LINE_CHARACTERS) {
        throw problem("a quotation mark is never closed");
      }
      text = text + "\n" + lines.next();
    }
    return split(text, separator)
        .orElseThrow(() -> problem("text follows a closing quotation mark"));
  }

  private static Optional<List<String>> split(String text, char separator) {
    if (separator == ' ') {
      return Optional.of(List.of(SPACE.split(text.strip(), -1)));
    }
    return text.indexOf('"') < 0
        ? Optional.of(List.of(text.split(separator == '|' ? "\\|" : String.valueOf(separator), -1)))
        : QuotedCells.split(text, separator);
  }

  private static int usedCells(List<String> cells) {
    int used = cells.size();
    while (used > 0 && Numbers.trim(cells.get(used - 1)).isEmpty()) {
      used--;
    }
    return used;
  }
}
