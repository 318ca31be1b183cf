package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Status;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.output.Format;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.replay.History;
import io.cornu.harness.replay.Pool;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.Report;
import io.cornu.harness.replay.Track;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prints a replay's events, notes, progress and summaries, and keeps what will be plotted. */
class MonitorOutput implements Replay.Listener, Closeable {

  private final Streams streams;
  private final Format format;
  private final RowWriter rows;
  private final List<History> histories = new ArrayList<>();

  private boolean resumed;
  private long firstMillis = Long.MAX_VALUE;
  private int status = Status.DONE;

  MonitorOutput(Streams streams, Format format, List<String> columns) throws IOException {
    this.streams = streams;
    this.format = format;
    rows = format == Format.TEXT ? null : format.feed(streams.out(), columns);
  }

  /** One for each channel, over all the logs that it runs through. */
  List<History> histories() {
    return histories;
  }

  int status() {
    return status;
  }

  @Override
  public void event(Report report) {
    print(report.sentence(), report.row(), report.end() != null);
  }

  /** The receiver whose alerts it prints, if it does. */
  Optional<Pool> pool() {
    return Optional.empty();
  }

  /** Whether a channel went on from a state. */
  boolean isResumed() {
    return resumed;
  }

  /** When the oldest channel began, in this run or an earlier one. */
  long firstMillis() {
    return firstMillis;
  }

  final void print(String sentence, Object[] row, boolean ended) {
    streams.messages().eraseProgress();
    try {
      if (rows == null) {
        streams.out().write(sentence + "\n");
        streams.out().flush();
      } else if (format == Format.JSON || ended) {
        rows.write(row);
        rows.flush();
      } else {
        // CSV keeps to one row for each event, so it waits for the end.
        streams.note(sentence);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
  public void finished(Track track) {
    resumed |= track.isResumed();
    firstMillis = Math.min(firstMillis, track.firstMillis());
    streams.note(track.summary());
    track
        .history()
        .filter(history -> histories.stream().noneMatch(earlier -> earlier.join(history)))
        .ifPresent(histories::add);
  }

  @Override
  public void close() throws IOException {
    streams.messages().eraseProgress();
    if (rows != null) {
      rows.close();
    }
  }
}
