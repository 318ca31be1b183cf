package io.cornu.harness.logs.feed;

import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.logs.format.ReadOptions;
import io.cornu.harness.logs.order.Sequencer;
import io.cornu.harness.logs.order.Sequencer.Flow;
import io.cornu.harness.logs.order.Source;
import java.io.InputStream;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/**
 * Reads the logs that the user named, in rounds: all that is there, and then what can be released.
 */
public final class Feeds {
  private static final long PAUSE_MILLIS = 200;

  /** More rows than this from pipes in one round are a backlog, and no live signal. */
  private static final int BACKLOG_ROWS = 500;

  private final List<LogFile> files;
  private final ReadOptions options;
  private final boolean continuous;
  private final boolean follow;
  private final long pauseMillis;

  /** Unless they are continuous, each log is a recording of its own. */
  public Feeds(List<String> names, ReadOptions options, boolean continuous, boolean follow) {
    this(names, options, continuous, follow, PAUSE_MILLIS);
  }

  Feeds(
      List<String> names,
      ReadOptions options,
      boolean continuous,
      boolean follow,
      long pauseMillis) {
    this.pauseMillis = pauseMillis;
    files = names.stream().map(LogFile::named).toList();
    this.options = options;
    this.continuous = continuous;
    this.follow = follow;
  }

  /** Whether they may never end by themselves. */
  public boolean isLive() {
    return follow || !canBeReadAgain();
  }

  public boolean canBeReadAgain() {
    return files.stream().noneMatch(LogFile::isStream);
  }

  /** Brings every log to the listener, until they end or it is stopped. */
  public void run(
      FeedListener listener, InputStream standardInput, Clock clock, BooleanSupplier stopped) {
    Sequencer sequencer = new Sequencer(listener, clock);
    Runnable end =
        () -> {
          sequencer.release(Flow.ENDED);
          listener.finish();
        };
    LogWalk walk =
        new LogWalk(
            sequencer,
            listener,
            options,
            standardInput,
            continuous ? Optional.empty() : Optional.of(end));
    if (!continuous) {
      walk.readAll(files, stream -> listen(walk, List.of(stream), null, stopped), stopped);
      return;
    }
    List<LogFile> stored = files.stream().filter(file -> !file.isStream()).toList();
    List<LogFile> streams = files.stream().filter(LogFile::isStream).toList();
    if (!follow && !stored.isEmpty()) {
      walk.readAll(stored, stream -> {}, stopped);
    }
    boolean wasStopped;
    try (FileWatcher watch = follow ? new FileWatcher(stored, walk, clock) : null) {
      wasStopped = listen(walk, streams, watch, stopped);
    }
    synchronized (walk) {
      // The next run will read the files again, and can wait for what this one cannot.
      if (wasStopped && listener.isResumable() && streams.isEmpty()) {
        listener.finish();
      } else {
        end.run();
      }
    }
  }

  /**
   * Pipes are read on threads of their own, which may wait for input as long as they must. Returns
   * whether it was stopped.
   */
  private boolean listen(
      LogWalk walk, List<LogFile> streams, FileWatcher watch, BooleanSupplier stopped) {
    List<CompletableFuture<Void>> readers = new ArrayList<>();
    for (LogFile stream : streams) {
      Source source = new Source(stream.name(), true);
      source.setStreaming(true);
      readers.add(walk.start(() -> walk.read(stream, source, () -> walk.open(stream), true)));
    }
    boolean watching = watch != null && watch.hasFiles();
    boolean last = false;
    while (!last) {
      last = stopped.getAsBoolean();
      // A new file may be the first of several that a logger is starting.
      boolean settled = !watching || !watch.scan() || last;
      readers.stream()
          .filter(CompletableFuture::isCompletedExceptionally)
          .forEach(CompletableFuture::join);
      if (!watching && readers.stream().allMatch(CompletableFuture::isDone)) {
        break;
      }
      synchronized (walk) {
        if (settled) {
          walk.release(walk.countStreamed() > BACKLOG_ROWS ? Flow.BUSY : Flow.IDLE);
        }
        if (!last) {
          walk.await(watching ? watch.pauseMillis(pauseMillis) : pauseMillis);
        }
      }
    }
    walk.dismissStreams();
    return last;
  }
}
