package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.AssumedPatchOptions;
import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.PlotOption;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.feed.Feeds;
import io.cornu.harness.output.WholeFile;
import io.cornu.harness.plot.HtmlReport;
import io.cornu.harness.plot.MonitorPlot;
import io.cornu.harness.recording.LogFile;
import io.cornu.harness.recording.ReadOptions;
import io.cornu.harness.replay.History;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.StateFile;
import io.cornu.harness.replay.Tracks;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that replay logs have in common. */
abstract class ReplayCommand extends ResultCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Plain CSV, AWESOME, UltraMSK, SID, SuperSID, SAVNET or vtsidex, also in gzip, zip or a folder; - reads standard input live.")
  List<String> files;

  @Option(
      names = "--continuous",
      description = "The files are one recording, and are taken in the order of time.")
  boolean continuous;

  @Option(
      names = "--follow",
      description = "Go on reading as a file grows or is rotated, or as a folder gets new files.")
  boolean follow;

  @Option(
      names = "--state",
      paramLabel = "FILE",
      description = "Keep what has been learned here, and resume from it.")
  Path state;

  @Option(
      names = "--sensitivity",
      paramLabel = "X",
      description = "2 halves every threshold; 0.1 to 10. Default: 1.")
  String sensitivity;

  @Option(
      names = "--phase-ambiguity-deg",
      paramLabel = "90|180|360",
      description = "What the phase may slip by. Default: by the format.")
  String ambiguity;

  @Mixin LogOptions log;

  @Mixin PlotOption plot;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write one HTML page with the plot and the events.")
  Path report;

  @Mixin RouteOptions route;
  @Mixin AssumedPatchOptions assumed;
  @Mixin ModelOptions model;

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Feeds feeds = new Feeds(files, new ReadOptions(options()), isOneRecording(), follow);
    Tracks tracks = tracks(streams());
    try (StateFile saved = state == null ? null : new StateFile(state);
        StopSignal stop = new StopSignal();
        MonitorOutput output = output(streams(), feeds.isLive())) {
      feeds.run(
          new Replay(tracks, output, output.pool(), Optional.ofNullable(saved)),
          streams().in(),
          stop::isRaised);
      if (output.isResumed() && isDrawn()) {
        drawResumed(feeds, output);
      } else {
        draw(output, report);
      }
      if (feeds.isLive()) {
        stop.exitWith(output.status());
      }
      return output.status();
    }
  }

  abstract boolean isOneRecording();

  abstract MonitorOutput output(Streams streams, boolean live) throws IOException;

  private boolean isDrawn() {
    return plot.isWanted() || report != null;
  }

  private Tracks tracks(Streams streams) {
    return new Tracks(options(), isDrawn(), streams.messages());
  }

  /**
   * A resumed run has seen only the end of the logs, so they are replayed whole. If they no longer
   * reach back as far as the state does, the earlier report is kept.
   */
  private void drawResumed(Feeds feeds, MonitorOutput own) throws IOException {
    Streams silent =
        new Streams(
            streams().in(), Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
    try (MonitorOutput whole = output(silent, false)) {
      if (feeds.canBeReadAgain()) {
        new Feeds(files, new ReadOptions(options()), true, false)
            .run(
                new Replay(tracks(silent), whole, whole.pool(), Optional.empty()),
                silent.in(),
                () -> false);
      }
      Path file = report;
      if (report != null && whole.firstMillis() > own.firstMillis()) {
        String stem = report.getFileName().toString().replaceFirst("(?i)\\.html?$", "");
        for (int number = 2; Files.exists(file); number++) {
          file = report.resolveSibling(stem + "-" + number + ".html");
        }
      }
      if (!Objects.equals(file, report)) {
        streams()
            .note(report + " covers logs that are gone, and is kept; the new report is " + file);
      }
      draw(feeds.canBeReadAgain() ? whole : own, file);
    }
  }

  /** Every option is tried before any file, so that a wrong one is blamed once. */
  private void checkOptions() {
    plot.check();
    files.forEach(log -> WholeFile.requireDistinct(LogFile.named(log).path(), state, report));
    if (report != null) {
      WholeFile.requireFolderOf(report);
      if (!report.toString().matches("(?is).*\\.html?")) {
        throw new BadInputException("--report: " + report + " does not end in .html");
      }
    }
  }

  private void draw(MonitorOutput output, Path page) {
    List<History> histories = output.histories();
    if (histories.isEmpty()) {
      return;
    }
    if (plot.isWanted() && histories.size() > MonitorPlot.MAX_CHANNELS) {
      streams()
          .note(
              "the plot shows "
                  + MonitorPlot.MAX_CHANNELS
                  + " of "
                  + histories.size()
                  + " channels; --report shows them all");
    }
    plot.write(() -> MonitorPlot.of(histories));
    if (page != null) {
      WholeFile.write(page, out -> HtmlReport.write(histories, out));
    }
  }
}
