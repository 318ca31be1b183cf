package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.output.Format;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.Values;
import io.cornu.tables.TableReport;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

/** {@code cornu tables}, and what its commands share. */
@Command(
    name = "tables",
    description = "Generates, checks and compares lookup tables.",
    subcommands = {
      TablesGenerateCommand.class,
      TablesPathCommand.class,
      TablesCheckCommand.class,
      TablesDiffCommand.class,
      TablesVectorsCommand.class
    })
public final class TablesCommand {
  /** Something done with a user's file. */
  interface FileAction<T> {
    T apply(Path file) throws IOException;
  }

  /** Does it, with the file's name in any refusal. */
  static <T> T from(Path file, FileAction<T> action) {
    try {
      return action.apply(file);
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
  }

  /** Gets a value, with the option's name in any refusal. */
  static <T> T blaming(String option, Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }

  /**
   * One row for each report. Text lists the findings below the table, where they are easier to
   * read.
   */
  static void print(ResultCommand command, List<TableReport> reports) throws IOException {
    boolean text = command.format == Format.TEXT;
    List<String> columns =
        List.of("table", "max_error", "at", "bound", "verdict", "findings")
            .subList(0, text ? 5 : 6);
    try (RowWriter out = command.format.table(command.streams().out(), columns)) {
      for (TableReport report : reports) {
        Object[] row = {
          report.table(),
          report.maxError(),
          report.at(),
          report.bound(),
          ResultCommand.verdict(report.passed()),
          String.join("; ", report.findings())
        };
        out.write(Arrays.copyOf(row, columns.size()));
      }
    }
    for (TableReport report : text ? reports : List.<TableReport>of()) {
      for (String finding : report.findings()) {
        command.println(Values.readable(finding));
      }
    }
  }
}
