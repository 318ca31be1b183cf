package io.cornu.harness.cli.monitor;

import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.io.output.OwnResults;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.harness.station.goes.FlareList;
import io.cornu.harness.station.record.Recorder;
import io.cornu.harness.station.replay.Flare;
import io.cornu.harness.station.report.Aavso;
import io.cornu.harness.station.report.Charts;
import io.cornu.harness.station.report.Comparison;
import io.cornu.harness.station.report.Finding;
import io.cornu.harness.station.report.Page;
import io.cornu.harness.station.report.SeriesFile;
import io.cornu.tables.text.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Records a run, and writes its page, plot, series and AAVSO report: while it is live, and at its
 * end.
 */
final class ResultFiles implements Closeable {
  private static final Duration REWRITE = Duration.ofMinutes(10);

  /** A series' times are whole minutes. */
  private static final long SLACK_MILLIS = 60000;

  /** From class M on, even a missed flare spoils a quiet day. */
  private static final int DISTURBING_NANOWATTS = 10000;

  final Recorder recorder;
  final Messages messages;

  private final Wanted wanted;
  private final Optional<SeriesFile> series;
  private final Clock clock;

  /** Whether this run goes on with an earlier one's work, whose files then keep their names. */
  private final boolean continuing;

  private final Map<Path, Path> places = new HashMap<>();
  private Instant due = Instant.MIN;

  /**
   * What the user asked for. A path is null if it is not wanted.
   *
   * @param list gives the newest list of flares
   */
  record Wanted(
      Path page,
      Path plot,
      Path series,
      Optional<Aavso> aavso,
      Supplier<Optional<FlareList>> list,
      Page.Heading heading) {
    boolean isAnything() {
      return page != null
          || plot != null
          || series != null
          || aavso.isPresent()
          || list.get().isPresent();
    }
  }

  ResultFiles(Wanted wanted, Period reported, boolean continuing, Messages messages, Clock clock) {
    this.wanted = wanted;
    this.continuing = continuing;
    this.messages = messages;
    this.clock = clock;
    recorder = new Recorder(reported);
    series = Optional.ofNullable(wanted.series).map(unused -> new SeriesFile());
  }

  void add(Flare alert) {
    recorder.add(alert);
    if (alert.end() != null && recorder.reported.contains(alert.flagged())) {
      series.ifPresent(own -> own.add(alert, recorder.signals));
      wanted.aavso.ifPresent(own -> own.add(alert, recorder.signals));
    }
    expire();
  }

  /** A line has been printed, which the files lack. */
  void expire() {
    due = Instant.MIN;
  }

  void writeIfDue() {
    if (clock.instant().isAfter(due) && !recorder.signals.isEmpty()) {
      due = clock.instant().plus(REWRITE);
      write();
    }
  }

  /** Returns the comparison with the list, if there is one and anything was read. */
  Optional<Comparison> write() {
    if (recorder.signals.isEmpty()) {
      return Optional.empty();
    }
    Optional<Comparison> comparison = wanted.list.get().map(list -> Comparison.of(list, recorder));
    comparison.map(Comparison::missed).orElse(List.of()).stream()
        .filter(flare -> flare.nanowatts() >= DISTURBING_NANOWATTS)
        .forEach(flare -> recorder.disturb(flare.start(), flare.end()));
    List<Finding> findings = Finding.all(recorder, wanted.heading.joined(), comparison);
    if (wanted.plot != null) {
      if (recorder.signals.size() > Charts.MAX_PLOTTED_SIGNALS) {
        messages.once(
            "the plot shows only "
                + Charts.MAX_PLOTTED_SIGNALS
                + " channels; --report shows them all");
      }
      Charts.plot(recorder, findings).write(wanted.plot);
    }
    if (wanted.page != null) {
      WholeFile.write(
          place(wanted.page),
          out -> new Page(recorder, findings).write(wanted.heading, comparison, out));
    }
    series.ifPresent(own -> WholeFile.write(place(wanted.series), own::writeTo));
    wanted.aavso.ifPresent(own -> own.write(recorder, messages::once));
    return comparison;
  }

  @Override
  public void close() throws IOException {
    if (series.isPresent()) {
      series.get().close();
    }
  }

  private Path place(Path file) {
    return places.computeIfAbsent(file, this::sparingEarlier);
  }

  /** An earlier result of times that these logs lack could not be made again, so it is kept. */
  private Path sparingEarlier(Path file) {
    Predicate<Instant> covered = recorder.logged().widened(SLACK_MILLIS, SLACK_MILLIS)::contains;
    if (!OwnResults.holdsMore(file, covered)) {
      return file;
    }
    Path other = OwnResults.numbered(file);
    if (continuing) {
      messages.note(file + " covers logs that are gone, and is kept; the new one is " + other);
      return other;
    }
    try {
      Files.move(file, other);
    } catch (IOException e) {
      throw BadInputException.of(other.toString(), e);
    }
    messages.note(file + " covers times that these logs lack, and is kept as " + other);
    return file;
  }
}
