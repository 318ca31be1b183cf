package io.cornu.harness.cli.common;

import io.cornu.harness.io.output.Messages;
import io.cornu.tables.text.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Where a command reads and writes. */
public record Streams(InputStream in, Writer out, PrintWriter err, Messages messages) {
  public static final String STDIN = "-";

  /** The top command, from which every other gets its streams. */
  public interface Owner {
    Streams streams();
  }

  /** On a terminal, a person is watching the error stream. */
  public Streams(InputStream in, Writer out, PrintWriter err, boolean terminal) {
    this(in, out, err, new Messages(err, terminal));
  }

  /** Opens a file, or standard input for "-". */
  public InputStream open(String name) {
    try {
      return name.equals(STDIN) ? in : new FileInputStream(readable(name).toFile());
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  /** Says something on the error stream, on one line. */
  public void note(String message) {
    messages.note(message);
  }

  public int refuse(String message) {
    note("cornu: " + message);
    return Status.BAD_INPUT;
  }

  private static Path readable(String name) throws IOException {
    try {
      Path file = Path.of(name);
      if (Files.isDirectory(file)) {
        throw new BadInputException(name + ": is a folder");
      }
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      return file;
    } catch (InvalidPathException e) {
      throw new BadInputException(name + ": is not a file name here: " + e.getReason());
    }
  }
}
