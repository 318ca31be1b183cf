package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.logs.feed.Feeds;
import io.cornu.harness.station.calibration.Calibration;
import io.cornu.harness.station.goes.FlareList;
import io.cornu.harness.station.goes.ListedFlare;
import io.cornu.harness.station.replay.Correction;
import io.cornu.harness.station.replay.Flare;
import io.cornu.harness.station.replay.JointAlerts;
import io.cornu.harness.station.replay.Replay;
import io.cornu.harness.station.replay.StateFile;
import io.cornu.harness.station.replay.TrackFactory;
import io.cornu.harness.station.report.Aavso;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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
      "  cornu flares logs/ --rx 53.09,158.55 --goes flares.json --report flares.html",
      "  cornu flares today.csv --follow --format json"
    })
public final class FlaresCommand extends ServiceCommand {
  @ArgGroup(validate = false, order = 1, heading = "%nThe station:%n")
  Station station = new Station();

  // Scripts pass these, as they do to monitor. A flare has no patch.
  @Option(names = "--radius-km", hidden = true)
  String radius;

  @Option(names = "--along-km", hidden = true)
  String along;

  @Option(names = "--height-km", hidden = true)
  String height;

  private CurrentList list;
  private Map<String, Correction> corrections;

  /** What a station's owner asks of the alerts. */
  static final class Station extends GoesOptions {
    @Option(
        names = "--calibration",
        paramLabel = "FILE",
        description = "Correct the classes by what `calibrate` wrote.")
    Path calibration;

    @Option(
        names = "--series",
        paramLabel = "FILE",
        description =
            "Also write each minute of each alert as CSV: the change, h', beta and the electron density.")
    Path series;

    @Option(
        names = "--aavso",
        paramLabel = "FOLDER",
        description = "Also write the AAVSO's monthly reports.")
    Path aavso;

    @Option(
        names = "--observer",
        paramLabel = "CODE",
        description = "Your code at the AAVSO, such as A143.")
    String observer;
  }

  @Override
  boolean isOneRecording() {
    return true;
  }

  @Override
  ResultFiles.Wanted prepare() {
    if ((station.aavso == null) != (station.observer == null)) {
      throw new BadInputException("--aavso and --observer need each other");
    }
    list = new CurrentList(() -> station.read(options()), streams().messages(), clock);
    corrections = station.calibration == null ? Map.of() : Calibration.read(station.calibration);
    return new ResultFiles.Wanted(
        report,
        plot.file,
        station.series,
        Optional.ofNullable(station.aavso).map(folder -> new Aavso(folder, station.observer)),
        list,
        heading(/* joined= */ true, !corrections.isEmpty()));
  }

  @Override
  int play(
      Feeds feeds,
      Streams streams,
      Optional<StateFile> state,
      Optional<ResultFiles> files,
      BooleanSupplier stopped)
      throws IOException {
    TrackFactory tracks = new TrackFactory(options(), /* withCauses= */ false, streams.messages());
    Period reported = reported();
    List<String> columns = new ArrayList<>(Flare.COLUMNS);
    ReplayResults results = new ReplayResults(streams, event -> {}, files);
    list.get()
        .ifPresent(
            own -> {
              columns.add("listed_class");
              own.faults().forEach(results::refuse);
            });
    try (Printer printer = new Printer(streams, format, columns)) {
      JointAlerts receiver =
          new JointAlerts(
              corrections,
              flare -> {
                if (reported.contains(flare.flagged()) && (feeds.isLive() || flare.end() != null)) {
                  print(flare, printer);
                }
                files.ifPresent(own -> own.add(flare));
              },
              streams::note);
      feeds.run(
          new Replay(tracks, results, Optional.of(receiver), state, clock),
          streams.in(),
          clock,
          stopped);
    }
    return results.status;
  }

  private void print(Flare flare, Printer printer) {
    Object[] row = flare.row();
    String sentence = flare.sentence();
    Optional<FlareList> now = list.get();
    if (now.isPresent()) {
      Optional<String> listed = now.get().match(flare).map(ListedFlare::goesClass);
      row = Arrays.copyOf(row, row.length + 1);
      row[row.length - 1] = listed.orElse(null);
      sentence +=
          listed
              .map(known -> "  listed as " + known)
              .orElse(
                  now.get().covers(flare.flagged())
                      ? "  not listed"
                      : "  on a day that the list does not cover");
    }
    printer.print(sentence, row, flare.end() != null);
  }
}
