package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.PlotOption;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.harness.model.plot.MapGeoJson;
import io.cornu.harness.model.plot.MapPlot;
import io.cornu.harness.model.plot.SensitivityMap;
import io.cornu.harness.model.prediction.PredictionRow;
import io.cornu.harness.model.prediction.PredictionText;
import io.cornu.harness.model.prediction.Predictor;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu map}. */
@Command(
    name = "map",
    description =
        "Shows what a given patch would do at each place around a path: what the receiver can see.",
    footer = {
      "",
      "Example:",
      "  cornu map --tx NAA --rx 40.015,-105.27 --radius-km 100 --depth-km 10 --plot map.png --geojson map.geojson"
    })
public final class MapCommand extends ResultCommand {
  private static final double MAX_REACH_KILOMETRES = 9000;

  @Mixin RouteOptions route;
  @Mixin DisturbanceOptions disturbance;
  @Mixin ModelOptions model;
  @Mixin NightOptions night;

  @Option(
      names = "--grid",
      paramLabel = "N",
      description = "Cells along and across the path, 2 to 500. Default: 200.")
  int grid;

  @Option(
      names = "--reach-km",
      paramLabel = "KM",
      description =
          "How far the map reaches to each side. Default: past the patch and the first few zones.")
  String reach;

  @Mixin PlotOption plot;

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Also write GeoJSON; it needs --tx and --rx.")
  Path geoJson;

  @Override
  public Integer call() throws IOException {
    Inputs in = options();
    plot.check();
    in.exclusive("geojson", "length-km");
    in.choice("shape", "cosine", "gaussian", "strip");
    Predictor predictor = new Predictor(Optional.empty(), streams().messages());
    Scenario scenario = predictor.read(in);
    Predictor.requireTimeUsed(in, scenario);
    Route chosen = scenario.route();
    Prediction midway = predictor.predict(in, scenario);
    PredictionText.remark(midway).ifPresent(streams()::note);
    if (geoJson != null && !chosen.hasEnds()) {
      throw in.problem("--geojson needs the positions of both ends");
    }
    double halfSize = halfWidthKilometres(in, scenario.disturbance());
    double usual = Math.min(halfSize + 1.5 * midway.zoneWidthMetres() / 1e3, MAX_REACH_KILOMETRES);
    SensitivityMap map =
        new SensitivityMap(
            scenario,
            Predictor.timeByDay(in, scenario),
            (int) in.number("grid", 2, 500, 200),
            1e3 * in.number("reach-km", 1, MAX_REACH_KILOMETRES, usual));
    plot.write(() -> MapPlot.of(map, title(in, scenario)));
    if (geoJson != null) {
      WholeFile.write(geoJson, out -> MapGeoJson.write(map, out));
    }
    if (in.has("format") || (!plot.isWanted() && geoJson == null)) {
      print(map, chosen.hasEnds());
    }
    return Status.DONE;
  }

  /** A ridge looks the same however far the map reaches. */
  private static double halfWidthKilometres(Inputs in, Disturbance disturbance) {
    if (disturbance instanceof Disturbance.RayPatch patch) {
      return Double.isInfinite(patch.radiusAcrossMetres()) ? 0 : patch.radiusAcrossMetres() / 1e3;
    }
    return in.has("radius-km") ? in.rawNumber("radius-km") : in.rawNumber("width-km") / 2;
  }

  private void print(SensitivityMap map, boolean placed) throws IOException {
    PredictionRow columns =
        PredictionRow.forAnswers(
            options()::has, map.cells().stream().map(SensitivityMap.Cell::prediction));
    try (RowWriter out =
        format.table(
            streams().out(), columns.columns("along_km", "offset_km", "at_lat", "at_lon"))) {
      for (SensitivityMap.Cell cell : map.cells()) {
        Position at = map.position(cell.alongMetres(), cell.offsetMetres());
        out.write(
            columns.of(
                cell.prediction(),
                Values.kilometres(cell.alongMetres()),
                Values.kilometres(cell.offsetMetres()),
                placed ? Values.rounded(at.latitudeDegrees(), 6) : null,
                placed ? Values.rounded(at.longitudeDegrees(), 6) : null));
      }
    }
  }

  private static String title(Inputs in, Scenario scenario) {
    boolean fromRays = scenario.disturbance() instanceof Disturbance.RayPatch;
    boolean byNights =
        scenario.disturbance() instanceof Disturbance.RayPatch patch && patch.tables().size() > 1;
    StringJoiner title =
        new StringJoiner(
            ", ",
            byNights ? "Median of seven nights: " : "Effect by place: ",
            " at " + Values.brief(scenario.route().frequencyHertz() / 1e3) + " kHz");
    title.add(fromRays ? "gaussian" : in.choice("shape", "cosine", "gaussian", "strip"));
    Stream.of("radius-km", "radius-across-km", "width-km", "depth-km", "ray-phase-deg", "loss-db")
        .filter(in::has)
        .forEach(
            name ->
                title.add(
                    name.replace('-', ' ')
                        .replace("db", "dB")
                        .replaceFirst("\\w+$", Values.brief(in.rawNumber(name)) + " $0")));
    return title.toString();
  }
}
