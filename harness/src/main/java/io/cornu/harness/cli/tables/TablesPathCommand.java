package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.GuideOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.prediction.Routes;
import io.cornu.harness.model.prediction.TableStore;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Validity;
import io.cornu.tables.Encoding;
import io.cornu.tables.PathImage;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.PathLayout;
import io.cornu.tables.waveguide.PathRecipe;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code cornu tables path}. */
@Command(
    name = "path",
    description =
        "Solves a path's daytime waveguide, and writes the table that the core's PathTable loads.",
    footer = {
      "",
      "Examples:",
      "  cornu tables path --tx NAA --rx 53.387,-6.338 --out naa.bin",
      "  cornu tables path --tx DHO --rx 36.5,10.1 --quiet-hprime-km 72 --out DhoTable.java"
    })
final class TablesPathCommand extends ResultCommand {
  @Mixin ImageFileOptions target;
  @Mixin RouteOptions route;
  @Mixin GuideOptions guide;

  @Override
  public Integer call() throws IOException {
    Encoding encoding = target.encoding(options());

    Route chosen = Routes.read(options());
    byte[] bytes = new TableStore(streams().messages()).fresh(options(), chosen);
    target.write(PathImage.of(bytes), encoding);

    PathRecipe recipe = PathLayout.recipe(bytes);
    Guide solved = recipe.guide();
    PathTable table = Kernel.table(Kernel.path(chosen), new SolvedPath(bytes));
    try (RowWriter out =
        table(
            "length_km",
            "freq_khz",
            "ground_s_per_m",
            "ground_permittivity",
            "field_ut",
            "dip_deg",
            "azimuth_deg",
            "validity")) {
      out.write(
          Values.kilometres(recipe.lengthMetres()),
          solved.frequencyHertz() / 1e3,
          solved.groundSiemensPerMetre(),
          solved.groundPermittivity(),
          solved.fieldMicroteslas(),
          solved.dipDegrees(),
          solved.azimuthDegrees(),
          Validity.name(
              table.predictFlare(
                  table.quietHprimeMetres(), table.quietBetaMillionths(), new Perturbation())));
    }
    streams().note("wrote " + target.file + ": a path table of " + bytes.length + " bytes");
    return Status.DONE;
  }
}
