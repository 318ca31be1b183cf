package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.io.input.Cases;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.model.prediction.PredictionRow;
import io.cornu.harness.model.prediction.PredictionText;
import io.cornu.harness.model.prediction.Predictor;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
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
      "  cornu predict --tx NAA --rx 40.015,-105.27 --night --radius-km 150 --depth-km 3",
      "  cornu predict --tx NAA --rx 40.015,-105.27 --at 44.5,-87 --radius-km 400 --depth-km 20",
      "  cornu predict --length-km 5000 --freq-khz 24 --shape strip --width-km 300 --ray-phase-deg 30",
      "  cornu predict --tx NAA --rx 53.387,-6.338 --hprime-km 66 --beta-per-km 0.4",
      "  cornu predict --cases cases.csv --format csv"
    })
public final class PredictCommand extends ResultCommand {

  @Mixin ScenarioOptions scenario;

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description =
          "One case to a row; - is standard input. Columns are these options' names with underscores, and tx_lat, tx_lon, rx_lat, rx_lon, at_lat, at_lon. Options fill in for missing columns; other columns pass through.")
  String casesFile;

  @Override
  public Integer call() throws IOException {
    Predictor predictor = scenario.predictor(streams());
    if (casesFile != null) {
      try (InputStream in = streams().open(casesFile)) {
        Cases cases =
            new Cases(
                new Lines(casesFile, in),
                options(),
                Predictor.NAMES,
                given -> PredictionRow.forInputs(given).columns(),
                streams().messages());
        PredictionRow columns = PredictionRow.forInputs(cases::gives);
        cases.answer(
            row -> Collections.singletonList(columns.of(predictor.predict(row))),
            format,
            streams().out(),
            casesFile.equals(Streams.STDIN));
      }
      return Status.DONE;
    }
    Scenario question = predictor.read(options());
    Predictor.requireTimeUsed(options(), question);
    Prediction answer = predictor.predict(options(), question);
    PredictionRow columns = PredictionRow.forAnswers(options()::has, Stream.of(answer));
    if (format == Format.TEXT) {
      streams().out().write(PredictionText.of(question, answer));
    } else {
      try (RowWriter out = format.feed(streams().out(), columns.columnsWithContext())) {
        out.write(columns.withContext(question, answer));
      }
    }
    return Status.DONE;
  }
}
