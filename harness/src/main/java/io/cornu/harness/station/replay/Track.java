package io.cornu.harness.station.replay;

import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.Sample;
import io.cornu.harness.logs.order.Row;
import io.cornu.harness.logs.order.Sequencer;
import io.cornu.harness.logs.order.UsedRows;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.station.steps.RecentSamples;
import io.cornu.harness.station.steps.StepFit;
import io.cornu.harness.station.steps.StepShape;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.tables.text.BadInputException;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One channel's monitor, with what its reports and its summary need. */
public final class Track implements Sequencer.Outlet {

  private static final List<String> STATES =
      List.of("warming up", "quiet", "disturbed", "no signal");

  /** One that an earlier state opened gives way to the same as a log describes it. */
  Channel channel;

  private final String name;
  public final TrackSettings setup;
  final Monitor monitor;
  final List<TrackObserver> observers = new ArrayList<>();
  private final String firstSource;
  private final SilenceTimer silence;
  private final RecentSamples recent;
  private final Event event = new Event();
  private final BiConsumer<Report, Boolean> reporter;

  /** Ended events of a live log, whose causes wait for a night's tables. */
  private final Deque<CompletableFuture<Report>> unexplained = new ArrayDeque<>();

  private String source;
  private boolean live;

  /** The last sample's time, in this run or an earlier one. */
  private long newestMillis = Long.MIN_VALUE;

  private UsedRows used = new UsedRows();

  /** Whether the monitor has had no sample since its state was restored. */
  private boolean justRestored;

  private long skipped;

  /**
   * For each kind, the file in which its open event was flagged, or empty; and how many have ended.
   */
  private final String[] openSources = {"", "", ""};

  private final long[] counts = new long[Report.KINDS.size()];

  /** When an outage was announced by the wall clock; null if none is open. */
  private Instant silenceFlagged;

  /** The reporter also learns whether the log is live. */
  Track(
      Channel channel,
      String name,
      String source,
      TrackSettings setup,
      Clock clock,
      BiConsumer<Report, Boolean> reporter) {
    this.channel = channel;
    this.name = name;
    this.firstSource = source;
    this.source = source;
    this.setup = setup;
    silence = new SilenceTimer(clock);
    monitor = setup.newMonitor();
    recent = new RecentSamples(setup.phaseAmbiguityDegrees());
    this.reporter = reporter;
  }

  public Channel channel() {
    return channel;
  }

  /** Its channel's, unless another track has that. */
  public String name() {
    return name;
  }

  public String title() {
    return name + (firstSource.equals("-") ? " on standard input" : " in " + firstSource);
  }

  public String summary() {
    long seconds = monitor.outageMillis() / 1000;
    return String.format(
        Locale.ROOT,
        "%s: %d samples, %d gaps, %d slips, %d:%02d:%02d without signal; events: %d fast, %d slow, %d outage; last state: %s%s%s",
        title(),
        monitor.sampleCount(),
        monitor.gapCount(),
        monitor.slipCount(),
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60,
        counts[Event.FAST],
        counts[Event.SLOW],
        counts[Event.OUTAGE],
        STATES.get(monitor.state()),
        channel.inDecibels() ? "" : "; amplitude is a detector level, not dB",
        skipped == 0
            ? ""
            : "; " + skipped + " samples skipped, since their times had been seen before");
  }

  /** Whether nearly every sample came after a gap, so that nothing could be watched. */
  boolean isTooSparse() {
    return monitor.sampleCount() > 4 && monitor.gapCount() > monitor.sampleCount() * 3 / 4;
  }

  boolean hasOpenEvent() {
    return Arrays.stream(openSources).anyMatch(open -> !open.isEmpty());
  }

  @Override
  public UsedRows used() {
    return used;
  }

  @Override
  public void skip() {
    skipped++;
  }

  @Override
  public void take(Row row) {
    Sample sample = row.sample();
    long before = newestMillis;
    if (justRestored && row.millis() < before) {
      // A monitor doubts a clock that wakes up behind it, but this step has been confirmed.
      monitor.sample(before, Monitor.NO_VALUE, Monitor.NO_VALUE);
    }
    justRestored = false;
    used.add(row);
    newestMillis = row.millis();

    source = row.source().name();
    live = row.source().isLive();
    double degrees = sample.phaseDegrees();

    monitor.sample(
        newestMillis,
        micro(sample.amplitudeDecibels()),
        micro(Math.abs(degrees) <= 360 ? degrees : Math.IEEEremainder(degrees, 360)));
    if (!monitor.wasFilledIn() && Double.isFinite(sample.amplitudeDecibels())) {
      recent.add(newestMillis, sample.amplitudeDecibels(), degrees);
    }
    observers.forEach(observer -> observer.add(row, monitor));
    drain(Report.Status.ENDED, this::publish);
    publishExplained();
    if (silenceFlagged != null && openSources[Event.OUTAGE].isEmpty()) {
      silence.wasOnlyLate();
      endSilence(
          before,
          Cause.none("the rows came late, and none is missing"),
          Report.Status.ENDED,
          this::publish);
    }
  }

  /** Flags an outage if a live log has brought nothing for too long. */
  void watchClock() {
    publishExplained();
    if (live
        && silenceFlagged == null
        && openSources[Event.OUTAGE].isEmpty()
        && monitor.sampleCount() > 0) {
      silence
          .outage(monitor, newestMillis)
          .ifPresent(
              outage -> {
                silenceFlagged = Instant.ofEpochMilli(outage.flaggedMillis());
                publish(report(outage, source, Report.Status.FLAGGED));
              });
    }
  }

