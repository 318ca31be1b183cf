package io.cornu.harness.cli.monitor;

import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.station.calibration.Calibration;
import io.cornu.harness.station.calibration.SignalFit;
import io.cornu.harness.station.calibration.SoloAlerts;
import io.cornu.harness.station.goes.FlareList;
import io.cornu.harness.station.replay.Correction;
import io.cornu.harness.station.replay.Replay;
import io.cornu.harness.station.replay.TrackFactory;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cornu calibrate}. */
@Command(
    name = "calibrate",
    description = {
      "Fits each signal's classes to a list of X-ray flares, for `flares --calibration`.",
      "Each error is a median factor. Afterwards, each flare is judged by a fit that left it out."
    },
    footer = {
      "",
      "Example:",
      "  cornu calibrate logs/ --rx 51.587,-0.095 --goes flares.json --out station.csv"
    })
public final class CalibrateCommand extends ReplayCommand {
  @ArgGroup(validate = false, order = 1, heading = "%nThe list:%n")
  GoesOptions goes = new GoesOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The calibration to write. It is required.")
  Path file;

  @Override
  public Integer call() throws IOException {

    if (file == null) {
      throw new BadInputException("calibrate needs --out");
    }
    Period reported = reported();
    FlareList list =
        goes.read(options()).orElseThrow(() -> new BadInputException("calibrate needs --goes"));

    SoloAlerts solos = new SoloAlerts(streams()::note);
    ReplayResults results = new ReplayResults(streams(), event -> {}, Optional.empty());
    list.faults().forEach(results::refuse);
    TrackFactory tracks =
        new TrackFactory(options(), /* withCauses= */ false, streams().messages());
    feeds(true, false)
        .run(
            new Replay(tracks, results, Optional.of(solos), Optional.empty(), clock),
            streams().in(),
            clock,
            () -> false);
    streams().note(list.scale(true));

    Map<String, Correction> corrections = new LinkedHashMap<>();
    List<Object[]> rows = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    solos
        .alerts()
        .forEach(
            (channel, alerts) -> {
              List<SignalFit.Pair> pairs =
                  SignalFit.pairs(
                      alerts.stream().filter(alert -> reported.contains(alert.flagged())).toList(),
                      list);
              if (pairs.size() < SignalFit.LEAST_FLARES) {
                lacking.add(channel + " sized " + pairs.size());
                rows.add(
                    new Object[] {channel, pairs.size(), null, null, null, null, null, null, null});
              } else {
                SignalFit fit = SignalFit.of(pairs);
                corrections.put(channel, fit.correction());
                rows.add(row(channel, pairs.size(), fit));
              }
            });
    String tooFew =
        "too few listed flares: a signal needs at least "
            + SignalFit.LEAST_FLARES
            + ", and "
            + String.join(", ", lacking);
    if (corrections.isEmpty()) {
      throw new BadInputException(
          lacking.isEmpty() ? "the logs hold no signal to calibrate" : tooFew);
    }
    if (!lacking.isEmpty()) {
      streams().note(tooFew);
    }
    Calibration.write(file, corrections);
    print(rows);
    return results.status;
  }

  private void print(List<Object[]> rows) throws IOException {
    try (RowWriter out =
        table(
            "channel",
            "flares",
            "factor_percent",
            "slope_percent",
            "scatter_percent",
            "error_before",
            "error_after",
            "within_2x_before_pct",
            "within_2x_after_pct")) {
      for (Object[] row : rows) {
        out.write(row);
      }
    }
  }

  private static Object[] row(String channel, int flares, SignalFit fit) {
    Correction own = fit.correction();
    return new Object[] {
      channel,
      flares,
      own.factorPercent(),
      own.slopePercent(),
      own.scatterPercent(),
      Values.rounded(fit.errorBefore(), 2),
      Values.rounded(fit.errorAfter(), 2),
      fit.withinTwoBeforePercent(),
      fit.withinTwoAfterPercent()
    };
  }
}
