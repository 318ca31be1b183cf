package io.cornu.tables.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Input that cannot be used. The message names the option or the file and line, and the cause. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED_CHARACTERS = 60;

  public BadInputException(String message) {
    super(message, null, false, false);
  }

  /** A failure to read or write the named file, in plain words. */
  public static BadInputException of(String file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    }
    return new BadInputException(file + ": " + reason);
  }

  /** A user's text, in quotes and cut short, for a message. */
  public static String quote(String text) {
    return "'"
        + (text.length() > MAX_QUOTED_CHARACTERS
            ? text.substring(0, MAX_QUOTED_CHARACTERS) + "..."
            : text)
        + "'";
  }
}
