package io.cornu.tables;

import java.io.IOException;

/**
 * A file that cannot be read as tables. The message gives the cause, and the line if there is one.
 */
public final class TableFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  TableFormatException(String message) {
    super(message);
  }
}
