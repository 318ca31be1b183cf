package io.cornu.harness.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Columns aligned for reading. Rows are held back in batches, to learn how wide they are. */
final class TextRows implements RowWriter {
  private static final int BATCH_ROWS = 200;

  private final Writer out;
  private final int[] widths;
  private final boolean[] numeric;
  private final List<List<String>> held = new ArrayList<>();

  TextRows(Writer out, List<String> columns) throws IOException {
    this.out = out;
    widths = new int[columns.size()];
    numeric = new boolean[columns.size()];
    write(columns.toArray());
  }

  @Override
  public void write(Object... values) throws IOException {
    List<String> cells = Arrays.stream(values).map(Values::readable).toList();
    for (int i = 0; i < values.length; i++) {
      widths[i] = Math.max(widths[i], cells.get(i).length());
      numeric[i] |= values[i] instanceof Number;
    }
    held.add(cells);
    if (held.size() == BATCH_ROWS) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    for (List<String> cells : held) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < cells.size(); i++) {
        String padding = " ".repeat(widths[i] - cells.get(i).length());
        line.add(numeric[i] ? padding + cells.get(i) : cells.get(i) + padding);
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
    held.clear();
    out.flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
