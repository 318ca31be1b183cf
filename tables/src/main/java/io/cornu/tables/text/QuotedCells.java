package io.cornu.tables.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.Optional;

/** Splits a record that has quotation marks. */
final class QuotedCells {
  private QuotedCells() {}

  /** Empty if text follows a closing quotation mark. */
  static Optional<List<String>> split(String record, char separator) {
    try {
      return Optional.of(
          CsvReader.builder()
              .fieldSeparator(separator)
              .trimWhitespacesAroundQuotes(true)
              .ofSingleCsvRecord(record)
              .getFields());
    } catch (CsvParseException e) {
      return Optional.empty();
    }
  }

  static boolean endsInsideQuotes(String text, char separator) {
    boolean inside = false;
    int closed = -2;
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      if (inside) {
        closed = at;
        inside = false;
      } else {
        inside = at == 0 || at == closed + 1 || text.charAt(at - 1) == separator;
      }
    }
    return inside;
  }
}
