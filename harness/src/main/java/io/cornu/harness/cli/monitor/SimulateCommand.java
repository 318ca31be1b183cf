package io.cornu.harness.cli.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.harness.validation.simulation.SimulatedLog;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu simulate}. */
@Command(
    name = "simulate",
    description =
        "Writes a seeded log as plain CSV: noise, spikes, drift, patches, flares and outages. Without path options the path is NAA to Boulder. With --rx, flares come only while it is sunlit.",
    footer = {
      "",
      "Examples:",
      "  cornu simulate | cornu monitor -",
      "  cornu simulate --hours 24 --cadence-s 5 --out day.csv --truth planted.csv"
    })
public final class SimulateCommand extends ResultCommand {

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1964.")
  long seed = 1964;

  @Option(names = "--hours", paramLabel = "H", description = "Default: 6. A year is 8760.")
  String hours;

  @Option(
      names = "--cadence-s",
      paramLabel = "S",
      description = "Seconds between samples, 0.02 to 60. Default: 1.")
  String cadence;

  @Option(names = "--start", paramLabel = "TIME", description = "Default: 2026-01-01T00:00:00Z.")
  Instant start = Instant.parse("2026-01-01T00:00:00Z");

  @Option(
      names = "--noise-db",
      paramLabel = "DB",
      description = "Standard deviation of a sample. Default: 0.05.")
  String noiseDecibels;

  @Option(names = "--noise-deg", paramLabel = "DEG", description = "Default: 0.3.")
  String noiseDegrees;

  @Option(names = "--drift-deg-per-hour", paramLabel = "DEG", description = "Default: 10.")
  String drift;

  @Option(names = "--rise-s", paramLabel = "S", description = "Of each step, 0 to 10. Default: 1.")
  String rise;

  @Option(
      names = "--recovery-s",
      paramLabel = "S",
      description = "Its time constant, 1 to 300. Default: drawn from 25 to 70.")
  String recovery;

  @Option(names = "--undisturbed", description = "Only noise, spikes and drift.")
  boolean undisturbed;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  Path file;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "Also write what was put in, as CSV.")
  Path truthFile;

  @Mixin RouteOptions route;
  @Mixin ModelOptions model;

  @Override
  public Integer call() throws IOException {

    SimulatedLog log = new SimulatedLog(options(), seed, start, streams().messages());
    if (file == null) {
      log.writeSamples(streams().out(), format);
    } else {
      WholeFile.write(
          file,
          out -> log.writeSamples(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), format));
    }
    if (truthFile != null) {
      WholeFile.write(truthFile, out -> log.writeTruth(new OutputStreamWriter(out, UTF_8)));
    }
    return Status.DONE;
  }
}
