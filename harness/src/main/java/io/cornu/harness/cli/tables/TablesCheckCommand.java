package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.input.Inputs;
import io.cornu.harness.output.JunitReport;
import io.cornu.tables.Firmware;
import io.cornu.tables.ForeignTable;
import io.cornu.tables.TableFunction;
import io.cornu.tables.TableReport;
import io.cornu.tables.foreign.CsvColumn;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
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
  private static final double MAX_ARGUMENT = 1e6;

  @Parameters(paramLabel = "FILE", description = "Up to 64 MB. No code in it is run.")
  Path file;

  @Option(names = "--array", paramLabel = "NAME", description = "An array in C or Java source.")
  String array;

  @Option(names = "--column", paramLabel = "NAME", description = "A column in CSV.")
  String column;

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "fresnel-c, fresnel-s, sin, cos or atan. Angles are in turns.")
  String function;

  @Option(
      names = "--q",
      paramLabel = "BITS",
      description = "Fraction bits; 0, the default, for real numbers.")
  int fractionBits;

  @Option(
      names = "--from",
      paramLabel = "X",
      description = "Argument of the first entry. Default: 0.")
  String from;

  @Option(
      names = "--step",
      paramLabel = "X",
      description = "From one entry to the next, such as 0.01 or 1/512.")
  String step;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "Default: the error of a correctly rounded table of this size.")
  String tolerance;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  Path junit;

  @Override
  public Integer call() throws IOException {
    List<TableReport> reports =
        array == null && column == null ? checkImages() : List.of(checkForeign());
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
    options()
        .forbid(
            "a Cornu image; add --array or --column", "function", "q", "from", "step", "tolerance");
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
    Inputs in = options();
    in.exclusive("array", "column");
    in.require("function");
    in.require("step");
    String word = in.choice("function", "fresnel-c", "fresnel-s", "sin", "cos", "atan");
    TableFunction exact = TableFunction.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    int bits = (int) in.number("q", 0, 63, 0);
    double first = from == null ? 0 : fraction("from");
    double spacing = fraction("step");
    double allowed = in.number("tolerance", 0, MAX_ARGUMENT, Double.NaN);
    ForeignTable table =
        TablesCommand.from(
            file, path -> array == null ? readColumn() : ForeignTable.fromSource(path, array));
    return TablesCommand.blaming(
        "--step",
        () ->
            tolerance == null
                ? table.check(exact, bits, first, spacing)
                : table.check(exact, bits, first, spacing, allowed));
  }

  private double fraction(String name) {
    Matcher ratio =
        Pattern.compile("([+-]?\\d+(?:\\.\\d+)?)/([1-9]\\d*)").matcher(options().text(name));
    return ratio.matches()
        ? Double.parseDouble(ratio.group(1)) / Double.parseDouble(ratio.group(2))
        : options().number(name, -MAX_ARGUMENT, MAX_ARGUMENT);
  }

  private ForeignTable readColumn() throws IOException {
    try (InputStream in = streams().open(file.toString())) {
      return ForeignTable.of(
          column, CsvColumn.read(new Lines(file.toString(), in), column, fractionBits > 0));
    }
  }
}
