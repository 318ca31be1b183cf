package io.cornu.harness.cli.measure;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.validation.figures.PaperFigures;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cornu figures}. */
@Command(
    name = "figures",
    description =
        "Draws the paper's figures 2 to 4 and table 1, the core over the reference, and the core's error against v.",
    footer = {"", "Example:", "  cornu figures --out figures"})
public final class FiguresCommand extends ResultCommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Made if it is missing.")
  Path folder;

  @Option(names = "--type", paramLabel = "png|svg", description = "Default: png.")
  String type;

  @Override
  public Integer call() throws IOException {
    String extension = options().choice("type", "png", "svg");
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw BadInputException.of(folder.toString(), e);
    }
    PaperFigures figures = new PaperFigures();
    figures
        .draw()
        .forEach(
            (name, picture) -> {
              Path file = folder.resolve(name + "." + extension);
              picture.write(file);
              streams().note("wrote " + file);
            });
    try (RowWriter out = table("figure", "quantity", "x_km", "core", "reference")) {
      for (PaperFigures.Comparison point : figures.comparisons()) {
        out.write(
            point.figure(),
            point.quantity(),
            point.x(),
            Values.rounded(point.core(), 6),
            Values.rounded(point.reference(), 6));
      }
    }
    return Status.DONE;
  }
}
