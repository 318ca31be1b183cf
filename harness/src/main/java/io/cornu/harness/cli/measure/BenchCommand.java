package io.cornu.harness.cli.measure;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.validation.bench.Bench;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cornu bench}. */
@Command(
    name = "bench",
    description =
        "Times the core beside the double-precision reference with JMH, in one run, on varied inputs.",
    footer = {"", "Examples:", "  cornu bench --quick", "  cornu bench --interpreter --only strip"})
public final class BenchCommand extends ResultCommand {
  @Option(names = "--quick", description = "Ends in about 45 seconds, with noisier figures.")
  boolean quick;

  @Option(names = "--interpreter", description = "Without the JIT, as small devices run.")
  boolean interpreter;

  @Option(names = "--only", paramLabel = "NAME", split = ",", description = "Only these rows.")
  List<String> only;

  @Override
  public Integer call() throws IOException {
    List<String> names = only == null ? Bench.names() : only;
    for (String name : names) {
      if (!Bench.names().contains(name)) {
        throw new BadInputException(
            "--only is "
                + BadInputException.quote(name)
                + ", not one of "
                + String.join(", ", Bench.names()));
      }
    }
    Bench bench = new Bench(quick, interpreter);
    try (RowWriter out = table("name", "kernel_ns", "double_ns", "speedup", "bytes_per_op")) {
      for (String name : names) {
        streams().note("measuring " + name);
        Bench.Result result = bench.measure(name);
        boolean compared = !Double.isNaN(result.doubleNanos());
        out.write(
            name,
            Values.rounded(result.kernelNanos(), 2),
            compared ? Values.rounded(result.doubleNanos(), 2) : null,
            compared ? Values.rounded(result.doubleNanos() / result.kernelNanos(), 2) : null,
            result.bytesPerCall());
      }
    }
    return Status.DONE;
  }
}
