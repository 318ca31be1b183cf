package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
      TablesRaysCommand.class,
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
  static void print(ResultCommand command, List<Checked> reports, boolean withFiles)
      throws IOException {
    boolean text = command.format == Format.TEXT;
    List<String> columns = new ArrayList<>(List.of("table", "max_error", "at", "bound", "verdict"));
    columns.addAll(text ? List.of() : List.of("findings"));
    columns.addAll(withFiles ? List.of("file") : List.of());
    try (RowWriter out = command.format.table(command.streams().out(), columns)) {
      for (Checked report : reports) {
        Object[] row = {
          report.table(),
          report.maxError(),
          report.at(),
          report.bound(),
          ResultCommand.verdict(report.passed()),
          text ? report.file() : String.join("; ", report.findings()),
          report.file()
        };
        out.write(Arrays.copyOf(row, columns.size()));
      }
    }
    for (Checked report : text ? reports : List.<Checked>of()) {
      for (String finding : report.findings()) {
        command.println(Values.readable((withFiles ? report.file() + ": " : "") + finding));
      }
    }
  }
}
