package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Status;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.station.replay.Replay;
import io.cornu.harness.station.replay.Report;
import io.cornu.harness.station.replay.Track;
import io.cornu.harness.station.replay.TrackObserver;
import io.cornu.tables.text.BadInputException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Prints a replay's notes, progress and summaries, and has its files written. */
final class ReplayResults implements Replay.Listener {
  int status = Status.DONE;

  private final Streams streams;
  private final Consumer<Report> events;
  private final Optional<ResultFiles> files;

  ReplayResults(Streams streams, Consumer<Report> events, Optional<ResultFiles> files) {
    this.streams = streams;
    this.events = events;
    this.files = files;
  }

  @Override
  public void event(Report report) {
    events.accept(report);
  }

  /** A file that cannot be written must not stop the watch. */
  @Override
  public void caughtUp() {
    try {
      files.ifPresent(ResultFiles::writeIfDue);
    } catch (BadInputException e) {
      status = Status.BAD_INPUT;
      files.orElseThrow().messages.once("cornu: " + e.getMessage());
    }
  }

  @Override
  public void note(String source, Note note) {
    streams
        .messages()
        .once((note.ofOneFile() ? source : "") + note.text(), source + ": " + note.text());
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
  public List<TrackObserver> started(Track track) {
    return files.map(own -> own.recorder.observe(track)).stream().toList();
  }

  @Override
  public void finished(Track track) {
    streams.note(track.summary());
  }
}
