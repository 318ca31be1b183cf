package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.PlotOption;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.input.RowInputs;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.model.plot.SweepPlot;
import io.cornu.harness.model.prediction.PredictionRow;
import io.cornu.harness.model.prediction.PredictionText;
import io.cornu.harness.model.prediction.Sweep;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code cornu sweep}. */
@Command(
    name = "sweep",
    description = "Predicts amplitude and phase while one numeric option runs through a range.",
    footer = {
      "",
      "Example:",
      "  cornu sweep --length-km 5000 --freq-khz 24 --radius-km 200 --depth-km 10 --vary offset-km --from 0 --to 600 --plot sweep.png"
    })
public final class SweepCommand extends ResultCommand {

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "OPTION",
      preprocessor = AnyWord.class,
      description = "Any numeric option below, such as offset-km.")
  String varied;

  @Option(names = "--from", required = true, paramLabel = "A")
  String from;

  @Option(names = "--to", required = true, paramLabel = "B")
  String to;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Number of points, 2 to 100000. Default: 201.")
  int steps;

  @Mixin ScenarioOptions scenario;
  @Mixin PlotOption plot;

  @Override
  public Integer call() throws IOException {
    plot.check();
    Sweep sweep = Sweep.of(options(), scenario.predictor(streams()));
    plot.write(
        () ->
            SweepPlot.of(
                sweep.axisTitle(),
                sweep.values().stream().mapToDouble(value -> value).toArray(),
                sweep.results()));
    PredictionRow columns = PredictionRow.forAnswers(options()::has, sweep.results().stream());
    PredictionText.remark(sweep.results().get(0)).ifPresent(streams()::note);
    try (RowWriter out =
        format.table(streams().out(), columns.columns(RowInputs.columnName(sweep.name())))) {
      for (int i = 0; i < sweep.values().size(); i++) {
        out.write(
            columns.of(
                sweep.results().get(i),
                BigDecimal.valueOf(sweep.values().get(i)).stripTrailingZeros()));
      }
    }
    return Status.DONE;
  }

  /** Lets the option be named with its dashes, which picocli would take for the option itself. */
  static final class AnyWord implements CommandLine.IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The stack is picocli's.
    public boolean preprocess(
        Stack<String> args,
        CommandSpec spec,
        CommandLine.Model.ArgSpec arg,
        Map<String, Object> info) {
      if (!args.isEmpty()) {
        args.push(args.pop().replaceFirst("^--", ""));
      }
      return false;
    }
  }
}
