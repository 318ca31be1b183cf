package io.cornu.harness.logs.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of a folder or a zip, at any depth. Hidden files are left out. */
public final class LogFolder implements Closeable {
  public static final int MAX_FILES = 100000;
  private static final int MAX_DEPTH = 8;
  private static final int MAX_NESTING = 3;
  private static final long MAX_ZIP_BYTES = 4L << 30;

  /** Stands between a zip's name and that of a file inside it. */
  private static final String INSIDE = "!/";

  private final String name;
  private final Path root;
  private final List<Closeable> held;

  private LogFolder(String name, Path root, List<Closeable> held) {
    this.name = name;
    this.root = root;
    this.held = held;
  }

  public static LogFolder of(LogFile folder) {
    return new LogFolder(folder.name().replaceFirst("/*$", "/"), folder.path(), List.of());
  }

  /** A zip lists its files at its end, so one from a stream is copied to disk first. */
  static LogFolder ofZip(LogFile zip, InputStream in) throws IOException {
    if (zip.name().split(INSIDE, -1).length > MAX_NESTING) {
      throw new IOException(
          "lies deeper than the limit of " + MAX_NESTING + " zips within each other");
    }
    Path copy = Unpacking.toTemporaryFile(in, MAX_ZIP_BYTES, "a zip");
    try {
      requireModest(copy);
      FileSystem files = FileSystems.newFileSystem(copy, Map.of("encoding", "ISO-8859-1"));
      if (Files.exists(files.getPath("xl/workbook.xml"))
          || Files.exists(files.getPath("content.xml"))) {
        files.close();
        throw new UnknownFormatException(
            zip.name() + ": is a spreadsheet's own file; save it as CSV");
      }
      return new LogFolder(
          zip.name() + INSIDE, files.getPath("/"), List.of(files, () -> Files.delete(copy)));
    } catch (ZipException | IllegalArgumentException | ProviderNotFoundException e) {
      Files.delete(copy);
      throw new IOException("is a zip that is damaged or cut short", e);
    } catch (IOException | BadInputException e) {
      Files.delete(copy);
      throw e;
    }
  }

  public String name() {
    return name;
  }

  /** In the order of their names, with numbers counted as numbers. */
  public static List<LogFile> sorted(List<LogFile> files) {
    return files.stream()
        .map(file -> Map.entry(padded(file.name()), file))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Its files, {@link #sorted}. */
  public List<LogFile> files() {
    List<LogFile> files = new ArrayList<>();
    visit((file, attributes) -> files.add(file));
    return sorted(files);
  }

  /** Shows each file, in any order. */
  public void visit(BiConsumer<LogFile, BasicFileAttributes> visitor) {
    try {
      visit(root, name, 1, new int[] {MAX_FILES}, visitor);
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    } catch (DirectoryIteratorException e) {
      throw BadInputException.of(name, e.getCause());
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable one : held) {
      one.close();
    }
  }

  private void visit(
      Path folder,
      String prefix,
      int depth,
      int[] room,
      BiConsumer<LogFile, BasicFileAttributes> visitor)
      throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String own = entry.getFileName().toString();
        try {
          if (own.startsWith(".") || own.equals("__MACOSX")) {
            continue;
          }
          BasicFileAttributes attributes = Files.readAttributes(entry, BasicFileAttributes.class);
          if (--room[0] < 0) {
            throw new BadInputException(
                name + ": holds more than the limit of " + MAX_FILES + " files");
          } else if (attributes.isRegularFile()
              || (attributes.isDirectory() && !Files.isReadable(entry))) {
            // A folder that cannot be listed is refused as such a file would be, and costs no
            // other.
            visitor.accept(new LogFile(prefix + own, entry), attributes);
          } else if (attributes.isDirectory() && depth < MAX_DEPTH) {
            visit(entry, prefix + own + "/", depth + 1, room, visitor);
          }
        } catch (NoSuchFileException e) {
          // It has just been moved or deleted, or is a link that leads nowhere.
        }
      }
    }
  }

  private static String padded(String name) {
    return Pattern.compile("\\d{1,19}")
        .matcher(name)
        .replaceAll(digits -> "0".repeat(19 - digits.group().length()) + digits.group());
  }

  /** The sizes are a zip's own word, so each file is unpacked once to see that it keeps to it. */
  private static void requireModest(Path zip) throws IOException {
    try (ZipFile archive = new ZipFile(zip.toFile(), ISO_8859_1)) {
      if (archive.stream().mapToDouble(ZipEntry::getSize).sum()
          > Math.max(Unpacking.SMALL_BYTES, Unpacking.MAX_RATIO * Files.size(zip))) {
        throw new IOException(Unpacking.TOO_DENSE);
      }
      for (ZipEntry entry : Collections.list(archive.entries())) {
        try (InputStream in = archive.getInputStream(entry)) {
          in.skipNBytes(entry.getSize());
          if (in.read() >= 0) {
            throw new ZipException();
          }
        }
      }
    }
  }
}
