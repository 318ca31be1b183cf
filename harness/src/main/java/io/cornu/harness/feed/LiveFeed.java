package io.cornu.harness.feed;

import io.cornu.harness.recording.Sample;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Lets logs be read on threads of their own, which may wait for input as long as they must. All
 * that they bring is handed to the taker on one thread, which never waits long, and so can watch
 * the clock.
 */
public final class LiveFeed implements LogTaker {
  private static final int QUEUED = 8192;
  private static final long TICK_NANOS = 250000000;

  /** More samples than this in a tick are a backlog, and no live signal. */
  private static final int BACKLOG_SAMPLES = 500;

  private final LogTaker taker;
  private final BlockingQueue<Runnable> queue = new ArrayBlockingQueue<>(QUEUED);
  private final Set<OpenLog> open = new LinkedHashSet<>();
  private int readers;

  public LiveFeed(LogTaker taker) {
    this.taker = taker;
  }

  /** Starts a reader, from any thread. The feed ends when every reader has. */
  public void start(Runnable reader) {
    hand(() -> readers++);
    Thread thread =
        new Thread(
            () -> {
              reader.run();
              hand(() -> readers--);
            });
    thread.setUncaughtExceptionHandler(
        (failed, cause) ->
            hand(
                () -> {
                  throw new IllegalStateException("a log's reader failed", cause);
                }));
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Runs until the readers end, or it is stopped. What they have brought by then is still taken.
   *
   * @param caughtUp is called a few times a second while no backlog is being read
   */
  public void run(BooleanSupplier stopped, Runnable caughtUp) {
    List<Runnable> batch = new ArrayList<>();
    long tickNanos = System.nanoTime();
    int taken = 0;
    boolean last;
    do {
      last = stopped.getAsBoolean();
      if (queue.drainTo(batch) == 0) {
        LockSupport.parkNanos(taken > BACKLOG_SAMPLES ? TICK_NANOS / 1000 : TICK_NANOS / 10);
      }
      batch.forEach(Runnable::run);
      taken += batch.size();
      batch.clear();
      if (System.nanoTime() - tickNanos > TICK_NANOS) {
        if (taken <= BACKLOG_SAMPLES && queue.size() <= BACKLOG_SAMPLES) {
          caughtUp.run();
        }
        tickNanos = System.nanoTime();
        taken = 0;
      }
    } while (readers > 0 && !last);
    open.forEach(OpenLog::close);
  }

  @Override
  public OpenLog open(String name, boolean live) {
    AtomicReference<OpenLog> log = new AtomicReference<>();
    hand(
        () -> {
          log.set(taker.open(name, live));
          open.add(log.get());
        });
    return new OpenLog() {
      @Override
      public void sample(Sample sample) {
        hand(() -> log.get().sample(sample));
      }

      @Override
      public void note(String message) {
        hand(() -> log.get().note(message));
      }

      @Override
      public void skipped(String fault) {
        hand(() -> log.get().skipped(fault));
      }

      @Override
      public void close() {
        hand(
            () -> {
              open.remove(log.get());
              log.get().close();
            });
      }
    };
  }

  @Override
  public void refuse(String message) {
    hand(() -> taker.refuse(message));
  }

  private void hand(Runnable step) {
    try {
      queue.put(step);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("a log's reader was interrupted", e);
    }
  }
}
