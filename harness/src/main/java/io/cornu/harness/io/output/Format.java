package io.cornu.harness.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  CSV,
  JSON;

  /** A table; in JSON, an array of objects. */
  public RowWriter table(Writer out, List<String> columns) throws IOException {
    return switch (this) {
      case TEXT -> new TextRows(out, columns);
      case CSV -> new CsvRows(out, columns);
      case JSON -> new JsonRows(out, columns, true);
    };
  }

  /** A single row or an endless feed; in JSON, one object to a line. */
  public RowWriter feed(Writer out, List<String> columns) throws IOException {
    return this == JSON ? new JsonRows(out, columns, false) : table(out, columns);
  }
}
