package io.cornu.harness.cli.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.feed.Feeds;
import io.cornu.harness.output.Format;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.WholeFile;
import io.cornu.harness.recording.LogFile;
import io.cornu.harness.replay.Correction;
import io.cornu.harness.replay.Flare;
import io.cornu.harness.replay.Pool;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.StateFile;
import io.cornu.harness.replay.Tracks;
import io.cornu.harness.station.Aavso;
import io.cornu.harness.station.Calibration;
import io.cornu.harness.station.Comparison;
import io.cornu.harness.station.FlareList;
import io.cornu.harness.station.Listed;
import io.cornu.harness.station.Series;
import io.cornu.harness.station.StationPage;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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

  private Optional<FlareList> list;
  private Optional<Aavso> aavso;
  private Map<String, Correction> corrections;
  private Predicate<Instant> reported;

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
  boolean writesFiles() {
    return plot.isWanted() || isReviewed();
  }

  @Override
  void prepare() {
    requireWritable(service.state, report, station.series, station.calibration);
    if ((station.aavso == null) != (station.observer == null)) {
      throw new BadInputException("--aavso and --observer need each other");
    }
    reported = reported();
    list = station.read(options());
    list.ifPresent(
        unused ->
            station.lists.forEach(
                name -> WholeFile.requireDistinct(LogFile.named(name).path(), station.series)));
    aavso = Optional.ofNullable(station.aavso).map(folder -> new Aavso(folder, station.observer));
    corrections = station.calibration == null ? Map.of() : Calibration.read(station.calibration);
  }

  @Override
  Outcome play(Feeds feeds, Streams streams, Optional<StateFile> state, BooleanSupplier stopped)
      throws IOException {
    Tracks tracks = new Tracks(options(), /* withCauses= */ false, streams.messages());
    List<String> columns = new ArrayList<>(Flare.COLUMNS);
    list.ifPresent(unused -> columns.add("listed_class"));
    Outcome outcome = new Outcome(streams, event -> {});
    outcome.keepsHistories = plot.isWanted();
    outcome.keepsDiaries = isReviewed();
    try (Printer printer = new Printer(streams, format, columns)) {
      Pool pool =
          new Pool(
              corrections,
              flare -> {
                if (reported.test(flare.flagged()) && (feeds.isLive() || flare.end() != null)) {
                  tell(flare, printer, outcome);
                }
              },
              streams::note);
      feeds.run(new Replay(tracks, outcome, Optional.of(pool), state), streams.in(), stopped);
    }
    return outcome;
  }

  @Override
  void write(Outcome outcome, UnaryOperator<Path> place) throws IOException {
    if (outcome.diaries.isEmpty() && outcome.histories.isEmpty()) {
      return;
    }
    Optional<Comparison> comparison =
        list.map(own -> Comparison.of(own, outcome.alerts, outcome.diaries, reported));
    // The summary is part of the answer for a person, but is kept out of CSV and JSON.
    for (String line : comparison.map(Comparison::summary).orElse(List.of())) {
      if (format == Format.TEXT) {
        println(line);
      } else {
        streams().note(line);
      }
    }
    streams().out().flush();
    draw(
        outcome, place, out -> StationPage.write(outcome.alerts, outcome.diaries, comparison, out));
    if (station.series != null) {
      WholeFile.write(
          place.apply(station.series),
          out -> {
            try (RowWriter rows =
                Format.CSV.table(new OutputStreamWriter(out, UTF_8), Series.COLUMNS)) {
              Series.write(outcome.alerts, outcome.diaries, rows);
            }
          });
    }
    aavso.ifPresent(
        own -> own.write(outcome.alerts, outcome.diaries, reported, place, streams()::note));
  }

  /** Whether the alerts and the signals are looked at again at the end. */
  private boolean isReviewed() {
    return report != null || station.series != null || list.isPresent() || aavso.isPresent();
  }

  private void tell(Flare flare, Printer printer, Outcome outcome) {
    Object[] row = flare.row();
    String sentence = flare.sentence();
    if (list.isPresent()) {
      Optional<String> listed = list.get().match(flare).map(Listed::goesClass);
      row = Arrays.copyOf(row, row.length + 1);
      row[row.length - 1] = listed.orElse(null);
      sentence += listed.map(known -> "  listed as " + known).orElse("  not listed");
    }
    printer.print(sentence, row, flare.end() != null);
    if (flare.end() != null && isReviewed()) {
      outcome.alerts.add(flare);
    }
  }
}
