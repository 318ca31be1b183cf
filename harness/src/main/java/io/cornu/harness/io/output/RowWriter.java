package io.cornu.harness.io.output;

import java.io.Closeable;
import java.io.IOException;

/**
 * Rows of values: text, numbers, instants, or null for none. Closing ends the table, not the
 * stream.
 */
public interface RowWriter extends Closeable {
  void write(Object... values) throws IOException;

  /** Delivers every row written so far. */
  void flush() throws IOException;
}
