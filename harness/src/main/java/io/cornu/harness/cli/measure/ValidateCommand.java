package io.cornu.harness.cli.measure;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.validation.comparison.Quantities;
import io.cornu.harness.validation.comparison.Quantity;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cornu validate}. */
@Command(
    name = "validate",
    description =
        "Compares the core with the double-precision reference on seeded cases. Exits with 1 if an error passes its bound.",
    footer = {
      "",
      "Examples:",
      "  cornu validate",
      "  cornu validate --seed 7 --count 100000 --format csv"
    })
public final class ValidateCommand extends ResultCommand {
  @Option(names = "--seed", paramLabel = "N", description = "Default: 1964.")
  long seed = 1964;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "Cases for each table function; strips get half as many, patches a thousandth. Default: 400000.")
  String count;

  public List<Quantity> quantities = Quantities.all();

  @Override
  public Integer call() throws IOException {
    int trials = (int) options().number("count", 1, 1e9, 400000);
    List<Quantity.Trial> worst =
        quantities.stream().map(quantity -> quantity.worst(seed, trials)).toList();
    boolean passed = true;
    try (RowWriter out = table("quantity", "worst_error", "bound", "verdict", "where")) {
      for (int i = 0; i < worst.size(); i++) {
        Quantity quantity = quantities.get(i);
        boolean allowed = quantity.allows(worst.get(i));
        out.write(
            quantity.name(),
            worst.get(i).error(),
            quantity.bound(),
            verdict(allowed),
            worst.get(i).where().get());
        passed &= allowed;
      }
    }
    return status(passed);
  }
}
