package io.cornu.harness.feed;

import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.ForwardingSink;
import io.cornu.harness.recording.LogFile;
import io.cornu.harness.recording.LogFolder;
import io.cornu.harness.recording.LogOrder;
import io.cornu.harness.recording.ReadOptions;
import io.cornu.harness.recording.Recordings;
import io.cornu.harness.recording.Sample;
import io.cornu.harness.recording.SampleSink;
import io.cornu.harness.recording.UnknownFormatException;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads logs one after another, going into folders and zips. One bad file costs the others nothing.
 */
public final class LogWalk {
  private final LogTaker taker;
  private final ReadOptions options;
  private final boolean continuous;
  private final InputStream standardInput;
  private volatile long newestMillis = Long.MIN_VALUE;

  /** Continuous logs are taken in the order of time, and those without a date are days in a row. */
  public LogWalk(
      LogTaker taker, ReadOptions options, boolean continuous, InputStream standardInput) {
    this.taker = taker;
    this.options = options;
    this.continuous = continuous;
    this.standardInput = standardInput;
  }

  /** The file of a name on the command line, where "-" is standard input. */
  public static LogFile named(String name) {
    try {
      return name.equals("-") ? LogFile.unplaced(name) : new LogFile(name, Path.of(name));
    } catch (InvalidPathException e) {
      throw new BadInputException(name + ": is not a file name here: " + e.getReason());
    }
  }

  /** Whether reading it may have to wait. */
  public static boolean isStream(LogFile file) {
    return file.path() == null
        || (Files.exists(file.path()) && !file.isRegular() && !Files.isDirectory(file.path()));
  }

  public void read(List<LogFile> given) {
    // The files of every folder are put in order together with those that were named.
    Set<LogFile> named = new HashSet<>(given);
    List<LogFile> files =
        LogOrder.distinct(
            given.stream()
                .flatMap(
                    file ->
                        file.path() != null && Files.isDirectory(file.path())
                            ? list(LogFolder.of(file)).stream()
                            : Stream.of(file))
                .toList());
    readAll(
        continuous ? LogOrder.inTime(files, options) : files, named::contains, given.get(0).name());
  }

  /** Reads one log from a stream of its bytes, and returns false if it is no log at all. */
  boolean read(
      LogFile file,
      Supplier<InputStream> opener,
      boolean live,
      boolean mustBeLog,
      Consumer<Channel> channels) {
    LogTaker.OpenLog log = taker.open(file.name(), live);
    try (InputStream in = opener.get()) {
      Recordings.read(
          file,
          in,
          options,
          continuous ? newestMillis : Long.MIN_VALUE,
          watched(log, channels),
          archive -> readAll(list(archive), unused -> false, archive.name()));
    } catch (UnknownFormatException e) {
      if (mustBeLog) {
        taker.refuse(e.getMessage());
      } else {
        log.note("is not a log, and is left out");
      }
      return mustBeLog;
    } catch (BadInputException e) {
      taker.refuse(e.getMessage());
    } catch (IOException e) {
      taker.refuse(BadInputException.of(file.name(), e).getMessage());
    } finally {
      log.close();
    }
    return true;
  }

  private void readAll(List<LogFile> files, Predicate<LogFile> mustBeLog, String folder) {
    boolean anyLog = files.isEmpty();
    for (LogFile file : files) {
      anyLog |=
          read(
              file,
              () -> file.path() == null ? standardInput : file.open(),
              isStream(file),
              mustBeLog.test(file),
              channel -> {});
    }
    if (!anyLog) {
      taker.refuse(folder + ": holds no log in a known format");
    }
  }

  private List<LogFile> list(LogFolder folder) {
    try {
      List<LogFile> files = folder.files();
      if (files.isEmpty()) {
        taker.refuse(folder.name() + ": holds no files");
      }
      return LogOrder.inTime(LogOrder.distinct(files), options);
    } catch (BadInputException e) {
      taker.refuse(e.getMessage());
      return List.of();
    }
  }

  private SampleSink watched(SampleSink log, Consumer<Channel> channels) {
    return new ForwardingSink(log) {
      @Override
      public void sample(Sample sample) {
        newestMillis = sample.timeMillis();
        channels.accept(sample.channel());
        super.sample(sample);
      }
    };
  }
}
