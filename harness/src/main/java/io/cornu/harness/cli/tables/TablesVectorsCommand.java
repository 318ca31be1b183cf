package io.cornu.harness.cli.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.tables.DeviceVectors;
import io.cornu.tables.TableImage;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cornu tables vectors}. */
@Command(
    name = "vectors",
    description =
        "Writes seeded inputs with the core's exact outputs as CSV, or checks a device's answers against them. Exits with 1 if an answer differs.",
    footer = {
      "",
      "Examples:",
      "  cornu tables vectors --out vectors.csv",
      "  cornu tables vectors --check answers.csv"
    })
final class TablesVectorsCommand extends ResultCommand {
  @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
  Path file;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1964.")
  long seed = 1964;

  @Option(names = "--count", paramLabel = "N", description = "Default: 10000.")
  String count;

  @Option(
      names = "--check",
      paramLabel = "FILE",
      description = "The vector file with the device's outputs in place of the core's.")
  Path answers;

  @Option(
      names = "--tables",
      paramLabel = "FILE",
      description = "The device's tables, if not the standard ones.")
  Path tables;

  @Override
  public Integer call() throws IOException {
    options().exclusive("check", "out", "seed", "count");
    int vectorCount = (int) options().number("count", 1, DeviceVectors.MAX_COUNT, 10000);
    DeviceVectors vectors =
        new DeviceVectors(
            tables == null ? TableImage.standard() : TablesCommand.from(tables, TableImage::read));
    if (answers != null) {
      return check(vectors);
    }
    StringBuilder csv = new StringBuilder();
    try {
      vectors.write(csv, seed, vectorCount);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(tables + " is too damaged to predict with: " + e.getMessage());
    }
    if (file != null) {
      WholeFile.write(file, out -> out.write(csv.toString().getBytes(US_ASCII)));
    } else if (format == Format.JSON) {
      printAsJson(csv.toString().lines().map(line -> line.split(",", -1)).toList());
    } else {
      streams().out().append(csv);
    }
    return Status.DONE;
  }

  private void printAsJson(List<String[]> rows) throws IOException {
    try (RowWriter out = table(rows.get(0))) {
      for (String[] cells : rows.subList(1, rows.size())) {
        out.write(
            IntStream.range(0, cells.length)
                .mapToObj(
                    i -> i == 0 ? cells[i] : cells[i].isEmpty() ? null : Long.valueOf(cells[i]))
                .toArray());
      }
    }
  }

  private int check(DeviceVectors vectors) throws IOException {
    List<String> findings = TablesCommand.from(answers, vectors::check);
    try (RowWriter out = table("verdict", "finding")) {
      for (String finding :
          findings.isEmpty() ? List.of("every answer is the core's, bit for bit") : findings) {
        out.write(verdict(findings.isEmpty()), finding);
      }
    }
    return status(findings.isEmpty());
  }
}
