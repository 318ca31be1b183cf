package io.cornu.harness.logs.feed;

import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.logs.format.LogFolder;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.Recordings;
import io.cornu.harness.logs.order.Source;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows files and folders. A file that has changed is read again from its start, unless it is
 * still open from the last time.
 */
final class FileWatcher implements AutoCloseable {
  private static final int MAX_OPEN_FILES = 64;
  private static final int SNIFFED_BYTES = 20;

  /** A binary file is read once it has not changed for this long. */
  private static final long SETTLED_MILLIS = 3000;

  /** A text file that has not changed for this long is not kept open. */
  private static final long FINISHED_MILLIS = 3600000;

  private final List<LogFile> named;
  private final LogWalk walk;
  private final Clock clock;
  private Map<LogFile, Tail.Stamp> read = new HashMap<>();

  /** The one that has waited longest for a row comes first. */
  private final Map<LogFile, Tail> tails = new LinkedHashMap<>();

  FileWatcher(List<LogFile> named, LogWalk walk, Clock clock) {
    this.clock = clock;
    this.named = named;
    this.walk = walk;
    named.stream()
        .filter(file -> Files.notExists(file.path()))
        .forEach(file -> walk.note(file.name(), Note.ofFile("is not there yet; waiting for it")));
  }

  boolean hasFiles() {
    return !named.isEmpty();
  }

  /** Many files are looked at less often, so that watching them costs little. */
  long pauseMillis(long leastMillis) {
    return Math.max(leastMillis, read.size());
  }

  /** Reads all that is new, and returns whether a file has appeared. */
  boolean scan() {
    Map<LogFile, Tail.Stamp> present = list();
    for (LogFile file : List.copyOf(tails.keySet())) {
      Tail tail = tails.get(file);
      if (tail.hasNews(present.get(file))) {
        tails.remove(file);
        follow(file, tail);
      } else if (!present.containsKey(file)
          && clock.millis() - tail.activeMillis > FINISHED_MILLIS) {
        tails.remove(file).dismiss();
      }
    }
    List<LogFile> changed =
        present.keySet().stream()
            .filter(file -> !tails.containsKey(file) && !present.get(file).equals(read.get(file)))
            .toList();
    boolean appeared = false;
    for (LogFile file : LogFile.distinct(LogFolder.sorted(changed))) {
      if (open(file, present.get(file))) {
        appeared |= !read.containsKey(file);
      } else {
        present.remove(file);
      }
    }
    read = present;
    return appeared;
  }

  @Override
  public void close() {
    tails.values().forEach(Tail::dismiss);
  }

  private Map<LogFile, Tail.Stamp> list() {
    Map<LogFile, Tail.Stamp> present = new HashMap<>();
    for (LogFile file : named) {
      try {
        BasicFileAttributes attributes =
            Files.readAttributes(file.path(), BasicFileAttributes.class);
        if (attributes.isDirectory()) {
          LogFolder.of(file).visit((inner, its) -> present.put(inner, Tail.Stamp.of(its)));
        } else {
          present.put(file, Tail.Stamp.of(attributes));
        }
      } catch (NoSuchFileException e) {
        // It may be rotating, or may yet appear.
      } catch (IOException e) {
        walk.refuse(BadInputException.of(file.name(), e).getMessage());
      } catch (BadInputException e) {
        walk.refuse(e.getMessage());
      }
    }
    return present;
  }

  /** Returns false if the file is not ready to be read. */
  private boolean open(LogFile file, Tail.Stamp stamp) {
    long ageMillis = stamp.ageMillis();
    if (stamp.size() < SNIFFED_BYTES) {
      return false;
    }
    Source source = new Source(file.name(), true);
    boolean mustBeLog = named.contains(file);
    boolean growing = ageMillis < FINISHED_MILLIS && canGrow(file);
    if (growing) {
      Tail tail = new Tail(file.path(), source);
      tail.readOn(walk.start(() -> walk.read(file, source, () -> tail, mustBeLog)));
      follow(file, tail);
    } else if (Math.abs(ageMillis) > SETTLED_MILLIS) {
      walk.read(file, source, file::open, mustBeLog);
    }
    return growing || Math.abs(ageMillis) > SETTLED_MILLIS;
  }

  private void follow(LogFile file, Tail tail) {
    tail.activeMillis = clock.millis();
    if (tail.catchUp()) {
      tails.put(file, tail);
    }
    if (tails.size() > MAX_OPEN_FILES) {
      tails.remove(tails.keySet().iterator().next()).dismiss();
    }
  }

  private static boolean canGrow(LogFile file) {
    try (InputStream in = file.open()) {
      return Recordings.canGrow(in.readNBytes(SNIFFED_BYTES));
    } catch (IOException | BadInputException e) {
      // Reading it will say why.
      return false;
    }
  }
}
