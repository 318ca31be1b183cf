package io.cornu.harness.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  public List<LogFile> files() {
    try (Stream<Path> all = Files.walk(root, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<LogFile> files =
          all.filter(Files::isRegularFile)
              .map(file -> new LogFile(name + root.relativize(file), file))
              .filter(
                  file ->
                      !file.name().substring(name.length()).matches("(?s)(.*/)?(\\.|__MACOSX/).*"))
              .limit(MAX_FILES + 1)
              .toList();
      if (files.size() > MAX_FILES) {
        throw new BadInputException(
            name + ": holds more than the limit of " + MAX_FILES + " files");
      }
      return files.stream()
          .map(file -> Map.entry(padded(file.name()), file))
          .sorted(Map.Entry.comparingByKey())
          .map(Map.Entry::getValue)
          .toList();
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(name, e.getCause());
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable one : held) {
      one.close();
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
