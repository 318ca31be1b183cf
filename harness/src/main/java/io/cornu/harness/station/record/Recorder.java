package io.cornu.harness.station.record;

import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.logs.order.Row;
import io.cornu.harness.station.replay.Flare;
import io.cornu.harness.station.replay.Report;
import io.cornu.harness.station.replay.Track;
import io.cornu.harness.station.replay.TrackObserver;
import io.cornu.harness.station.steps.StepFit;
import io.cornu.monitor.Monitor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Keeps what the page and the plot will draw of a run, in bounded memory. */
public final class Recorder {
  private static final int MAX_DAYS = 366;
  private static final int MAX_EVENTS = 20000;
  private static final int CLOSE_UPS = 6;

  /** Shared by all signals: days of minutes, and blocks of seconds. Each takes 17 KB. */
  private static final int SIGNAL_DAYS = 1200;

  private static final int SECONDS_BLOCKS = 260;

  /** After a longer break a phase goes on from where it was, since its change is unknown. */
  private static final long PHASE_BREAK_MILLIS = 180000;

  public final Period reported;
  public final List<Signal> signals = new ArrayList<>();

  /** The clearest steps first. */
  public final List<CloseUp> closeUps = new ArrayList<>();

  /** By their starts; also those outside the period, whose ends may reach into it. */
  public final NavigableMap<Instant, Flare> alerts = new TreeMap<>();

  /** A step with its samples. */
  public record CloseUp(Signal signal, StepFit fit) {}

  public Recorder(Period reported) {
    this.reported = reported;
  }

  public TrackObserver observe(Track track) {
    return new Observer(track);
  }

  /** Takes the place of the same alert's earlier notice. */
  public void add(Flare alert) {
    alerts.put(alert.start(), alert);
    if (alert.end() != null) {
      disturb(alert.start(), alert.end());
    }
  }

  /** Keeps a flare out of the quiet-day curves. */
  public void disturb(Instant start, Instant end) {
    signals.forEach(signal -> signal.disturb(start, end));
  }

  public List<Flare> reportedAlerts() {
    return alerts.values().stream().filter(alert -> reported.contains(alert.flagged())).toList();
  }

  /** From the first sample to the last. */
  public Period logged() {
    return signals.stream()
        .map(signal -> signal.logged)
        .reduce(
            Period.NEVER,
            (all, own) -> all.including(own.firstMillis()).including(own.lastMillis()));
  }

  /** The days since 1970 that can be drawn. */
  public NavigableSet<Long> days() {
    NavigableSet<Long> days = new TreeSet<>();
    signals.forEach(signal -> days.addAll(signal.minutes.blocks()));
    Period logged = logged();
    days.removeIf(day -> Period.ofDay(day).within(reported).within(logged).lengthMillis() <= 0);
    while (days.size() > maxDays()) {
      days.pollFirst();
    }
    return days;
  }

  /** The part of the logs that those days hold. */
  public Period shown() {
    NavigableSet<Long> days = days();
    long first = days.isEmpty() ? Period.ALWAYS.lastMillis() : days.first() * Times.DAY_MILLIS;
    return logged().within(reported).within(new Period(first, Period.ALWAYS.lastMillis()));
  }

  private int maxDays() {
    return Math.min(MAX_DAYS, SIGNAL_DAYS / Math.max(signals.size(), 1));
  }

  /** Another log of a channel goes on with its record, unless it starts within it. */
  private Signal signalOf(Track track, long firstMillis) {
    for (Signal signal : signals) {
      if (signal.channel.key().equals(track.channel().key())
          && !signal.logged.widened(0, -60000).contains(firstMillis)) {
        return signal;
      }
    }
    boolean taken = signals.stream().anyMatch(signal -> signal.name.equals(track.name()));
    signals.add(new Signal(signals.size(), taken ? track.title() : track.name(), track));
    return signals.get(signals.size() - 1);
  }

  /** Records one track. */
  private final class Observer implements TrackObserver {
    private final Track track;
    private final Period needed =
        reported.widened(3 * QuietDay.DAYS * Times.DAY_MILLIS, Times.DAY_MILLIS);
    private Signal signal;
    private long phaseMillis = Period.ALWAYS.firstMillis();
    private double offsetDegrees;

    Observer(Track track) {
      this.track = track;
    }

    @Override
    public void add(Row row, Monitor monitor) {
      long millis = row.millis();
      double decibels = row.sample().amplitudeDecibels();
      signal = signal == null ? signalOf(track, millis) : signal;
      signal.logged = signal.logged.including(millis);
      if (monitor.wasFilledIn() || !Double.isFinite(decibels) || !needed.contains(millis)) {
        return;
      }
      double degrees = Double.NaN;
      if (monitor.state() != Monitor.NO_SIGNAL) {
        if (monitor.hasUsablePhase()) {
          double cleaned = monitor.cleanedPhaseMicrodegrees() / 1e6;
          offsetDegrees =
              Math.abs(millis - phaseMillis) > PHASE_BREAK_MILLIS
                  ? signal.lastDegrees - cleaned
                  : offsetDegrees;
          phaseMillis = millis;
          degrees = cleaned + offsetDegrees;
          signal.lastDegrees = degrees;
        }
        signal.minutes.add(millis, decibels, degrees, maxDays() + QuietDay.DAYS);
        signal.onAir.add(signal.minutes.binOf(millis), signal.minutes.binOf(millis));
      }
      if (reported.contains(millis)) {
        signal.seconds.add(millis, decibels, degrees, Math.max(SECONDS_BLOCKS / signals.size(), 4));
      }
    }

    @Override
    public void add(StepFit fit) {
      if (fit.shape.signalToNoise() != null && reported.contains(fit.startMillis)) {
        closeUps.add(new CloseUp(signal, fit));
        closeUps.sort(
            Comparator.comparing((CloseUp own) -> own.fit.shape.recoverySeconds() == null)
                .thenComparing(own -> own.fit.shape.signalToNoise().negate()));
        closeUps.subList(Math.min(closeUps.size(), CLOSE_UPS), closeUps.size()).clear();
      }
    }

    @Override
    public void add(Report report) {
      if (signal != null && report.kind().equals("slow")) {
        signal.disturb(report.start(), report.end());
      }
      if (signal != null && reported.contains(report.flagged())) {
        signal.events.add(report);
        if (signal.events.size() > MAX_EVENTS / signals.size()) {
          signal.events.remove();
        }
      }
    }
  }
}
