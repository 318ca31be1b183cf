package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.PlotOption;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.input.Inputs;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.Values;
import io.cornu.harness.output.WholeFile;
import io.cornu.harness.plot.MapGeoJson;
import io.cornu.harness.plot.MapPlot;
import io.cornu.harness.plot.SensitivityMap;
import io.cornu.harness.prediction.PredictionRow;
import io.cornu.harness.prediction.Predictor;
import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Prediction;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Scenario;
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
    Route chosen = scenario.route();
    Disturbance patch = scenario.disturbance();
    Prediction midway = predictor.predict(in);
    if (geoJson != null && !chosen.hasEnds()) {
      throw in.problem("--geojson needs the positions of both ends");
    }
    double halfSize =
        in.has("radius-km") ? in.rawNumber("radius-km") : in.rawNumber("width-km") / 2;
    double usual = Math.min(halfSize + 1.5 * midway.zoneWidthMetres() / 1e3, MAX_REACH_KILOMETRES);
    SensitivityMap map =
        new SensitivityMap(
            chosen,
            patch,
            (int) in.number("grid", 2, 500, 200),
            1e3 * in.number("reach-km", 1, MAX_REACH_KILOMETRES, usual));
    plot.write(() -> MapPlot.of(map, title(in, chosen)));
    if (geoJson != null) {
      WholeFile.write(geoJson, out -> MapGeoJson.write(map, out));
    }
    if (in.has("format") || (!plot.isWanted() && geoJson == null)) {
      print(map, chosen.hasEnds());
    }
    return Status.DONE;
  }

  private void print(SensitivityMap map, boolean placed) throws IOException {
    try (RowWriter out =
        format.table(
            streams().out(), PredictionRow.columns("along_km", "offset_km", "at_lat", "at_lon"))) {
      for (SensitivityMap.Cell cell : map.cells()) {
        Position at = map.position(cell.alongMetres(), cell.offsetMetres());
        out.write(
            PredictionRow.of(
                cell.prediction(),
                Values.kilometres(cell.alongMetres()),
                Values.kilometres(cell.offsetMetres()),
                placed ? Values.rounded(at.latitudeDegrees(), 6) : null,
                placed ? Values.rounded(at.longitudeDegrees(), 6) : null));
      }
    }
  }

  private static String title(Inputs in, Route chosen) {
    StringJoiner title =
        new StringJoiner(
            ", ",
            "Effect by place: ",
            " at " + Values.brief(chosen.frequencyHertz() / 1e3) + " kHz");
    title.add(in.choice("shape", "cosine", "gaussian", "strip"));
    Stream.of("radius-km", "width-km", "depth-km", "ray-phase-deg", "loss-db")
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
