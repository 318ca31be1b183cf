package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.io.output.JunitReport;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.tables.Firmware;
import io.cornu.tables.ForeignTable;
import io.cornu.tables.TableDiff;
import io.cornu.tables.TableSpec;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cornu tables diff}. */
@Command(
    name = "diff",
    description =
        "Lists the entries that changed from A to B, and the worst effect on a prediction. Exits with 1 if anything changed or, given tolerances, if the effect passes one. With --array or --column it compares two versions of anyone's table.",
    footer = {
      "",
      "Example:",
      "  cornu tables diff released.bin firmware.hex --tolerance-deg 0.01 --tolerance-db 0.001"
    })
final class TablesDiffCommand extends ResultCommand {
  private static final double MAX_TOLERANCE = 1000;

  @Parameters(index = "0", paramLabel = "A", description = "Anything that `tables check` reads.")
  Path before;

  @Parameters(index = "1", paramLabel = "B")
  Path after;

  @Option(
      names = "--tolerance-deg",
      paramLabel = "DEG",
      description = "Largest change of phase that passes.")
  String toleranceDegrees;

  @Option(
      names = "--tolerance-db",
      paramLabel = "DB",
      description = "Largest change of amplitude that passes.")
  String toleranceDecibels;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  Path junit;

  @Mixin ForeignOptions foreign;

  /** One verdict of the comparison; the tolerance is null where none applies. */
  private record Outcome(
      String quantity, Number value, Double tolerance, boolean passed, String detail) {}

  @Override
  public Integer call() throws IOException {
    return foreign.isWanted() ? compareForeign() : compareImages();
  }

  private int compareForeign() throws IOException {
    options().forbid("someone else's table", "tolerance-deg", "tolerance-db");
    Optional<TableSpec> spec = foreign.spec(options());
    ForeignTable old = foreign.read(before, options(), streams());
    ForeignTable now = foreign.read(after, options(), streams());
    List<String> changes = old.changesTo(now);
    List<Outcome> outcomes =
        new ArrayList<>(
            List.of(new Outcome("changed_entries", changes.size(), null, changes.isEmpty(), "")));
    spec.ifPresent(
        meant -> {
          double was = TablesCommand.blaming("--from or --step", () -> old.check(meant)).maxError();
          double is = TablesCommand.blaming("--from or --step", () -> now.check(meant)).maxError();
          outcomes.add(
              new Outcome(
                  "max_error",
                  is,
                  was,
                  is <= was,
                  is > was ? "the error grew" : "the error did not grow"));
        });
    return tell(outcomes, changes);
  }

  private int compareImages() throws IOException {
    options().forbid(TablesCheckCommand.NO_TABLE_NAMED, ForeignOptions.DESCRIBING);
    double degrees = options().number("tolerance-deg", 0, MAX_TOLERANCE, Double.NaN);
    double decibels = options().number("tolerance-db", 0, MAX_TOLERANCE, Double.NaN);
    Firmware old = TablesCommand.from(before, Firmware::read);
    Firmware now = TablesCommand.from(after, Firmware::read);
    List<TableDiff> diffs = compare(old, now);
    List<String> changes = diffs.stream().flatMap(diff -> diff.changes().stream()).toList();
    TableDiff inPhase = Collections.max(diffs, Comparator.comparingDouble(TableDiff::worstDegrees));
    TableDiff inAmplitude =
        Collections.max(diffs, Comparator.comparingDouble(TableDiff::worstDecibels));
    boolean tolerant = toleranceDegrees != null || toleranceDecibels != null;
    // With no entry changed, only a damaged checksum can tell two images apart.
    boolean checksumOnly = changes.isEmpty() && !tables(old).equals(tables(now));
    List<Outcome> outcomes =
        List.of(
            new Outcome(
                "changed_entries",
                changes.size(),
                null,
                !checksumOnly && (tolerant || changes.isEmpty()),
                checksumOnly ? "only the checksums differ, so one is wrong" : ""),
            effect("phase_deg", inPhase.worstDegrees(), degrees, inPhase.worstDegreesCase()),
            effect(
                "amplitude_db",
                inAmplitude.worstDecibels(),
                decibels,
                inAmplitude.worstDecibelsCase()));
    return tell(outcomes, changes);
  }

  private int tell(List<Outcome> outcomes, List<String> changes) throws IOException {
    JunitReport xml = new JunitReport("cornu tables diff " + before + " " + after);
    try (RowWriter out = table("quantity", "value", "tolerance", "verdict", "detail")) {
      for (Outcome outcome : outcomes) {
        out.write(
            outcome.quantity,
            outcome.value,
            outcome.tolerance,
            verdict(outcome.passed),
            outcome.detail);
        xml.add(
            outcome.quantity,
            outcome.passed,
            outcome.quantity + " " + outcome.value,
            outcome.detail.isEmpty() ? changes : List.of(outcome.detail));
      }
      for (String change : changes) {
        out.write("entry", null, null, "changed", change);
      }
    }
    if (junit != null) {
      xml.write(junit);
    }
    return status(outcomes.stream().allMatch(Outcome::passed));
  }

  /** Tables are paired in the order in which they lie in their files. */
  private List<TableDiff> compare(Firmware old, Firmware now) {
    if (!counts(old).equals(counts(now))) {
      throw new BadInputException(
          "%s holds %s, but %s holds %s".formatted(before, counts(old), after, counts(now)));
    }
    return TablesCommand.blaming(
        before + " or " + after + " is too damaged to predict with",
        () ->
            Stream.of(
                    pairs(old.images(), now.images(), TableDiff::between),
                    pairs(old.pathImages(), now.pathImages(), TableDiff::between),
                    pairs(old.rayImages(), now.rayImages(), TableDiff::between))
                .flatMap(List::stream)
                .toList());
  }

  private static List<List<?>> tables(Firmware firmware) {
    return List.of(firmware.images(), firmware.pathImages(), firmware.rayImages());
  }

  private static String counts(Firmware firmware) {
    return "%s images, %s path tables and %s ray tables"
        .formatted(tables(firmware).stream().map(List::size).toArray());
  }

  private static <T> List<TableDiff> pairs(
      List<T> old, List<T> now, BiFunction<T, T, TableDiff> diff) {
    return IntStream.range(0, old.size())
        .mapToObj(i -> diff.apply(old.get(i), now.get(i)))
        .toList();
  }

  private static Outcome effect(String quantity, double worst, double tolerance, String options) {
    boolean free = Double.isNaN(tolerance);
    return new Outcome(
        quantity,
        worst,
        free ? null : tolerance,
        free || worst <= tolerance,
        options.isEmpty() ? "" : "cornu predict " + options);
  }
}
