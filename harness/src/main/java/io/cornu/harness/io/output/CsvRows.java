package io.cornu.harness.io.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** CSV with a header. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
final class CsvRows implements RowWriter {
  /** A number, or a position such as -45.8,-170.5, is no formula. */
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?s)\\s*+(?:[=@].*|[+-](?!(?i:inf|[\\d.,\\s]*+(?:e[+-]?\\d++|(?<=[,\\s])(?<=,|,\\s)-[\\d.]++)?)$).*)");

  private final Writer out;
  private final CsvWriter csv;

  CsvRows(Writer out, List<String> columns) {
    this.out = out;
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    write(columns.toArray());
  }

  @Override
  public void write(Object... values) {
    String[] cells = new String[values.length];
    Arrays.setAll(
        cells,
        i ->
            values[i] instanceof String text && FORMULA.matcher(text).matches()
                ? "'" + text
                : Values.spell(values[i]));
    csv.writeRecord(cells);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
