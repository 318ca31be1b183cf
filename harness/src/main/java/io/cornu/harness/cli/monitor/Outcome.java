package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Status;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.plot.History;
import io.cornu.harness.replay.Flare;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.Report;
import io.cornu.harness.replay.Track;
import io.cornu.harness.replay.Witness;
import io.cornu.harness.station.Diary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Tells of a replay's notes, progress and summaries, and keeps what will be written to files. */
final class Outcome implements Replay.Listener {
  /** One for each channel, over all the logs that it runs through. */
  final List<History> histories = new ArrayList<>();

  final List<Diary> diaries = new ArrayList<>();
  final List<Flare> alerts = new ArrayList<>();
  int status = Status.DONE;

  /** Whether a channel went on from a state. */
  boolean resumed;

  /** When the oldest channel began, in this run or an earlier one. */
  long firstMillis = Long.MAX_VALUE;

  // What is to be kept of each channel.
  boolean keepsHistories;
  boolean keepsDiaries;

  private final Map<Track, History> growing = new HashMap<>();
  private final Streams streams;
  private final Consumer<Report> events;

  Outcome(Streams streams, Consumer<Report> events) {
    this.streams = streams;
    this.events = events;
  }

  @Override
  public void event(Report report) {
    events.accept(report);
  }

  /** What holds for one file of a series holds for the rest, and is said once. */
  @Override
  public void note(String source, String message) {
    boolean ofThisFile =
        message.startsWith("warning") || message.startsWith("is ") || message.startsWith("skipped");
    streams.messages().once(ofThisFile ? source + message : message, source + ": " + message);
  }

  @Override
  public void refuse(String message) {
    status = Status.BAD_INPUT;
    streams.messages().once("cornu: " + message);
  }

  @Override
  public void progress(String source, long samples, long timeMillis) {
    streams
        .messages()
        .progress(
            () -> source + ": " + samples + " samples, at " + Instant.ofEpochMilli(timeMillis));
  }

  @Override
  public List<Witness> started(Track track) {
    List<Witness> witnesses = new ArrayList<>();
    if (keepsHistories) {
      witnesses.add(growing.computeIfAbsent(track, History::new));
    }
    if (keepsDiaries) {
      Diary diary = new Diary(track);
      diaries.add(diary);
      witnesses.add(diary);
    }
    return witnesses;
  }

  @Override
  public void finished(Track track) {
    resumed |= track.isResumed();
    firstMillis = Math.min(firstMillis, track.firstMillis());
    streams.note(track.summary());
    History history = growing.remove(track);
    if (history != null) {
      history.finish(track.summary());
      if (histories.stream().noneMatch(earlier -> earlier.join(history))) {
        histories.add(history);
      }
    }
  }
}
