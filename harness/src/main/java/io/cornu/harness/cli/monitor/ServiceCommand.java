package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.PlotOption;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.feed.Feeds;
import io.cornu.harness.output.WholeFile;
import io.cornu.harness.plot.MonitorPlot;
import io.cornu.harness.replay.StateFile;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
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
    prepare();
    Feeds feeds = feeds(isOneRecording(), service.follow);
    try (StateFile saved = service.state == null ? null : new StateFile(service.state);
        StopSignal stop = new StopSignal()) {
      Outcome own = play(feeds, streams(), Optional.ofNullable(saved), stop::isRaised);
      if (own.resumed && writesFiles()) {
        writeResumed(feeds, own);
      } else {
        write(own, UnaryOperator.identity());
      }
      if (feeds.isLive()) {
        stop.exitWith(own.status);
      }
      return own.status;
    }
  }

  abstract boolean isOneRecording();

  abstract boolean writesFiles();

  /** Checks its own options, and reads what they name. */
  abstract void prepare();

  abstract Outcome play(
      Feeds feeds, Streams streams, Optional<StateFile> state, BooleanSupplier stopped)
      throws IOException;

  /** Writes the files that were asked for, each where the function says. */
  abstract void write(Outcome outcome, UnaryOperator<Path> place) throws IOException;

  final void draw(Outcome outcome, UnaryOperator<Path> place, WholeFile.Content page) {
    if (plot.isWanted() && outcome.histories.size() > MonitorPlot.MAX_CHANNELS) {
      streams()
          .note(
              "the plot shows "
                  + MonitorPlot.MAX_CHANNELS
                  + " of "
                  + outcome.histories.size()
                  + " channels; --report shows them all");
    }
    plot.write(() -> MonitorPlot.of(outcome.histories));
    if (report != null) {
      WholeFile.write(place.apply(report), page);
    }
  }

  /**
   * A resumed run has seen only the end of the logs, so they are replayed whole. If they no longer
   * reach back as far as the state does, the earlier files are kept.
   */
  private void writeResumed(Feeds feeds, Outcome own) throws IOException {
    Streams silent =
        new Streams(
            streams().in(), Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
    Outcome whole =
        feeds.canBeReadAgain()
            ? play(feeds(true, false), silent, Optional.empty(), () -> false)
            : own;
    boolean complete = feeds.canBeReadAgain() && whole.firstMillis <= own.firstMillis;
    write(whole, file -> complete ? file : beside(file));
  }

  private Path beside(Path file) {
    Path free = file;
    for (int number = 2; Files.exists(free); number++) {
      free =
          file.resolveSibling(
              file.getFileName().toString().replaceFirst("(\\.[^.]*)?$", "-" + number + "$0"));
    }
    if (!free.equals(file)) {
      streams().note(file + " covers logs that are gone, and is kept; the new one is " + free);
    }
    return free;
  }
}
