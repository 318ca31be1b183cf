package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.ConfigFile;
import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.io.SteadyClock;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.logs.feed.Feeds;
import io.cornu.harness.logs.format.ReadOptions;
import io.cornu.tables.text.BadInputException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that replay logs have in common. */
@Command(defaultValueProvider = ConfigFile.class)
abstract class ReplayCommand extends ResultCommand {
  @Parameters(
      arity = "0..*",
      split = ConfigFile.SEPARATOR,
      hideParamSyntax = true,
      paramLabel = "FILE...",
      description = "A receiver's log, also in gzip, zip or a folder; - reads standard input live.")
  List<String> files;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Lines of option = value, and logs = FILE. The command line overrules them.")
  String config;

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

  final Clock clock = SteadyClock.start();

  final Feeds feeds(boolean oneRecording, boolean follow) {
    if (files == null) {
      throw new BadInputException("no log is named; give a FILE, or logs = FILE in a --config");
    }
    return new Feeds(files, new ReadOptions(options()), oneRecording, follow);
  }

  /** What is flagged in this period is reported. */
  final Period reported() {
    Period period =
        new Period(
            since == null ? Period.ALWAYS.firstMillis() : millis("--since", since, 0),
            until == null
                ? Period.ALWAYS.lastMillis()
                : millis("--until", until, Times.DAY_MILLIS - 1));
    if (period.isEmpty()) {
      throw new BadInputException("--since is later than --until");
    }
    return period;
  }

  private static long millis(String option, String text, long millisForDate) {
    try {
      return new Times(LocalDate.EPOCH, null).parseDated(text)
          + (text.contains(":") ? 0 : millisForDate);
    } catch (DateTimeException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }
}
