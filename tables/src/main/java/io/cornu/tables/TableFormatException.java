package io.cornu.tables;

import io.cornu.tables.container.FileContent;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * A file that cannot be read as tables. The message gives the cause, and the line if there is one.
 */
public final class TableFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  TableFormatException(String message) {
    super(message);
  }

  /** Parses a file's content. The parsers' one unchecked exception becomes this checked one. */
  static <T> T reading(Path file, Function<byte[], T> parser) throws IOException {
    try {
      return parser.apply(FileContent.read(file));
    } catch (BadInputException e) {
      throw new TableFormatException(e.getMessage());
    }
  }
}
