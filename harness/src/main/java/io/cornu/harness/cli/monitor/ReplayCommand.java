package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.feed.Feeds;
import io.cornu.harness.input.Times;
import io.cornu.harness.output.WholeFile;
import io.cornu.harness.recording.LogFile;
import io.cornu.harness.recording.ReadOptions;
import io.cornu.tables.text.BadInputException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that replay logs have in common. */
abstract class ReplayCommand extends ResultCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A receiver's log, also in gzip, zip or a folder; - reads standard input live.")
  List<String> files;

  @Option(
      names = "--continuous",
      description = "The files are one recording, and are taken in the order of time.")
  boolean continuous;

  @Option(
      names = "--sensitivity",
      paramLabel = "X",
      description = "2 halves every threshold; 0.1 to 10. Default: 1.")
  String sensitivity;

  @Option(
      names = "--since",
      paramLabel = "TIME",
      description = "Report from this date or UTC time. What came before is still learned from.")
  String since;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "Report up to this time, or to the end of this date.")
  String until;

  @ArgGroup(validate = false, order = 3, heading = "%nThe path:%n")
  RouteOptions route;

  @ArgGroup(validate = false, order = 4, heading = "%nReading a log:%n")
  LogOptions log;

  @ArgGroup(validate = false, order = 5, heading = "%nThe waveguide:%n")
  ModelOptions model;

  final Feeds feeds(boolean oneRecording, boolean follow) {
    return new Feeds(files, new ReadOptions(options()), oneRecording, follow);
  }

  /** Whether something that was flagged at a time is to be reported. */
  final Predicate<Instant> reported() {
    Instant first = since == null ? Instant.MIN : time("--since", since, 0);
    Instant last = until == null ? Instant.MAX : time("--until", until, Times.DAY_MILLIS - 1);
    if (first.isAfter(last)) {
      throw new BadInputException("--since is later than --until");
    }
    return time -> !time.isBefore(first) && !time.isAfter(last);
  }

  /**
   * Refuses a file that could not be written, or that would destroy another. Nulls are no files.
   */
  final void requireWritable(Path... outputs) {
    for (String name : files) {
      WholeFile.requireDistinct(
          Stream.concat(Stream.of(LogFile.named(name).path()), Stream.of(outputs))
              .toArray(Path[]::new));
    }
    Stream.of(outputs).filter(output -> output != null).forEach(WholeFile::requireFolderOf);
  }

  private static Instant time(String option, String text, long millisForDate) {
    try {
      return Instant.ofEpochMilli(
          new Times(LocalDate.EPOCH, null).parseDated(text)
              + (text.contains(":") ? 0 : millisForDate));
    } catch (DateTimeException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }
}
