package io.cornu.harness.feed;

import io.cornu.harness.recording.LogFile;
import io.cornu.harness.recording.LogFolder;
import io.cornu.harness.recording.ReadOptions;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Reads the logs that the user named, in the way that each needs. */
public final class Feeds {
  private final List<LogFile> files;
  private final ReadOptions options;
  private final boolean continuous;
  private final boolean follow;

  public Feeds(List<String> names, ReadOptions options, boolean continuous, boolean follow) {
    files = names.stream().map(LogWalk::named).toList();
    this.options = options;
    this.continuous = continuous;
    this.follow = follow;
  }

  /** Whether they may never end by themselves. */
  public boolean isLive() {
    return follow || files.stream().anyMatch(LogWalk::isStream);
  }

  /**
   * Brings every log to the taker, on this thread.
   *
   * @param caughtUp is called a few times a second while live logs have no backlog
   */
  public void run(
      LogTaker taker, InputStream standardInput, BooleanSupplier stopped, Runnable caughtUp) {
    LiveFeed feed = new LiveFeed(taker);
    LogWalk walk = new LogWalk(feed, options, continuous, standardInput);
    if (follow) {
      files.forEach(file -> feed.start(follower(file, walk, feed)));
    } else {
      feed.start(() -> walk.read(files));
    }
    feed.run(stopped, isLive() ? caughtUp : () -> {});
  }

  private Runnable follower(LogFile file, LogWalk walk, LiveFeed feed) {
    if (file.path() != null && Files.isDirectory(file.path())) {
      return new FolderWatch(LogFolder.of(file), walk, feed, options);
    }
    boolean awaited =
        file.path() != null
            && Files.notExists(file.path())
            && Files.isDirectory(file.path().toAbsolutePath().getParent());
    if (awaited) {
      LogTaker.OpenLog absent = feed.open(file.name(), true);
      absent.note("does not exist yet; waiting for it");
      absent.close();
    }
    return awaited || (file.isRegular() && FolderWatch.canGrow(file))
        ? () -> walk.read(file, () -> new Tail(file.path(), true), true, true, channel -> {})
        : () -> walk.read(List.of(file));
  }
}
