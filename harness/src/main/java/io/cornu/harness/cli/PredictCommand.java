package io.cornu.harness.cli;

import io.cornu.harness.output.Format;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.Values;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Prediction;
import io.cornu.harness.scenario.Scenario;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu predict}. */
@Command(
    name = "predict",
    description = "Predicts the change of amplitude and phase that a disturbance causes.",
    footer = {
      "",
      "Examples:",
      "  cornu predict --tx NAA --rx 40.015,-105.27 --at 44.5,-87 --radius-km 400 --depth-km 20",
      "  cornu predict --length-km 5000 --freq-khz 24 --shape strip --width-km 300 --ray-phase-deg 30",
      "  cornu predict --tx NWC --rx -45.8,170.5 --shape uniform --depth-km 5",
      "  cornu predict --cases cases.csv --format csv"
    })
final class PredictCommand extends ResultCommand {

  private static final List<String> CONTEXT =
      List.of("length_km", "along_km", "offset_km", "zone_width_km", "ray_phase_deg");

  @Mixin ScenarioOptions scenario;

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description =
          "One case to a row; - is standard input. Columns are these options' names with underscores, and tx_lat, tx_lon, rx_lat, rx_lon, at_lat, at_lon. Options fill in for missing columns; other columns pass through.")
  String casesFile;

  @Override
  public Integer call() throws IOException {
    if (casesFile == null) {
      predictOne(scenario.read(options(), streams()));
    } else {
      try (InputStream in = streams().open(casesFile)) {
        predictCases(new Lines(casesFile, in));
      }
    }
    return Cornu.DONE;
  }

  private void predictOne(Scenario question) throws IOException {
    Prediction answer = DisturbanceOptions.accepted(options(), Kernel.predict(question));
    if (format == Format.TEXT) {
      streams().out().write(PredictionText.of(question, answer));
      return;
    }
    List<Object> row = new ArrayList<>(List.of(PredictionRow.of(answer)));
    row.add(Values.kilometres(answer.lengthMetres()));
    row.add(Values.kilometres(Kernel.metres(question.alongMetres())));
    row.add(Values.kilometres(Kernel.metres(question.offsetMetres())));
    row.add(Values.kilometres(answer.zoneWidthMetres()));
    row.add(
        answer.rayPhaseMicrodegrees().isPresent()
            ? Values.micro(answer.rayPhaseMicrodegrees().getAsInt())
            : null);
    try (RowWriter out =
        format.feed(
            streams().out(),
            Stream.concat(PredictionRow.RESULTS.stream(), CONTEXT.stream()).toList())) {
      out.write(row.toArray());
    }
  }

  private void predictCases(Lines lines) throws IOException {
    List<String> known = ScenarioOptions.NAMES.stream().map(RowInputs::columnName).toList();
    CsvTable table =
        CsvTable.open(
            lines,
            names -> !Collections.disjoint(names, known),
            "option names such as length_km, freq_khz or radius_km");
    for (String name : ScenarioOptions.NAMES) {
      if (options().has(name) && table.column(RowInputs.columnName(name)) >= 0) {
        throw lines.refusal(
            "--" + name + " conflicts with the column " + RowInputs.columnName(name));
      }
    }
    if (!table.next()) {
      throw lines.refusal("has a header but no cases");
    }
    Inputs row = new RowInputs(table, Optional.of(options()));
    // The first case is answered before the header goes out, so that a wrong file prints nothing.
    Object[] first = answer(table, row);
    try (RowWriter out = format.table(streams().out(), columns(table))) {
      for (Object[] next = first; next != null; next = table.next() ? answer(table, row) : null) {
        out.write(next);
        if (casesFile.equals(Streams.STDIN)) {
          out.flush();
        }
      }
    }
  }

  private Object[] answer(CsvTable table, Inputs row) throws IOException {
    Prediction answer =
        DisturbanceOptions.accepted(row, Kernel.predict(scenario.read(row, streams())));
    return PredictionRow.of(
        answer, IntStream.range(0, table.headings().size()).mapToObj(table::raw).toArray());
  }

  /**
   * An input column named like a result, such as an observed amplitude_db, is kept under a prefix.
   */
  private static List<String> columns(CsvTable table) {
    return PredictionRow.columns(
        table.headings().stream()
            .map(
                heading ->
                    PredictionRow.RESULTS.contains(CsvTable.normalise(heading))
                        ? "input_" + heading
                        : heading)
            .toArray(String[]::new));
  }
}
