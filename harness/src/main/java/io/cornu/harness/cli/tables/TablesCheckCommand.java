package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.output.JunitReport;
import io.cornu.tables.Firmware;
import io.cornu.tables.ForeignTable;
import io.cornu.tables.TableReport;
import io.cornu.tables.TableSpec;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cornu tables check}. */
@Command(
    name = "check",
    description = {
      "Checks the tables in an image, a jar or a firmware dump against exact values; or, with --array or --column, a table that someone else made. Exits with 1 if a table is wrong."
    },
    footer = {
      "",
      "Examples:",
      "  cornu tables check firmware.bin --junit tables.xml",
      "  cornu tables check dsp.c --array sin_q31 --function sin --q 31 --step 1/512 --tolerance 2e-5"
    })
final class TablesCheckCommand extends ResultCommand {
  static final String NO_TABLE_NAMED = "a Cornu image; add --array or --column";
  private static final double MAX_TOLERANCE = 1e6;

  @Parameters(paramLabel = "FILE", description = "Up to 64 MB. No code in it is run.")
  Path file;

  @Mixin ForeignOptions foreign;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description =
          "The largest error under interpolation that passes. Without it, every entry must be right.")
  String tolerance;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  Path junit;

  @Override
  public Integer call() throws IOException {
    List<TableReport> reports = foreign.isWanted() ? List.of(checkForeign()) : checkImages();
    TablesCommand.print(this, reports);
    if (junit != null) {
      JunitReport xml = new JunitReport("cornu tables check " + file);
      for (TableReport report : reports) {
        String summary =
            "max_error %s at %s, bound %s"
                .formatted(report.maxError(), report.at(), report.bound());
        xml.add(report.table(), report.passed(), summary, report.findings());
      }
      xml.write(junit);
    }
    return status(reports.stream().allMatch(TableReport::passed));
  }

  private List<TableReport> checkImages() {
    options().forbid(NO_TABLE_NAMED, ForeignOptions.DESCRIBING);
    options().forbid(NO_TABLE_NAMED, "tolerance");
    return TablesCommand.from(
        file,
        path -> {
          Firmware firmware = Firmware.read(path);
          firmware.images().forEach(image -> streams().note(file + ": an image of " + image));
          firmware
              .pathImages()
              .forEach(image -> streams().note(file + ": a path table for " + image));
          return firmware.check();
        });
  }

  private TableReport checkForeign() {
    Optional<TableSpec> spec = foreign.spec(options());
    double allowed = options().number("tolerance", 0, MAX_TOLERANCE, Double.NaN);
    ForeignTable table = foreign.read(file, options(), streams());
    TableSpec meant =
        spec.orElseThrow(
            () ->
                new BadInputException(
                    "--function is missing, so nothing was checked"
                        + table
                            .propose()
                            .map(
                                fitting ->
                                    "; if this is what the table should be, run: "
                                        + foreign.command(file, fitting))
                            .orElse("; no usual function, range and scale fits the table")));
    streams().note(file + ": a table of " + table.length() + " entries");
    return TablesCommand.blaming(
        "--from or --step",
        () -> tolerance == null ? table.check(meant) : table.check(meant, allowed));
  }
}
