package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.AssumedPatchOptions;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.logs.feed.Feeds;
import io.cornu.harness.station.replay.Replay;
import io.cornu.harness.station.replay.Report;
import io.cornu.harness.station.replay.StateFile;
import io.cornu.harness.station.replay.TrackFactory;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;

/** {@code cornu monitor}. */
@Command(
    name = "monitor",
    description = {
      "Replays receiver logs through the core's monitor, and prints fast, slow and outage events.",
      "Where the path is known, from the log or from options, sunrise and sunset are allowed for and a slow event gets the drop in height that would explain it."
    },
    footer = {
      "",
      "Examples:",
      "  cornu simulate | cornu monitor -",
      "  cornu monitor *.mat --format csv",
      "  cornu monitor day.csv --tx NAA --rx 40.015,-105.27 --report day.html"
    })
public final class MonitorCommand extends ServiceCommand {
  @ArgGroup(validate = false, order = 6, heading = "%nThe patch behind a fast event:%n")
  AssumedPatchOptions assumed;

  @Override
  boolean isOneRecording() {
    return continuous || service.follow || service.state != null;
  }

  @Override
  ResultFiles.Wanted prepare() {
    return new ResultFiles.Wanted(
        report,
        plot.file,
        null,
        Optional.empty(),
        Optional::empty,
        heading(/* joined= */ false, /* calibrated= */ false));
  }

  @Override
  int play(
      Feeds feeds,
      Streams streams,
      Optional<StateFile> state,
      Optional<ResultFiles> files,
      BooleanSupplier stopped)
      throws IOException {
    boolean patches = options().has("radius-km") || options().has("along-km");
    TrackFactory tracks = new TrackFactory(options(), /* withCauses= */ true, streams.messages());
    Period reported = reported();
    try (Printer printer = new Printer(streams, format, Report.COLUMNS)) {
      ReplayResults results =
          new ReplayResults(
              streams,
              event -> {
                if (reported.contains(event.flagged())) {
                  printer.print(event.sentence(patches), event.row(), event.end() != null);
                  event
                      .caveat(patches)
                      .filter(unused -> format == Format.TEXT)
                      .ifPresent(streams.messages()::once);
                  files.ifPresent(ResultFiles::expire);
                }
              },
              files);
      feeds.run(
          new Replay(tracks, results, Optional.empty(), state, clock),
          streams.in(),
          clock,
          stopped);
      return results.status;
    }
  }
}
