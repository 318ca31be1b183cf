package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Chooses which of some files to read, and in what order. */
public final class LogOrder {
  private LogOrder() {}

  /** Without repeats, and without a phase file whose amplitude file is there too. */
  public static List<LogFile> distinct(List<LogFile> files) {
    Map<Object, LogFile> unique = new LinkedHashMap<>();
    files.forEach(file -> unique.putIfAbsent(identity(file), file));
    return unique.values().stream()
        .filter(
            file ->
                !AwesomeLog.namesPhase(file.name())
                    || AwesomeLog.partnerOf(file.name())
                        .flatMap(file::sibling)
                        .map(LogOrder::identity)
                        .filter(unique::containsKey)
                        .isEmpty())
        .toList();
  }

  /**
   * By their first samples. Files without a date keep their order, and come first. A stream cannot
   * be looked into.
   */
  public static List<LogFile> inTime(List<LogFile> files, ReadOptions options) {
    if (files.size() < 2 || !files.stream().allMatch(LogFile::isRegular)) {
      return files;
    }
    Map<LogFile, Long> starts =
        files.stream().collect(Collectors.toMap(file -> file, file -> startMillis(file, options)));
    return files.stream().sorted(Comparator.comparing(starts::get)).toList();
  }

  /** When a file starts, by a date that is its own and not the option's; zero if it has none. */
  public static long startMillis(LogFile file, ReadOptions options) {
    long start = firstMillis(file, options, Long.MIN_VALUE);
    // Only times without a date can be made to start later.
    boolean byOption =
        options.date.isPresent() && firstMillis(file, options, start + Times.DAY_MILLIS) != start;
    return start < Times.UNDATED_MILLIS || byOption ? 0 : start;
  }

  private static long firstMillis(LogFile file, ReadOptions options, long notBeforeMillis) {
    SampleSink stopper =
        new SampleSink() {
          @Override
          public void sample(Sample sample) {
            throw new Found(sample.timeMillis());
          }

          @Override
          public void note(String message) {}
        };
    try (InputStream in = file.open()) {
      Recordings.read(
          file,
          in,
          options,
          notBeforeMillis,
          stopper,
          archive -> {
            throw new Found(
                archive.files().stream()
                    .mapToLong(inner -> firstMillis(inner, options, notBeforeMillis))
                    .filter(start -> start != 0)
                    .min()
                    .orElse(0));
          });
      return 0;
    } catch (Found found) {
      return found.millis;
    } catch (IOException | BadInputException e) {
      // It will be named when its turn comes.
      return 0;
    }
  }

  private static Object identity(LogFile file) {
    try {
      return file.path() == null ? file : file.path().toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  /** Ends the reading of a log at its first sample. */
  private static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final long millis;

    Found(long millis) {
      super(null, null, false, false);
      this.millis = millis;
    }
  }
}
