package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.AssumedPatchOptions;
import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.PlotOption;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.input.Times;
import io.cornu.harness.output.WholeFile;
import io.cornu.harness.plot.HtmlReport;
import io.cornu.harness.plot.MonitorPlot;
import io.cornu.harness.plot.Picture;
import io.cornu.harness.recording.ReadOptions;
import io.cornu.harness.recording.Recordings;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.Track;
import io.cornu.harness.replay.Tracks;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cornu monitor}. */
@Command(
    name = "monitor",
    description = {
      "Replays receiver logs through the core's monitor, and prints fast, slow and outage events.",
      "Where the path is known, from the log or from options, sunrise and sunset are allowed for and events get a possible cause; a patch's radius is taken as 150 km."
    },
    footer = {
      "",
      "Examples:",
      "  cornu simulate | cornu monitor -",
      "  cornu monitor *.mat --format csv",
      "  cornu monitor day.csv --tx NAA --rx 40.015,-105.27 --report day.html"
    })
public final class MonitorCommand extends ResultCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Plain CSV, AWESOME, UltraMSK, SID, SuperSID, SAVNET or vtsidex; - reads standard input live.")
  List<String> files;

  @Option(
      names = "--continuous",
      description = "The files follow each other in time, in the order given.")
  boolean continuous;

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

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The day of a log that gives only the time of day.")
  LocalDate date;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "For dates such as 01/02/2024.")
  Times.DateOrder dateOrder;

  @Mixin PlotOption plot;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write one HTML page with the plot and the events.")
  Path report;

  @Mixin RouteOptions route;
  @Mixin AssumedPatchOptions assumed;
  @Mixin ModelOptions model;

  private int status = Status.DONE;

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Tracks tracks = new Tracks(options(), isPlotting(), streams().messages());
    try (MonitorOutput output = new MonitorOutput(streams(), format, isPlotting())) {
      Replay replay = new Replay(tracks::of, output);
      for (String name : Recordings.distinct(files)) {
        replay.begin(name, name.equals(Streams.STDIN));
        attempt(output, () -> read(name, replay));
        if (!continuous) {
          attempt(output, replay::finish);
        }
      }
      attempt(output, replay::finish);
      if (!output.plotted().isEmpty()) {
        draw(output.plotted());
      }
    }
    return status;
  }

  /** Every option is tried before any file, so that a wrong one is blamed once. */
  private void checkOptions() {
    plot.check();
    if (report != null) {
      WholeFile.requireFolderOf(report);
      if (!report.toString().matches("(?is).*\\.html?")) {
        throw new BadInputException("--report: " + report + " does not end in .html");
      }
    }
  }

  private void read(String name, Replay replay) {
    try (InputStream in = streams().open(name)) {
      Recordings.read(
          name,
          in,
          new ReadOptions(Optional.ofNullable(date), Optional.ofNullable(dateOrder)),
          replay);
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  /** One bad file must not cost the others their results. */
  private void attempt(MonitorOutput output, Runnable step) {
    try {
      step.run();
    } catch (BadInputException e) {
      output.note("cornu: " + e.getMessage());
      status = Status.BAD_INPUT;
    }
  }

  private boolean isPlotting() {
    return plot.isWanted() || report != null;
  }

  private void draw(List<Track> tracks) {
    Picture picture = MonitorPlot.of(tracks);
    plot.write(() -> picture);
    if (report != null) {
      WholeFile.write(report, out -> HtmlReport.write(tracks, picture, out));
    }
  }
}