  /** Whether an event has ended that is not yet reported. A saved state would lose it. */
  boolean awaitsCause() {
    return !unexplained.isEmpty();
  }

  void awaitCauses(Consumer<Report> reports) {
    while (awaitsCause()) {
      conclude(Event.FAST, unexplained.remove().join(), reports);
    }
  }

  private void publishExplained() {
    while (awaitsCause() && unexplained.element().isDone()) {
      conclude(Event.FAST, unexplained.remove().join(), this::publish);
    }
  }

  /** Reports every open event as cut off. */
  void finish(Consumer<Report> reports) {
    monitor.endEvents();
    drain(Report.Status.CUT_OFF, reports);
    awaitCauses(reports);
    if (silenceFlagged != null) {
      endSilence(newestMillis, Cause.UNKNOWN, Report.Status.CUT_OFF, reports);
    }
  }

  void save(DataOutput out) throws IOException {
    byte[] state = new byte[Monitor.STATE_BYTES];
    monitor.save(state, 0);
    out.write(state);
    out.writeLong(newestMillis);
    out.writeLong(silenceFlagged == null ? Long.MIN_VALUE : silenceFlagged.toEpochMilli());
    for (String open : openSources) {
      out.writeUTF(open);
    }

    used.write(out);
  }

  void restore(DataInputStream in) throws IOException {
    byte[] state = new byte[Monitor.STATE_BYTES];
    in.readFully(state);
    int code = monitor.restore(state, 0);
    if (code == Monitor.STATE_OTHER_PATH) {
      throw new BadInputException(
          "--state: "
              + name
              + " was saved for another path or frequency; give the same --tx and --rx, or move the state away");
    }
    if (code != Monitor.STATE_OK) {
      throw new IOException("the monitor refuses its state");
    }
    newestMillis = in.readLong();
    long flaggedMillis = in.readLong();
    silenceFlagged = flaggedMillis == Long.MIN_VALUE ? null : Instant.ofEpochMilli(flaggedMillis);
    for (int kind = 0; kind < openSources.length; kind++) {
      openSources[kind] = in.readUTF();
    }
    // Version 1 ends here, and version 2 with the last row's hash and the first time.
    if (in.available() > Integer.BYTES + Long.BYTES) {
      used = UsedRows.read(in);
    } else {
      int hash = in.available() > 0 ? in.readInt() : 0;
      used =
          UsedRows.between(in.available() > 0 ? in.readLong() : newestMillis, newestMillis, hash);
    }
    justRestored = newestMillis != Long.MIN_VALUE;
  }

  private void publish(Report report) {
    reporter.accept(report, live);
  }

  private void drain(Report.Status atTheEnd, Consumer<Report> reports) {
    while (monitor.poll(event)) {
      int kind = event.kind();
      if (!event.hasEnded()) {
        openSources[kind] = source;
        if (kind != Event.OUTAGE || silenceFlagged == null) {
          reports.accept(report(event, source, Report.Status.FLAGGED));
        }
        continue;
      }
      // A signal that is back, but has not yet stayed long enough to prove it, has ended its outage
      // all the same.
      Report report =
          report(
              event,
              openSources[kind].isEmpty() ? source : openSources[kind],
              event.endMillis() < newestMillis ? Report.Status.ENDED : atTheEnd);
      openSources[kind] = "";
      silenceFlagged = kind == Event.OUTAGE ? null : silenceFlagged;
      CompletableFuture<Report> explained =
          setup
              .causes()
              .map(causes -> causes.of(event, channel.inDecibels()).thenApply(report::with))
              .orElse(CompletableFuture.completedFuture(report));
      if (live && kind == Event.FAST && (!explained.isDone() || !unexplained.isEmpty())) {
        unexplained.add(explained);
      } else {
        conclude(kind, explained.join(), reports);
      }
    }
  }

  private void endSilence(
      long startMillis, Cause cause, Report.Status status, Consumer<Report> reports) {
    Report report =
        Report.outage(source, name, Instant.ofEpochMilli(startMillis), silenceFlagged, status);
    silenceFlagged = null;
    conclude(Event.OUTAGE, report.with(cause), reports);
  }

  private void conclude(int kind, Report report, Consumer<Report> reports) {
    counts[kind]++;
    observers.forEach(observer -> observer.add(report));
    reports.accept(report);
  }

  private Report report(Event notice, String from, Report.Status status) {
    Optional<StepFit> fit =
        notice.kind() == Event.FAST && notice.hasEnded()
            ? StepFit.of(
                recent,
                notice.startMillis(),
                notice.endMillis(),
                notice.phaseMicrodegrees() != Monitor.NO_VALUE)
            : Optional.empty();
    fit.ifPresent(own -> observers.forEach(observer -> observer.add(own)));
    boolean announced =
        notice.kind() == Event.OUTAGE
            && silenceFlagged != null
            && notice.hasEnded()
            && silenceFlagged.toEpochMilli() < notice.flaggedMillis();
    Instant flagged = announced ? silenceFlagged : Instant.ofEpochMilli(notice.flaggedMillis());
    return Report.of(
        notice, from, this, flagged, fit.map(own -> own.shape).orElse(StepShape.UNKNOWN), status);
  }

  /**
   * No signal lies beyond the core's range; such a number is a logger's way to say that it has
   * none.
   */
  public static int micro(double value) {
    return Math.abs(value) <= 2000 ? Kernel.micro(value) : Monitor.NO_VALUE;
  }
}
