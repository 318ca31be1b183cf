package io.cornu.harness.replay;

import io.cornu.harness.order.Bookmark;
import io.cornu.harness.order.Row;
import io.cornu.harness.order.Sequencer;
import io.cornu.harness.output.Values;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import io.cornu.harness.scenario.Kernel;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.tables.text.BadInputException;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One channel's monitor, with what its reports and its summary need. */
public final class Track implements Sequencer.Outlet {
  private static final List<String> KINDS = List.of("fast", "slow", "outage");
  private static final List<String> STATES =
      List.of("warming up", "quiet", "disturbed", "no signal");

  public final Channel channel;
  public final Setup setup;
  final Monitor monitor;
  final List<Witness> witnesses = new ArrayList<>();
  private final String firstSource;
  private final Silence silence = new Silence();
  private final Event event = new Event();
  private final BiConsumer<Report, Boolean> teller;
  private String source;
  private boolean live;

  /** The first and the last sample's times, over every run; and this run's last sample. */
  private long firstMillis = Long.MIN_VALUE;

  private long newestMillis = Long.MIN_VALUE;
  private Sample newest;
  private Optional<Bookmark> restored = Optional.empty();
  private long skipped;

  /**
   * For each kind, the file in which its open event was flagged, or empty; and how many have ended.
   */
  private final String[] openSources = {"", "", ""};

  private final long[] counts = new long[KINDS.size()];

  /** When an outage was announced by the wall clock; null if none is open. */
  private Instant silenceFlagged;

  /** The teller is also told whether the log is live. */
  Track(Channel channel, String source, Setup setup, BiConsumer<Report, Boolean> teller) {
    this.channel = channel;
    this.firstSource = source;
    this.source = source;
    this.setup = setup;
    monitor = setup.newMonitor();
    this.teller = teller;
  }

  public String name() {
    return channel.name();
  }

  /** Whether it goes on from a state. */
  public boolean isResumed() {
    return restored.isPresent();
  }

  public long firstMillis() {
    return firstMillis;
  }

  public String title() {
    return channel.name() + (firstSource.equals("-") ? " on standard input" : " in " + firstSource);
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
    return Arrays.stream(openSources).anyMatch(name -> !name.isEmpty());
  }

  @Override
  public Optional<Bookmark> bookmark() {
    return newest == null ? restored : Optional.of(Bookmark.of(newest));
  }

  @Override
  public void skip() {
    skipped++;
  }

  @Override
  public void take(Row row) {
    Sample sample = row.sample();
    long before = newestMillis;
    newest = sample;
    newestMillis = row.millis();
    firstMillis = firstMillis == Long.MIN_VALUE ? newestMillis : firstMillis;
    source = row.source().name();
    live = row.source().isLive();
    double degrees = sample.phaseDegrees();

    monitor.sample(
        newestMillis,
        micro(sample.amplitudeDecibels()),
        micro(Math.abs(degrees) <= 360 ? degrees : Math.IEEEremainder(degrees, 360)));
    witnesses.forEach(witness -> witness.add(row, monitor));
    drain(Report.Status.ENDED, this::tell);
    if (silenceFlagged != null && openSources[Event.OUTAGE].isEmpty()) {
      silence.wasOnlyLate();
      endSilence(
          before,
          Cause.none("the rows came late, and none is missing"),
          Report.Status.ENDED,
          this::tell);
    }
  }

  /** Flags an outage if a live log has brought nothing for too long. */
  void watchClock() {
    if (live
        && silenceFlagged == null
        && openSources[Event.OUTAGE].isEmpty()
        && monitor.sampleCount() > 0) {
      silence
          .outage(monitor, newestMillis)
          .ifPresent(
              outage -> {
                silenceFlagged = Instant.ofEpochMilli(outage.flaggedMillis());
                tell(report(outage, source, Report.Status.FLAGGED));
              });
    }
  }

  /** Reports every open event as cut off. */
  void finish(Consumer<Report> reports) {
    monitor.endEvents();
    drain(Report.Status.CUT_OFF, reports);
    if (silenceFlagged != null) {
      endSilence(newestMillis, Cause.UNKNOWN, Report.Status.CUT_OFF, reports);
    }
  }

  void save(DataOutput out) throws IOException {
    byte[] state = new byte[Monitor.STATE_BYTES];
    monitor.save(state, 0);
    out.write(state);
    out.writeLong(bookmark().map(Bookmark::millis).orElse(Long.MIN_VALUE));
    out.writeLong(silenceFlagged == null ? Long.MIN_VALUE : silenceFlagged.toEpochMilli());
    for (String name : openSources) {
      out.writeUTF(name);
    }
    out.writeInt(bookmark().map(Bookmark::print).orElse(0));
    out.writeLong(firstMillis);
  }

  void restore(DataInputStream in) throws IOException {
    byte[] state = new byte[Monitor.STATE_BYTES];
    in.readFully(state);
    int code = monitor.restore(state, 0);
    if (code == Monitor.STATE_OTHER_PATH) {
      throw new BadInputException(
          "--state: "
              + channel.name()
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
    // A section of version 1 ends here.
    int print = in.available() > 0 ? in.readInt() : 0;
    firstMillis = in.available() > 0 ? in.readLong() : newestMillis;
    restored =
        Optional.of(new Bookmark(newestMillis, print))
            .filter(last -> last.millis() != Long.MIN_VALUE);
  }

  private void tell(Report report) {
    teller.accept(report, live);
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
      conclude(kind, report, reports);
    }
  }

  private void endSilence(
      long startMillis, Cause cause, Report.Status status, Consumer<Report> reports) {
    Instant start = Instant.ofEpochMilli(startMillis);
    Instant flagged = silenceFlagged;
    silenceFlagged = null;
    conclude(
        Event.OUTAGE,
        new Report(
            source,
            channel.name(),
            KINDS.get(Event.OUTAGE),
            start,
            flagged,
            start,
            flagged,
            null,
            null,
            null,
            null,
            cause,
            status),
        reports);
  }

  private void conclude(int kind, Report report, Consumer<Report> reports) {
    counts[kind]++;
    witnesses.forEach(witness -> witness.add(report));
    reports.accept(report);
  }

  private Report report(Event told, String from, Report.Status status) {
    boolean echoes = told.kind() == Event.FAST && channel.inDecibels();
    boolean announced =
        told.kind() == Event.OUTAGE
            && silenceFlagged != null
            && told.hasEnded()
            && silenceFlagged.toEpochMilli() < told.flaggedMillis();
    return new Report(
        from,
        channel.name(),
        KINDS.get(told.kind()),
        Instant.ofEpochMilli(told.startMillis()),
        announced ? silenceFlagged : Instant.ofEpochMilli(told.flaggedMillis()),
        Instant.ofEpochMilli(told.peakMillis()),
        told.hasEnded() ? Instant.ofEpochMilli(told.endMillis()) : null,
        change(told.amplitudeMicrodecibels()),
        change(told.phaseMicrodegrees()),
        echoes ? change(told.echoMillionths()) : null,
        echoes ? change(told.echoMicrodegrees()) : null,
        told.hasEnded() && setup.causes().isPresent()
            ? setup.causes().get().of(told, channel.inDecibels())
            : Cause.UNKNOWN,
        status);
  }

  /**
   * No signal lies beyond the core's range; such a number is a logger's way to say that it has
   * none.
   */
  public static int micro(double value) {
    return Math.abs(value) <= 2000 ? Kernel.micro(value) : Monitor.NO_VALUE;
  }

  private static BigDecimal change(int millionths) {
    return millionths == Monitor.NO_VALUE ? null : Values.micro(millionths);
  }
}
