package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.GuideOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.prediction.Routes;
import io.cornu.harness.model.prediction.TableStore;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.propagation.Validity;
import io.cornu.tables.Encoding;
import io.cornu.tables.RayImage;
import io.cornu.tables.waveguide.RayLayout;
import io.cornu.tables.waveguide.RayRecipe;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu tables rays}. */
@Command(
    name = "rays",
    description = {
      "Follows rays under a Gaussian patch along a path, and writes the table that the core's RayTable loads.",
      "Unless an option says otherwise, the quiet ionosphere is a middling night's: h' 85 km and beta 0.6."
    },
    footer = {
      "",
      "Example:",
      "  cornu tables rays --tx NAA --rx 40.015,-105.27 --radius-km 150 --out NaaRays.java"
    })
final class TablesRaysCommand extends ResultCommand {
  @Mixin ImageFileOptions target;
  @Mixin RouteOptions route;
  @Mixin GuideOptions guide;

  @Option(
      names = "--radius-km",
      paramLabel = "KM",
      description = "The patch's radius along the path. Default: 150.")
  String radius;

  @Option(
      names = "--max-depth-km",
      paramLabel = "KM",
      description = "The greatest drop that it holds, up to 8. Default: 8.")
  String drop;

  @Option(
      names = "--max-rise-km",
      paramLabel = "KM",
      description = "The greatest rise that it holds, up to 8. Default: 0.")
  String rise;

  @Override
  public Integer call() throws IOException {
    Encoding encoding = target.encoding(options());

    Route chosen = Routes.read(options());
    byte[] bytes = new TableStore(streams().messages()).freshRays(options(), chosen);
    target.write(RayImage.of(bytes), encoding);

    RayRecipe recipe = RayLayout.recipe(bytes);
    Disturbance none =
        new Disturbance.RayPatch(List.of(new SolvedPath(bytes)), recipe.radiusMetres(), 0);
    try (RowWriter out =
        table(
            "length_km",
            "freq_khz",
            "quiet_hprime_km",
            "quiet_beta_per_km",
            "radius_km",
            "depth_min_km",
            "depth_max_km",
            "validity")) {
      out.write(
          Values.kilometres(recipe.lengthMetres()),
          recipe.guide().frequencyHertz() / 1e3,
          recipe.quiet().hprimeKm(),
          recipe.quiet().betaPerKm(),
          Values.kilometres(recipe.radiusMetres()),
          -recipe.riseKm(),
          recipe.dropKm(),
          Validity.name(
              Kernel.predict(new Scenario(chosen, recipe.lengthMetres() / 2.0, 0, none))
                  .validity()));
    }
    streams().note("wrote " + target.file + ": a ray table of " + bytes.length + " bytes");
    return Status.DONE;
  }
}
