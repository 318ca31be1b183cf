package io.cornu.harness.logs.feed;

import io.cornu.harness.io.output.OwnResults;
import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.logs.format.LogFolder;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.ReadOptions;
import io.cornu.harness.logs.format.Recordings;
import io.cornu.harness.logs.format.Sample;
import io.cornu.harness.logs.format.SampleSink;
import io.cornu.harness.logs.format.UnknownFormatException;
import io.cornu.harness.logs.order.Sequencer;
import io.cornu.harness.logs.order.Source;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads logs into the sequencer, going into folders and zips. One bad file costs the others
 * nothing. Whoever uses the sequencer or the listener holds this object's lock.
 */
final class LogWalk {
  private static final int MAX_TOLD_FAULTS = 20;

  private final Sequencer sequencer;
  private final FeedListener listener;
  private final ReadOptions options;
  private final InputStream standardInput;

  /** Ends a recording after each log; empty if they are all one. */
  private final Optional<Runnable> afterEach;

  private final Set<Source> streams = new HashSet<>();
  private final Set<Source> dismissed = new HashSet<>();
  private BooleanSupplier stopped = () -> false;
  private long newestMillis = Long.MIN_VALUE;
  private int streamed;

  LogWalk(
      Sequencer sequencer,
      FeedListener listener,
      ReadOptions options,
      InputStream standardInput,
      Optional<Runnable> afterEach) {
    this.sequencer = sequencer;
    this.listener = listener;
    this.options = options;
    this.standardInput = standardInput;
    this.afterEach = afterEach;
  }

  /** Reads what was named to its end, one after another. */
  void readAll(List<LogFile> given, Consumer<LogFile> streamReader, BooleanSupplier stop) {
    stopped = stop;
    List<LogFile> files = new ArrayList<>();
    for (LogFile file : given) {
      files.addAll(
          file.path() != null && Files.isDirectory(file.path())
              ? list(LogFolder.of(file))
              : List.of(file));
    }
    readEach(
        LogFile.distinct(files), new HashSet<>(given), given.get(0).name(), streamReader, false);
  }

  /** Reads one log from a stream of its bytes, and returns false if it is no log at all. */
  boolean read(LogFile file, Source source, Supplier<InputStream> opener, boolean mustBeLog) {
    if (!mustBeLog && OwnResults.isOne(file.path())) {
      return false;
    }
    try (InputStream in = opener.get()) {
      Recordings.read(
          file,
          in,
          options,
          // Logs without a date are days in a row.
          afterEach.isEmpty() ? newestMillis : Long.MIN_VALUE,
          new Sink(source, file.isStream()),
          archive ->
              readEach(
                  LogFile.distinct(list(archive)),
                  Set.of(),
                  archive.name(),
                  stream -> {},
                  source.isLive()));
    } catch (UnknownFormatException e) {
      if (mustBeLog) {
        refuse(e.getMessage());
      } else {
        note(file.name(), Note.ofFile("is not a log, and is left out"));
      }
      return mustBeLog;
    } catch (BadInputException e) {
      refuse(e.getMessage());
    } catch (IOException e) {
      refuse(BadInputException.of(file.name(), e).getMessage());
    } catch (CancellationException e) {
      // The run is being stopped.
      return true;
    }
    return true;
  }

  InputStream open(LogFile file) {
    return file.path() == null ? standardInput : file.open();
  }

  /** Runs a reader on a thread of its own. */
  CompletableFuture<Void> start(Runnable reader) {
    CompletableFuture<Void> done =
        CompletableFuture.runAsync(
            reader,
            task -> {
              Thread thread = new Thread(task);
              thread.setDaemon(true);
              thread.start();
            });
    return done.whenComplete((result, failure) -> wake());
  }

  synchronized void release(Sequencer.Flow flow) {
    sequencer.release(flow);
    if (flow == Sequencer.Flow.IDLE) {
      listener.caughtUp();
    }
  }

  /** How many rows pipes have brought since this was last asked. */
  synchronized int countStreamed() {
    int count = streamed;
    streamed = 0;
    return count;
  }

  /** What the pipes bring from now on is not wanted. */
  synchronized void dismissStreams() {
    streams.forEach(source -> source.setStreaming(false));
    dismissed.addAll(streams);
  }

  /** Lets the pipes' readers run for so long, or until one ends. */
  @SuppressWarnings("WaitNotInLoop") // Waking early only starts a round early.
  synchronized void await(long millis) {
    try {
      wait(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  synchronized void note(String source, Note note) {
    listener.note(source, note);
  }

  synchronized void refuse(String message) {
    listener.refuse(message);
  }

  private synchronized void wake() {
    notifyAll();
  }

  private void readEach(
      List<LogFile> files,
      Set<LogFile> named,
      String folder,
      Consumer<LogFile> streamReader,
      boolean live) {
    boolean anyLog = files.isEmpty();
    for (LogFile file : files) {
      if (stopped.getAsBoolean()) {
        return;
      }
      if (file.isStream()) {
        streamReader.accept(file);
        anyLog = true;
      } else {
        anyLog |= read(file, new Source(file.name(), live), file::open, named.contains(file));
      }
      synchronized (this) {
        afterEach.ifPresent(Runnable::run);
      }
    }
    if (!anyLog) {
      refuse(folder + ": holds no log in a known format");
    }
  }

  private List<LogFile> list(LogFolder folder) {
    try {
      List<LogFile> files = folder.files();
      if (files.isEmpty()) {
        refuse(folder.name() + ": holds no files");
      }
      return files;
    } catch (BadInputException e) {
      refuse(e.getMessage());
      return List.of();
    }
  }

  /** One log's way to the sequencer. */
  private final class Sink implements SampleSink {
    private final Source source;
    private final boolean stream;
    private long samples;
    private long faults;

    Sink(Source source, boolean stream) {
      this.source = source;
      this.stream = stream;
    }

    @Override
    public void sample(Sample sample) {
      synchronized (LogWalk.this) {
        if (stream) {
          streams.add(source);
          streamed++;
        }
        if (stream ? dismissed.contains(source) : stopped.getAsBoolean()) {
          throw new CancellationException();
        }
        newestMillis = sample.timeMillis();
        sequencer.add(source, sample);
        if ((++samples & 0xFFF) == 0) {
          listener.progress(source.name(), samples, newestMillis);
        }
      }
    }

    @Override
    public void note(Note note) {
      LogWalk.this.note(source.name(), note);
    }

    @Override
    public void skipped(String fault) {
      if (source.isLive() && ++faults <= MAX_TOLD_FAULTS) {
        note(Note.ofFile("skipped " + fault.substring(source.name().length() + ": ".length())));
      }
    }
  }
}
