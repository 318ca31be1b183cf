package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.output.Format;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.WholeFile;
import io.cornu.harness.replay.Simulator;
import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Transmitter;
import io.cornu.tables.text.BadInputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu simulate}. */
@Command(
    name = "simulate",
    description =
        "Writes a seeded log as plain CSV: noise, spikes, drift, patches, flares and outages. Without path options the path is NAA to Boulder.",
    footer = {
      "",
      "Examples:",
      "  cornu simulate | cornu monitor -",
      "  cornu simulate --hours 24 --cadence-s 5 --out day.csv --truth planted.csv"
    })
final class SimulateCommand extends ResultCommand {
  private static final Position BOULDER = new Position(40.015, -105.27);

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

  @Override
  public Integer call() throws IOException {
    Inputs in = options();
    Transmitter naa = Transmitter.named("NAA").orElseThrow();
    Route chosen =
        RouteOptions.read(
                in, Optional.of(naa.position()), Optional.of(BOULDER), naa.frequencyHertz())
            .orElseThrow();
    double seconds = 3600 * in.number("hours", 0.001, 100000, 6);
    long stepMillis = Math.round(1e3 * in.number("cadence-s", 0.02, 60, 1));
    if (start.isBefore(Instant.EPOCH) || start.isAfter(Instant.parse("9000-01-01T00:00:00Z"))) {
      throw new BadInputException("--start is outside the years 1970 to 9000");
    }
    List<Simulator.Planted> planted = new ArrayList<>();
    Simulator simulator =
        new Simulator(
            new Simulator.Settings(
                chosen,
                seed,
                in.number("noise-db", 0, 10, 0.05),
                in.number("noise-deg", 0, 90, 0.3),
                in.number("drift-deg-per-hour", -36000, 36000, 10),
                !undisturbed),
            planted::add);
    long samples = (long) Math.ceil(1e3 * seconds / stepMillis);
    if (file == null) {
      writeSamples(streams().out(), simulator, samples, stepMillis);
    } else {
      WholeFile.write(
          file,
          out ->
              writeSamples(
                  new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
                  simulator,
                  samples,
                  stepMillis));
    }
    if (truthFile != null) {
      WholeFile.write(
          truthFile,
          out ->
              writeTruth(
                  new OutputStreamWriter(out, UTF_8),
                  planted.stream().filter(event -> event.startSeconds() < seconds).toList()));
    }
    return Cornu.DONE;
  }

  /** Text is CSV here, since the log is meant for `cornu monitor`. */
  private void writeSamples(Writer writer, Simulator simulator, long samples, long stepMillis)
      throws IOException {
    try (RowWriter out =
        (format == Format.JSON ? format : Format.CSV)
            .feed(writer, List.of("time", "amplitude_db", "phase_deg"))) {
      for (long i = 0; i < samples; i++) {
        Simulator.Sample sample = simulator.at(i * stepMillis / 1e3);
        out.write(
            start.plusMillis(i * stepMillis),
            thousandths(sample.amplitudeDecibels()),
            thousandths(sample.phaseDegrees()));
      }
    }
  }

  private void writeTruth(Writer writer, List<Simulator.Planted> planted) throws IOException {
    try (RowWriter out =
        Format.CSV.table(
            writer, List.of("kind", "start_utc", "peak_utc", "amplitude_db", "phase_deg"))) {
      for (Simulator.Planted event : planted) {
        Instant begins = start.plusSeconds(Math.round(event.startSeconds()));
        out.write(
            event.kind(),
            begins,
            begins.plusSeconds(event.recoverySeconds() == 0 ? 0 : Math.round(event.riseSeconds())),
            thousandths(event.amplitudeDecibels()),
            thousandths(event.phaseDegrees()));
      }
    }
  }

  private static BigDecimal thousandths(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e3), 3);
  }
}
