package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.JunitReport;
import io.cornu.tables.Firmware;
import io.cornu.tables.ForeignTable;
import io.cornu.tables.TableReport;
import io.cornu.tables.TableSpec;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Each up to 64 MB. No code in it is run.")
  List<Path> files;

  @Option(
      names = "--expect",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Released tables of Cornu's. Each must be in one of the checked files, bit for bit.")
  List<Path> expected = new ArrayList<>();

  @Mixin ForeignOptions foreign;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description =
          "The largest error under interpolation that passes. Without it, every entry must be right.")
  String tolerance;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  Path junit;

  /** Cornu's own tables in all the files. */
  private final Set<Object> found = new HashSet<>();

  /** What could not be checked, which is told on the error stream and in the JUnit report. */
  private final List<Checked> refused = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    if (foreign.isWanted()) {
      options().forbid("someone else's table; use tables diff", "expect");
    } else {
      options().forbid(NO_TABLE_NAMED, ForeignOptions.DESCRIBING);
      options().forbid(NO_TABLE_NAMED, "tolerance");
    }
    List<Checked> rows = new ArrayList<>();
    for (Path file : files) {
      rows.addAll(
          unlessRefused(
              file,
              () ->
                  (foreign.isWanted() ? List.of(checkForeign(file)) : checkImages(file))
                      .stream().map(report -> Checked.of(file, report))));
    }
    for (Path file : expected) {
      rows.addAll(
          unlessRefused(
              file,
              () ->
                  tablesOf(TablesCommand.from(file, Firmware::read))
                      .map(table -> presence(file, table))));
    }
    if (!rows.isEmpty()) {
      TablesCommand.print(this, rows, files.size() > 1);
    }
    if (junit != null) {
      JunitReport xml =
          new JunitReport(
              "cornu tables check "
                  + files.stream().map(Path::toString).collect(Collectors.joining(" ")));
      Stream.concat(rows.stream(), refused.stream())
          .forEach(
              row ->
                  xml.add(
                      (files.size() > 1 ? row.file() + ": " : "") + row.table(),
                      row.passed(),
                      row.summary(),
                      row.findings()));
      xml.write(junit);
    }
    return refused.isEmpty() ? status(rows.stream().allMatch(Checked::passed)) : Status.BAD_INPUT;
  }

  /** One bad file costs the others nothing. */
  private List<Checked> unlessRefused(Path file, Supplier<Stream<Checked>> check) {
    try {
      return check.get().toList();
    } catch (BadInputException e) {
      streams().refuse(e.getMessage());
      refused.add(Checked.presence(file, "readable", false, e.getMessage()));
      return List.of();
    }
  }

  private Checked presence(Path file, Object table) {
    boolean there = found.contains(table);
    return Checked.presence(
        file,
        "expected",
        there,
        (there ? "found: " : "missing or changed: ") + "the table of " + file + ", " + table);
  }

  private static Stream<Object> tablesOf(Firmware firmware) {
    return Stream.of(firmware.images(), firmware.pathImages(), firmware.rayImages())
        .flatMap(List::stream);
  }

  private List<TableReport> checkImages(Path file) {
    return TablesCommand.from(
        file,
        path -> {
          Firmware firmware = Firmware.read(path);
          firmware.images().forEach(image -> streams().note(file + ": an image of " + image));
          firmware
              .pathImages()
              .forEach(image -> streams().note(file + ": a path table for " + image));
          firmware
              .rayImages()
              .forEach(image -> streams().note(file + ": a ray table for " + image));
          tablesOf(firmware).forEach(found::add);
          return firmware.check();
        });
  }

  private TableReport checkForeign(Path file) {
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
