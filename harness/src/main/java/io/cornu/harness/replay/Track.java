package io.cornu.harness.replay;

import io.cornu.harness.output.Values;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.scenario.Kernel;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Sunlight;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** One channel's monitor, with what the summary and the plot need. */
public final class Track {
  private static final List<String> KINDS = List.of("fast", "slow", "outage");
  private static final List<String> STATES =
      List.of("warming up", "quiet", "disturbed", "no signal");
  private static final double MAX_DECIBELS = 2000;

  private final Channel channel;
  private final String firstSource;
  private final Monitor monitor;
  private final Optional<Causes> causes;
  private final Optional<Daylight> twilight;
  private final Optional<Trace> trace;
  private final Event event = new Event();
  private final List<Report> plotted = new ArrayList<>();

  /** For each kind, the file in which its open event was flagged, and how many have ended. */
  private final String[] openSources = new String[KINDS.size()];

  private final long[] counts = new long[KINDS.size()];

  Track(
      Channel channel,
      String source,
      Monitor monitor,
      Optional<Causes> causes,
      Optional<Daylight> twilight,
      boolean traced) {
    this.twilight = twilight;
    this.channel = channel;
    this.firstSource = source;
    this.monitor = monitor;
    this.causes = causes;
    this.trace = traced ? Optional.of(new Trace()) : Optional.empty();
  }

  public Channel channel() {
    return channel;
  }

  public String title() {
    return channel.name() + (firstSource.equals("-") ? " on standard input" : " in " + firstSource);
  }

  public Trace trace() {
    return trace.orElseThrow();
  }

  /** The ended events, if the track is traced. */
  public List<Report> events() {
    return plotted;
  }

  public String summary() {
    return title() + ": " + figures();
  }

  public String figures() {
    long seconds = monitor.outageMillis() / 1000;
    return String.format(
        Locale.ROOT,
        "%d samples, %d gaps, %d slips, %d:%02d:%02d without signal; events: %d fast, %d slow, %d outage; last state: %s%s",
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
        channel.inDecibels() ? "" : "; amplitude is a detector level, not dB");
  }

  /** Whether nearly every sample came after a gap, so that nothing could be watched. */
  boolean isTooSparse() {
    return monitor.sampleCount() > 4 && monitor.gapCount() > monitor.sampleCount() * 3 / 4;
  }

  boolean hasOpenEvent() {
    return Arrays.stream(openSources).anyMatch(Objects::nonNull);
  }

  void sample(
      String source, long timeMillis, double decibels, double degrees, Consumer<Report> reports) {
    if (Double.isFinite(decibels) && Math.abs(decibels) > MAX_DECIBELS) {
      throw new NumberFormatException(
          "the amplitude " + Values.brief(decibels) + " cannot be in decibels");
    }
    monitor.setTwilight(twilight.isPresent() && twilight.get().at(timeMillis) == Sunlight.TWILIGHT);
    boolean hasPhase = Double.isFinite(degrees);
    double wrapped = Math.abs(degrees) <= 360 ? degrees : Math.IEEEremainder(degrees, 360);
    monitor.sample(
        timeMillis,
        Double.isFinite(decibels) ? Kernel.micro(decibels) : Monitor.NO_VALUE,
        hasPhase ? Kernel.micro(wrapped) : Monitor.NO_VALUE);
    if (trace.isPresent()) {
      boolean filled = decibels == 0 && degrees == 0;
      trace
          .get()
          .add(
              timeMillis,
              filled ? Double.NaN : decibels,
              hasPhase && monitor.state() != Monitor.NO_SIGNAL
                  ? monitor.cleanedPhaseMicrodegrees() / 1e6
                  : Double.NaN);
    }
    drain(source, reports);
  }

  void finish(String source, Consumer<Report> reports) {
    monitor.endEvents();
    drain(source, reports);
  }

  private void drain(String source, Consumer<Report> reports) {
    while (monitor.poll(event)) {
      int kind = event.kind();
      boolean ended = event.hasEnded();
      Report report =
          new Report(
              ended ? openSources[kind] : source,
              channel.name(),
              KINDS.get(kind),
              Instant.ofEpochMilli(event.startMillis()),
              Instant.ofEpochMilli(event.flaggedMillis()),
              Instant.ofEpochMilli(event.peakMillis()),
              ended ? Instant.ofEpochMilli(event.endMillis()) : null,
              change(event.amplitudeMicrodecibels()),
              change(event.phaseMicrodegrees()),
              ended && causes.isPresent()
                  ? causes.get().of(event, channel.inDecibels())
                  : Cause.UNKNOWN);
      openSources[kind] = ended ? null : source;
      counts[kind] += ended ? 1 : 0;
      if (ended && trace.isPresent()) {
        plotted.add(report);
      }
      reports.accept(report);
    }
  }

  private static BigDecimal change(int millionths) {
    return millionths == Monitor.NO_VALUE ? null : Values.micro(millionths);
  }
}
