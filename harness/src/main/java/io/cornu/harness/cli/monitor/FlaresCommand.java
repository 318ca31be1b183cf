package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Streams;
import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code cornu flares}. */
@Command(
    name = "flares",
    description = {
      "Puts the signals of one receiver together, and prints one alert for each flare, with an estimated GOES class.",
      "The files are always taken as one recording. A class needs both ends of a path, from the log or from options."
    },
    footer = {
      "",
      "Examples:",
      "  cornu flares logs/ --rx 53.09,158.55",
      "  cornu flares today.csv --follow --format json"
    })
public final class FlaresCommand extends ReplayCommand {
  @Override
  boolean isOneRecording() {
    return true;
  }

  @Override
  MonitorOutput output(Streams streams, boolean live) throws IOException {
    return new FlaresOutput(streams, format, live);
  }
}
