package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.output.Format;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.plot.MonitorPlot;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.Report;
import io.cornu.harness.replay.Track;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints a replay's events, notes, progress and summaries, and keeps the tracks that will be
 * plotted.
 */
final class MonitorOutput implements Replay.Listener, Closeable {

  private final Streams streams;
  private final Format format;
  private final RowWriter rows;
  private final List<Track> plotted = new ArrayList<>();
  private final boolean plotting;

  MonitorOutput(Streams streams, Format format, boolean plotting) throws IOException {
    this.streams = streams;
    this.format = format;
    this.plotting = plotting;
    rows = format == Format.TEXT ? null : format.feed(streams.out(), Report.COLUMNS);
  }

  List<Track> plotted() {
    return plotted;
  }

  @Override
  public void event(Report report) {
    streams.messages().eraseProgress();
    try {
      if (rows == null) {
        streams.out().write(report.sentence() + "\n");
        streams.out().flush();
      } else if (format == Format.JSON || report.end() != null) {
        // CSV keeps to one row for each event, so it waits for the end.
        rows.write(report.row());
        rows.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void note(String message) {
    streams.note(message);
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
    note(track.summary());
    if (plotting && plotted.size() == MonitorPlot.MAX_TRACKS) {
      note(
          track.title()
              + " is not plotted: a picture holds "
              + MonitorPlot.MAX_TRACKS
              + " channels");
    } else if (plotting) {
      plotted.add(track);
    }
  }

  @Override
  public void close() throws IOException {
    streams.messages().eraseProgress();
    if (rows != null) {
      rows.close();
    }
  }
}
