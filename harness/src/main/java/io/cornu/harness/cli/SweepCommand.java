package io.cornu.harness.cli;

import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.Values;
import io.cornu.harness.plot.SweepPlot;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Prediction;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
final class SweepCommand extends ResultCommand {
  private static final Map<String, String> AXIS_TITLES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("length-km", "Path length (km)"),
              Map.entry("freq-khz", "Frequency (kHz)"),
              Map.entry("wavelength-km", "Wavelength (km)"),
              Map.entry("earth-radius-km", "Earth's radius (km)"),
              Map.entry("along-km", "Distance from the transmitter (km)"),
              Map.entry("offset-km", "Offset to the right of the path (km)"),
              Map.entry("radius-km", "Radius of the patch (km)"),
              Map.entry("width-km", "Width of the strip (km)"),
              Map.entry("depth-km", "Depth (km)"),
              Map.entry("height-km", "Undisturbed height (km)"),
              Map.entry("ray-phase-deg", "Phase advance of the central ray (°)"),
              Map.entry("loss-db", "Loss of the central ray (dB)")));

  private static final double MAX_VALUE = 1e6;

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
    String name = varied.toLowerCase(Locale.ROOT).replace('_', '-');
    if (!AXIS_TITLES.containsKey(name)) {
      throw new BadInputException(
          "--vary is "
              + BadInputException.quote(varied)
              + ", not one of "
              + String.join(", ", AXIS_TITLES.keySet()));
    }
    double first = options().number("from", -MAX_VALUE, MAX_VALUE);
    double last = options().number("to", -MAX_VALUE, MAX_VALUE);
    if (first == last) {
      throw new BadInputException("--from and --to are the same");
    }
    int count = (int) options().number("steps", 2, 100000, 201);
    double[] values =
        IntStream.range(0, count)
            .mapToDouble(
                i -> Values.rounded(first + (last - first) * i / (count - 1), 6).doubleValue())
            .toArray();
    List<Prediction> results = new ArrayList<>();
    for (double value : values) {
      Inputs in = new OptionInputs(spec, Map.of(name, value));
      results.add(DisturbanceOptions.accepted(in, Kernel.predict(scenario.read(in, streams()))));
    }
    plot.write(() -> SweepPlot.of(AXIS_TITLES.get(name), values, results));
    try (RowWriter out =
        format.table(streams().out(), PredictionRow.columns(RowInputs.columnName(name)))) {
      for (int i = 0; i < count; i++) {
        out.write(
            PredictionRow.of(results.get(i), BigDecimal.valueOf(values[i]).stripTrailingZeros()));
      }
    }
    return Cornu.DONE;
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
