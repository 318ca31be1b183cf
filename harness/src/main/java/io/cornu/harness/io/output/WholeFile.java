package io.cornu.harness.io.output;

import io.cornu.tables.text.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file beside its place and then moves it there, so that a failure leaves the old one. */
public final class WholeFile {
  private WholeFile() {}

  /** What goes into the file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, Content content) {
    write(file, content, StandardOpenOption.WRITE);
  }

  private static void write(Path file, Content content, OpenOption how) {
    try {
      if (Files.isDirectory(file)) {
        throw new BadInputException(file + ": is a folder");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced.
        writeDirectly(file, content, StandardOpenOption.WRITE);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content, how);
      }
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    }
  }

  /**
   * The same, and the content is on the disk before it takes the file's place, so a power cut
   * leaves one or the other.
   */
  public static void writeDurably(Path file, Content content) {
    write(file, content, StandardOpenOption.DSYNC);
  }

  /** Refuses a file that could not be written, before the work of filling it is done. */
  public static void requireFolderOf(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException(file + ": its folder does not exist");
    }
  }

  private static void replace(Path file, Content content, OpenOption how) throws IOException {
    Path partial =
        file.resolveSibling(
            ".cornu-"
                + ProcessHandle.current().pid()
                + "-"
                + Thread.currentThread().getId()
                + ".part");
    try {
      writeDirectly(partial, content, how);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void writeDirectly(Path file, Content content, OpenOption how) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(
            Files.newOutputStream(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, how),
            1 << 16)) {
      content.writeTo(out);
    }
  }
}
