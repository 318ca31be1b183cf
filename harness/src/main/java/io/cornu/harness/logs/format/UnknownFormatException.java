package io.cornu.harness.logs.format;

import io.cornu.tables.text.BadInputException;

/** A file that is no log at all. Among the files of a folder, that is no fault. */
public final class UnknownFormatException extends BadInputException {
  private static final long serialVersionUID = 1L;

  UnknownFormatException(String message) {
    super(message);
  }
}
