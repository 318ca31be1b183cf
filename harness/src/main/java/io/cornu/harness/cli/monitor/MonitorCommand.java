package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.replay.Report;
import java.io.IOException;
import picocli.CommandLine.Command;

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
public final class MonitorCommand extends ReplayCommand {
  @Override
  boolean isOneRecording() {
    return continuous || follow || state != null;
  }

  @Override
  MonitorOutput output(Streams streams, boolean live) throws IOException {
    return new MonitorOutput(streams, format, Report.COLUMNS);
  }
}
