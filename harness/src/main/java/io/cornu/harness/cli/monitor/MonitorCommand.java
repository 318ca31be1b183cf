package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.AssumedPatchOptions;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.feed.Feeds;
import io.cornu.harness.output.Format;
import io.cornu.harness.plot.HtmlReport;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.Report;
import io.cornu.harness.replay.StateFile;
import io.cornu.harness.replay.Tracks;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
  boolean writesFiles() {
    return plot.isWanted() || report != null;
  }

  @Override
  void prepare() {
    requireWritable(service.state, report);
  }

  @Override
  Outcome play(Feeds feeds, Streams streams, Optional<StateFile> state, BooleanSupplier stopped)
      throws IOException {
    // A person is told of a patch only after describing one.
    boolean patches = options().has("radius-km") || options().has("along-km");
    Tracks tracks = new Tracks(options(), /* withCauses= */ true, streams.messages());
    Predicate<Instant> reported = reported();
    try (Printer printer = new Printer(streams, format, Report.COLUMNS)) {
      Outcome outcome =
          new Outcome(
              streams,
              event -> {
                if (reported.test(event.flagged())) {
                  printer.print(event.sentence(patches), event.row(), event.end() != null);
                  event
                      .caveat(patches)
                      .filter(unused -> format == Format.TEXT)
                      .ifPresent(streams.messages()::once);
                }
              });
      outcome.keepsHistories = writesFiles();
      feeds.run(new Replay(tracks, outcome, Optional.empty(), state), streams.in(), stopped);
      return outcome;
    }
  }

  @Override
  void write(Outcome outcome, UnaryOperator<Path> place) {
    if (!outcome.histories.isEmpty()) {
      draw(outcome, place, out -> HtmlReport.write(outcome.histories, out));
    }
  }
}
