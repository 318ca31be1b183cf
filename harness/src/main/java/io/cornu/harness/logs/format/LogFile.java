package io.cornu.harness.logs.format;

import io.cornu.tables.text.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A log on disk or in a zip.
 *
 * @param name what the user is told
 */
public record LogFile(String name, Path path) {
  /** A binary log is mapped whole. */
  private static final long MAX_BINARY_BYTES = 1L << 30;

  /** The file of a stream that has none, such as standard input. */
  public static LogFile unplaced(String name) {
    return new LogFile(name, null);
  }

  /** The file of a name on the command line, where "-" is standard input. */
  public static LogFile named(String name) {
    try {
      return name.equals("-") ? unplaced(name) : new LogFile(name, Path.of(name));
    } catch (InvalidPathException e) {
      throw new BadInputException(name + ": is not a file name here: " + e.getReason());
    }
  }

  /** Without repeats, and without a phase file whose amplitude file is there too. */
  public static List<LogFile> distinct(List<LogFile> files) {
    Map<Object, LogFile> unique = new LinkedHashMap<>();
    files.forEach(file -> unique.putIfAbsent(file.identity(), file));
    return unique.values().stream()
        .filter(
            file ->
                !AwesomeLog.namesPhase(file.name())
                    || AwesomeLog.partnerOf(file.name())
                        .flatMap(file::sibling)
                        .map(LogFile::identity)
                        .filter(unique::containsKey)
                        .isEmpty())
        .toList();
  }

  /** Whether reading it may have to wait. */
  public boolean isStream() {
    return path == null || (Files.exists(path) && !isRegular() && !Files.isDirectory(path));
  }

  static String baseName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** Its bytes as they are stored. */
  public InputStream open() {
    try {
      // Unlike a channel's stream, this one can read a pipe.
      return isOnDisk() ? new FileInputStream(readable(path).toFile()) : Files.newInputStream(path);
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  /** Whether it can be read more than once. */
  public boolean isRegular() {
    return path != null && Files.isRegularFile(path);
  }

  boolean isOnDisk() {
    return path != null && path.getFileSystem().equals(FileSystems.getDefault());
  }

  /** The file of that name in the same folder, if there is one. */
  Optional<LogFile> sibling(String otherName) {
    return Optional.ofNullable(path)
        .map(own -> new LogFile(otherName, own.resolveSibling(baseName(otherName))))
        .filter(LogFile::isRegular);
  }

  /** All of it, unpacked. */
  ByteBuffer whole() {
    try (InputStream in = Unpacking.gunzipped(open())) {
      return whole(in);
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  /** The rest of its stream, mapped from a temporary copy so that it takes no heap. */
  ByteBuffer whole(InputStream in) throws IOException {
    Path copy = Unpacking.toTemporaryFile(in, MAX_BINARY_BYTES, "a binary log");
    try (FileChannel file =
        FileChannel.open(copy, StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE)) {
      return file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    }
  }

  private Object identity() {
    try {
      return path == null ? this : path.toRealPath();
    } catch (IOException e) {
      return this;
    }
  }

  private static Path readable(Path file) throws IOException {
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    return file;
  }
}
