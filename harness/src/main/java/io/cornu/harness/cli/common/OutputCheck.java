package io.cornu.harness.cli.common;

import io.cornu.harness.io.output.OwnResults;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.logs.format.LogFolder;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Runs before every command: no file that it would write is one that it reads, or writes twice. */
public final class OutputCheck {
  private static final Set<String> OUTPUTS =
      Set.of(
          "--out", "--plot", "--report", "--series", "--truth", "--junit", "--geojson", "--state");

  private OutputCheck() {}

  public static void require(CommandSpec command) {
    List<Path> outputs = new ArrayList<>();
    List<Path> inputs = new ArrayList<>();
    for (ArgSpec argument : command.args()) {
      if (argument instanceof OptionSpec option && OUTPUTS.contains(option.longestName())) {
        files(command, argument).forEach(outputs::add);
      } else if (argument.isPositional() || argument.paramLabel().equals("FILE")) {
        files(command, argument).forEach(inputs::add);
      }
    }
    for (int i = 0; i < outputs.size(); i++) {
      Path output = outputs.get(i);
      WholeFile.requireFolderOf(output);
      // A device, such as /dev/null, is not replaced.
      if (Files.notExists(output) || Files.isRegularFile(output)) {
        Stream.concat(inputs.stream(), outputs.stream().limit(i))
            .forEach(other -> requireApart(output, other));
      }
    }
  }

  private static void requireApart(Path output, Path other) {
    if (place(output).equals(place(other))) {
      throw new BadInputException(
          output + ": the same file is named twice, and one use would overwrite the other");
    }
    if (Files.isDirectory(other)
        && Files.exists(output)
        && !OwnResults.isOne(output)
        && holds(other, output)) {
      throw new BadInputException(
          output + ": is read as a part of " + other + ", and would be overwritten");
    }
  }

  /** A folder may hold a link to the file. */
  private static boolean holds(Path folder, Path file) {
    Path place = place(file);
    return LogFolder.of(LogFile.named(folder.toString())).files().stream()
        .anyMatch(inner -> place(inner.path()).equals(place));
  }

  private static Stream<Path> files(CommandSpec command, ArgSpec argument) {
    return ConfigFile.valuesOf(command, argument).stream()
        .map(name -> LogFile.named(name).path())
        .filter(Objects::nonNull);
  }

  private static Path place(Path file) {
    Path whole = file.toAbsolutePath();
    try {
      return Files.exists(whole)
          ? whole.toRealPath()
          : whole.getParent().toRealPath().resolve(whole.getFileName());
    } catch (IOException e) {
      return whole.normalize();
    }
  }
}
