package io.cornu.harness.validation.simulation;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.model.prediction.Guides;
import io.cornu.harness.model.prediction.Routes;
import io.cornu.harness.model.prediction.TableStore;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.propagation.Sunlight;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A simulated signal as a log, and what was put into it. */
public final class SimulatedLog {
  private static final Position BOULDER = new Position(40.015, -105.27);

  private final List<Simulator.Planted> planted = new ArrayList<>();
  private final Simulator simulator;
  private final Instant start;
  private final double seconds;
  private final long stepMillis;

  public SimulatedLog(Inputs in, long seed, Instant start, Messages messages) {
    this.start = start;
    Transmitter naa = Transmitter.named("NAA").orElseThrow();
    Route route =
        Routes.read(in, Optional.of(naa.position()), Optional.of(BOULDER), naa.frequencyHertz())
            .orElseThrow();
    seconds = 3600 * in.number("hours", 0.001, 100000, 6);
    stepMillis = Math.round(1e3 * in.number("cadence-s", 0.02, 60, 1));
    if (start.isBefore(Instant.EPOCH) || start.isAfter(Instant.parse("9000-01-01T00:00:00Z"))) {
      throw in.problem("--start is outside the years 1970 to 9000");
    }
    TableStore tables = new TableStore(messages);
    tables.check(in);
    boolean byPaper = in.has("model") && !Guides.isChosen(in);
    boolean flares = !in.has("undisturbed") && seconds > Simulator.FIRST_FLARE_SECONDS;
    // Unless it is told a path, a monitor does not know the sun either.
    Sunlight sunlight = new Sunlight(Kernel.path(route));
    boolean placed = in.has("rx") && sunlight.at(0) != Sunlight.UNKNOWN;
    simulator =
        new Simulator(
            new Simulator.Settings(
                route,
                seed,
                in.number("noise-db", 0, 10, 0.05),
                in.number("noise-deg", 0, 90, 0.3),
                in.number("drift-deg-per-hour", -36000, 36000, 10),
                !in.has("undisturbed"),
                flares && !byPaper ? table(in, route, tables, messages) : Optional.empty(),
                in.number("rise-s", 0, 10, 1),
                in.number("recovery-s", 1, 300, Double.NaN),
                at ->
                    !placed
                        || sunlight.at(start.toEpochMilli() + Math.round(1e3 * at))
                            == Sunlight.DAY),
            planted::add);
  }

  private static Optional<SolvedPath> table(
      Inputs in, Route route, TableStore tables, Messages messages) {
    try {
      return Optional.of(tables.of(in, route));
    } catch (BadInputException e) {
      if (Guides.isChosen(in)) {
        throw e;
      }
      messages.note("flares get only the paper's phase, since " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Text is CSV here, since the log is meant for `cornu monitor`. */
  public void writeSamples(Writer writer, Format format) throws IOException {
    long samples = (long) Math.ceil(1e3 * seconds / stepMillis);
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

  /** Call it after the samples are written. */
  public void writeTruth(Writer writer) throws IOException {
    try (RowWriter out =
        Format.CSV.table(
            writer,
            List.of(
                "kind",
                "start_utc",
                "peak_utc",
                "amplitude_db",
                "phase_deg",
                "rise_s",
                "recovery_s"))) {
      for (Simulator.Planted event :
          planted.stream().filter(event -> event.startSeconds() < seconds).toList()) {
        Instant begins = start.plusSeconds(Math.round(event.startSeconds()));
        out.write(
            event.kind(),
            begins,
            begins.plusSeconds(event.recoverySeconds() == 0 ? 0 : Math.round(event.riseSeconds())),
            thousandths(event.amplitudeDecibels()),
            thousandths(event.phaseDegrees()),
            event.recoverySeconds() == 0 ? null : thousandths(event.riseSeconds()),
            event.recoverySeconds() == 0 ? null : thousandths(event.recoverySeconds()));
      }
    }
  }

  private static BigDecimal thousandths(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e3), 3);
  }
}
