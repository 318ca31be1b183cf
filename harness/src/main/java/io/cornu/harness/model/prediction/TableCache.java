package io.cornu.harness.model.prediction;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.io.output.WholeFile;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.waveguide.TableHeader;
import io.cornu.tables.waveguide.TableKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Path tables and ray tables in the user's cache folder. Whatever goes wrong here costs only time.
 */
final class TableCache {
  private static final int MAX_FILES = 2000;

  private TableCache() {}

  static Optional<byte[]> find(TableKind kind, Record recipe) {
    try {
      Path file = fileOf(kind, recipe);
      byte[] table =
          Files.isRegularFile(file) && Files.size(file) <= TableKind.MAX_BYTES
              ? kind.cut(Files.readAllBytes(file), 0)
              : null;
      return Optional.ofNullable(table)
          .filter(
              bytes ->
                  TableHeader.storedCrc(bytes) == TableHeader.computedCrc(bytes)
                      && kind.recipe(bytes).equals(recipe));
    } catch (IOException | InvalidPathException | BadInputException e) {
      return Optional.empty();
    }
  }

  /** Returns whether the table was kept. The oldest make room. */
  static boolean keep(TableKind kind, byte[] table) {
    try {
      Path file = fileOf(kind, kind.recipe(table));
      Files.createDirectories(file.getParent());
      WholeFile.write(file, out -> out.write(table));
      try (Stream<Path> files = Files.list(file.getParent())) {
        List<Path> kept =
            files
                .filter(other -> other.getFileName().toString().matches("(path|ray)-[-\\w]+\\.bin"))
                .toList();
        if (kept.size() > MAX_FILES) {
          Files.deleteIfExists(
              Collections.min(
                  kept, Comparator.comparingLong(other -> other.toFile().lastModified())));
        }
      }
      return true;
    } catch (IOException | UncheckedIOException | InvalidPathException | BadInputException e) {
      return false;
    }
  }

  /** The release is part of the name, since its solver may be better than the last one's. */
  private static Path fileOf(TableKind kind, Record recipe) {
    // A recipe's text leaves out some digits, which its hash adds. A clash costs only a solution.
    String key =
        TableCache.class.getPackage().getImplementationVersion() + recipe + recipe.hashCode();
    return folder().resolve(kind.word + "-" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + ".bin");
  }

  private static Path folder() {
    String home = Objects.toString(System.getenv("HOME"), System.getProperty("user.home"));
    String usual =
        Stream.of(System.getenv("XDG_CACHE_HOME"), System.getenv("LOCALAPPDATA"))
            .filter(name -> name != null && !name.isEmpty())
            .findFirst()
            .orElse(home + "/.cache");
    return Path.of(System.getProperty("cornu.cache", usual + "/cornu"));
  }
}
