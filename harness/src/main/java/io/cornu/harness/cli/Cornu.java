package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.cli.common.ConfigFile;
import io.cornu.harness.cli.common.OutputCheck;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.cli.measure.BenchCommand;
import io.cornu.harness.cli.measure.FiguresCommand;
import io.cornu.harness.cli.measure.ValidateCommand;
import io.cornu.harness.cli.monitor.CalibrateCommand;
import io.cornu.harness.cli.monitor.FlaresCommand;
import io.cornu.harness.cli.monitor.MonitorCommand;
import io.cornu.harness.cli.monitor.SimulateCommand;
import io.cornu.harness.cli.predict.ExplainCommand;
import io.cornu.harness.cli.predict.MapCommand;
import io.cornu.harness.cli.predict.ModesCommand;
import io.cornu.harness.cli.predict.PredictCommand;
import io.cornu.harness.cli.predict.SweepCommand;
import io.cornu.harness.cli.tables.TablesCommand;
import io.cornu.tables.text.BadInputException;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code cornu} command. */
@Command(
    name = "cornu",
    description = "Predicts, detects and explains disturbances of VLF signals, in fixed point.",
    subcommands = {
      PredictCommand.class,
      MonitorCommand.class,
      FlaresCommand.class,
      CalibrateCommand.class,
      SimulateCommand.class,
      ExplainCommand.class,
      SweepCommand.class,
      MapCommand.class,
      ModesCommand.class,
      FiguresCommand.class,
      TablesCommand.class,
      ValidateCommand.class,
      BenchCommand.class
    },
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Cornu.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footer = {
      "",
      "Exit status: 0 done, 1 a check found a difference, 2 bad input, 70 a failure of its own.",
      "Each command's --help shows examples."
    })
public final class Cornu implements Streams.Owner {

  /** What a shell reports for a program stopped by a closed pipe. */
  private static final int PIPE_CLOSED = 141;

  private final Streams streams;

  private Cornu(Streams streams) {
    this.streams = streams;
  }

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Unlike System.out, this stream reports a closed pipe or a full disk.
    Writer out =
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(new Streams(System.in, out, err, isTerminal()), args));
  }

  public static CommandLine commandLine(Streams streams) {
    return new CommandLine(new Cornu(streams))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .registerConverter(
            Instant.class, text -> time(text, Instant::parse, "2026-01-01T00:00:00Z"))
        .registerConverter(LocalDate.class, text -> time(text, LocalDate::parse, "2026-01-01"))
        .setOut(new PrintWriter(streams.out()))
        .setErr(streams.err())
        .setParameterExceptionHandler(
            (failure, unused) ->
                streams.refuse(
                    failure.getMessage()
                        + " (see "
                        + failure.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help)"))
        .setExecutionStrategy(parsed -> execute(streams, parsed))
        .setExecutionExceptionHandler((failure, unused, parsed) -> report(streams, failure));
  }

  /** Runs one command, and returns its exit status. */
  static int run(Streams streams, String... args) {
    int status;
    try {
      status = commandLine(streams).execute(args);
    } catch (RuntimeException | Error e) {
      status = failed(streams, e);
    }
    try {
      streams.out().flush();
      return status;
    } catch (IOException e) {
      return status == Status.DONE ? outputFailed(streams, e) : status;
    }
  }

  private static int execute(Streams streams, CommandLine.ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    try {
      for (CommandLine command : parsed.asCommandLineList()) {
        ConfigFile.check(command.getCommandSpec());
        OutputCheck.require(command.getCommandSpec());
      }
    } catch (BadInputException e) {
      return streams.refuse(e.getMessage());
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  /** Java cannot ask whether the error stream alone is a terminal, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // At worst, JDK 22 to 24 show progress in a log.
  private static boolean isTerminal() {
    return Boolean.parseBoolean(
        System.getProperty("cornu.terminal", String.valueOf(System.console() != null)));
  }

  @Override
  public Streams streams() {
    return streams;
  }

  private static <T> T time(String text, Function<String, T> parser, String example) {
    try {
      return parser.apply(text);
    } catch (DateTimeException e) {
      throw new CommandLine.TypeConversionException(
          BadInputException.quote(text) + " is not written like " + example);
    }
  }

  private static int report(Streams streams, Exception failure) {
    if (failure instanceof BadInputException) {
      return streams.refuse(failure.getMessage());
    }
    // Faults of named files arrive as bad input, so what is left is the output stream.
    if (failure instanceof IOException output) {
      return outputFailed(streams, output);
    }
    if (failure instanceof UncheckedIOException output) {
      return outputFailed(streams, output.getCause());
    }
    return failed(streams, failure);
  }

  /** Status 1 would say that a check found a difference. */
  private static int failed(Streams streams, Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      streams.note("cornu: ran out of memory; allow more, as with JAVA_OPTS=-Xmx1g");
    } else {
      failure.printStackTrace(streams.err());
    }
    return Status.FAILED;
  }

  private static int outputFailed(Streams streams, IOException failure) {
    return "Broken pipe".equals(failure.getMessage())
        ? PIPE_CLOSED
        : streams.refuse("cannot write the results: " + failure.getMessage());
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"cornu " + Cornu.class.getPackage().getImplementationVersion()};
    }
  }
}
