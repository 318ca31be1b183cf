package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.PlotOption;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.logs.feed.Feeds;
import io.cornu.harness.station.replay.StateFile;
import io.cornu.harness.station.report.Comparison;
import io.cornu.harness.station.report.Page;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that can also follow logs, and go on from a state, have in common. */
abstract class ServiceCommand extends ReplayCommand {
  @ArgGroup(validate = false, order = 2, heading = "%nAs a service:%n")
  Service service = new Service();

  @Mixin PlotOption plot;

  @Option(names = "--report", paramLabel = "FILE", description = "Also write one HTML page.")
  Path report;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The station's name, for that page. Default: the site that the logs state.")
  String name;

  /** The options of a run that does not end. */
  static final class Service {
    @Option(
        names = "--follow",
        description = "Go on reading as a file grows or is rotated, or as a folder gets new files.")
    boolean follow;

    @Option(
        names = "--state",
        paramLabel = "FILE",
        description = "Keep what has been learned here, and resume from it.")
    Path state;
  }

  @Override
  public Integer call() throws IOException {
    // Every option is tried before any log, so that a wrong one is blamed once.
    plot.check();
    if (report != null && !report.toString().matches("(?is).*\\.html?")) {
      throw new BadInputException("--report: " + report + " does not end in .html");
    }
    Feeds feeds = feeds(isOneRecording(), service.follow);
    ResultFiles.Wanted wanted = prepare();
    try (StateFile saved = service.state == null ? null : new StateFile(service.state);
        StopSignal stop = new StopSignal()) {
      boolean resumed = saved != null && !saved.isEmpty();
      try (ResultFiles results =
          new ResultFiles(
              wanted,
              reported(),
              resumed && !(service.follow && feeds.canBeReadAgain()),
              streams().messages(),
              clock)) {
        Optional<ResultFiles> recorded = Optional.of(results).filter(unused -> wanted.isAnything());
        int status =
            resumed && recorded.isPresent() && feeds.canBeReadAgain()
                ? playResumed(feeds, saved, results, stop::isRaised)
                : play(feeds, streams(), Optional.ofNullable(saved), recorded, stop::isRaised);
        summarise(results.write());
        if (feeds.isLive()) {
          stop.exitWith(status);
        }
        return status;
      }
    }
  }

  abstract boolean isOneRecording();

  /** Checks its own options, and reads what they name. */
  abstract ResultFiles.Wanted prepare();

  /** Returns the exit status. */
  abstract int play(
      Feeds feeds,
      Streams streams,
      Optional<StateFile> state,
      Optional<ResultFiles> results,
      BooleanSupplier stopped)
      throws IOException;

  final Page.Heading heading(boolean joined, boolean calibrated) {
    String logs =
        files.get(0).equals(Streams.STDIN)
            ? "VLF station"
            : Path.of(files.get(0)).toAbsolutePath().normalize().toFile().getName();
    return new Page.Heading(Optional.ofNullable(name), logs, joined, calibrated);
  }

  /**
   * A resumed run sees only the end of the logs. So a silent one beside it reads them whole, for
   * the files.
   */
  private int playResumed(
      Feeds feeds, StateFile saved, ResultFiles results, BooleanSupplier stopped)
      throws IOException {
    Streams silent =
        new Streams(
            streams().in(), Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
    AtomicBoolean over = new AtomicBoolean();
    FutureTask<Integer> whole =
        new FutureTask<>(
            () ->
                play(
                    feeds(true, service.follow),
                    silent,
                    Optional.empty(),
                    Optional.of(results),
                    over::get));
    Thread thread = new Thread(whole);
    thread.setDaemon(true);
    thread.start();
    int status =
        play(
            feeds,
            streams(),
            Optional.of(saved),
            Optional.empty(),
            () -> stopped.getAsBoolean() || (service.follow && whole.isDone()));
    over.set(service.follow);
    try {
      return Math.max(status, whole.get());
    } catch (ExecutionException | InterruptedException e) {
      throw e.getCause() instanceof BadInputException named ? named : new IllegalStateException(e);
    }
  }

  /** The summary is part of the answer for a person, but is kept out of CSV and JSON. */
  private void summarise(Optional<Comparison> comparison) throws IOException {
    for (String line : comparison.map(own -> own.summary(true)).orElse(List.of())) {
      if (format == Format.TEXT) {
        println(line);
      } else {
        streams().note(line);
      }
    }
    streams().out().flush();
  }
}
