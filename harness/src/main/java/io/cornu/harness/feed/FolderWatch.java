package io.cornu.harness.feed;

import io.cornu.harness.recording.LogFile;
import io.cornu.harness.recording.LogFolder;
import io.cornu.harness.recording.LogOrder;
import io.cornu.harness.recording.ReadOptions;
import io.cornu.harness.recording.Recordings;
import io.cornu.tables.text.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/**
 * Follows a folder in which a logger starts new files. They are opened in the order of time, and
 * each is followed until a later one brings one of its channels.
 */
final class FolderWatch implements Runnable {
  private static final int MAX_FOLLOWED = 256;
  private static final long SCAN_NANOS = 500000000;

  /** A binary file is read once, when it has not changed for this long. */
  private static final long SETTLED_MILLIS = 3000;

  private static final int SNIFFED_BYTES = 20;

  private final LogFolder folder;
  private final LogWalk walk;
  private final LiveFeed feed;
  private final ReadOptions options;

  /** The files taken so far, by what each keeps when it is renamed. */
  private Set<Object> known = Set.of();

  private final Queue<Tail> tails = new ConcurrentLinkedQueue<>();
  private final Map<String, Tail> byChannel = new ConcurrentHashMap<>();

  FolderWatch(LogFolder folder, LogWalk walk, LiveFeed feed, ReadOptions options) {
    this.folder = folder;
    this.walk = walk;
    this.feed = feed;
    this.options = options;
  }

  @Override
  public void run() {
    String lastFault = "";
    while (!Thread.currentThread().isInterrupted()) {
      try {
        LogOrder.inTime(LogOrder.distinct(newFiles()), options).forEach(this::take);
        lastFault = "";
      } catch (BadInputException e) {
        if (!e.getMessage().equals(lastFault)) {
          lastFault = e.getMessage();
          feed.refuse(lastFault);
        }
      }
      LockSupport.parkNanos(SCAN_NANOS);
    }
  }

  private List<LogFile> newFiles() {
    Set<Object> present = new HashSet<>();
    List<LogFile> fresh = new ArrayList<>();
    for (LogFile file : folder.files()) {
      Optional<Object> identity =
          identify(file).filter(seen -> known.contains(seen) || isReady(file));
      if (identity.isPresent() && present.add(identity.get()) && !known.contains(identity.get())) {
        fresh.add(file);
      }
    }
    // A deleted file's identity may be given to a new one.
    known = present;
    return fresh;
  }

  private void take(LogFile file) {
    // What the older files hold comes first.
    long now = System.nanoTime();
    while (!tails.stream().allMatch(tail -> tail.hasCaughtUpWith(now))) {
      LockSupport.parkNanos(Tail.POLL_NANOS / 10);
    }
    if (!canGrow(file)) {
      walk.read(file, file::open, true, false, channel -> {});
      return;
    }
    if (tails.size() >= MAX_FOLLOWED) {
      tails.element().finish();
    }
    Tail tail = new Tail(file.path(), false);
    tails.add(tail);
    feed.start(
        () -> {
          walk.read(
              file,
              () -> tail,
              true,
              false,
              channel ->
                  Optional.ofNullable(byChannel.put(channel.key(), tail))
                      .filter(older -> !older.equals(tail))
                      .ifPresent(Tail::finish));
          tails.remove(tail);
        });
  }

  private static Optional<Object> identify(LogFile file) {
    try {
      return Optional.of(Tail.identityOf(file.path()));
    } catch (IOException e) {
      // It has just been moved or deleted.
      return Optional.empty();
    }
  }

  private static boolean isReady(LogFile file) {
    File stored = file.path().toFile();
    return stored.length() >= SNIFFED_BYTES
        && (canGrow(file) || System.currentTimeMillis() - stored.lastModified() > SETTLED_MILLIS);
  }

  static boolean canGrow(LogFile file) {
    try (InputStream in = file.open()) {
      return Recordings.canGrow(in.readNBytes(SNIFFED_BYTES));
    } catch (IOException | BadInputException e) {
      // Reading it will say why.
      return false;
    }
  }
}
