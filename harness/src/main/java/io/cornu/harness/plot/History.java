package io.cornu.harness.plot;

import io.cornu.harness.order.Row;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import io.cornu.harness.replay.Daylight;
import io.cornu.harness.replay.Report;
import io.cornu.harness.replay.Track;
import io.cornu.harness.replay.Witness;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Sunlight;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** What is kept of one channel for its pictures, in fixed memory however long it runs. */
public final class History implements Witness {
  public static final int CLOSE_UPS = 6;
  public static final int MAX_EVENTS = 20000;
  private static final int OVERVIEW_SPANS = 6000;
  private static final int CLOSE_UP_SPANS = 900;

  /** Longer than any event, with its margins. */
  private static final long RECENT_MILLIS = 5 * 3600000L;

  private static final long MIN_MARGIN_MILLIS = 60000;

  /** A flare of 1 dB typically has about this many degrees. */
  private static final double DEGREES_PER_DECIBEL = 10;

  public final Channel channel;
  private final Daylight daylight;
  private final List<String> summaries = new ArrayList<>();
  private final Trace overview = new Trace(OVERVIEW_SPANS, 250);
  private final Trace recent = new Trace(Integer.MAX_VALUE, 1000);
  private final Deque<Report> events = new ArrayDeque<>();
  private final List<Report> awaited = new ArrayList<>();
  private final List<CloseUp> closeUps = new ArrayList<>();
  private final double[] amplitudes = {Double.NaN, Double.NaN, Double.NaN};
  private final double[] phases = amplitudes.clone();
  private final String firstTitle;
  private long previousMillis;
  private long forgottenEvents;
  private double cleanedDegrees;
  private double courseDegrees;
  private long samples;
  private long samplesWithPhase;

  /** An event, and the signal round it. */
  public record CloseUp(Report event, List<Trace.Span> spans) {}

  public History(Track track) {
    channel = track.channel;
    firstTitle = track.title();
    daylight = new Daylight(track.setup.path());
  }

  public String title() {
    return firstTitle + (summaries.size() > 1 ? " and " + (summaries.size() - 1) + " more" : "");
  }

  /** One for each log. */
  public List<String> summaries() {
    return summaries;
  }

  public List<Trace.Span> spans() {
    return overview.spans();
  }

  /** A phase that is usable only now and then is not to be believed then either. */
  public boolean hasPhase() {
    return samplesWithPhase > samples / 3;
  }

  /** The latest events, in the order of their flags. */
  public List<Report> events() {
    return events.stream().sorted(Comparator.comparing(Report::flagged)).toList();
  }

  /** How many earlier ones there was no room for. */
  public long forgottenEvents() {
    return forgottenEvents;
  }

  /** The largest events, largest first. */
  public List<CloseUp> closeUps() {
    return closeUps;
  }

  /** A code of {@link Sunlight}. */
  public int lightAt(long timeMillis) {
    return daylight.at(timeMillis);
  }

  /** Takes in another log of the same channel and returns true, unless the two overlap in time. */
  public boolean join(History other) {
    List<Trace.Span> own = spans();
    List<Trace.Span> theirs = other.spans();
    // Logs of a day often overlap by a row or two at midnight.
    if (!channel.key().equals(other.channel.key())
        || own.isEmpty()
        || theirs.isEmpty()
        || own.stream()
            .anyMatch(
                span ->
                    span.firstMillis() > theirs.get(0).firstMillis() + MIN_MARGIN_MILLIS
                        && span.lastMillis()
                            < theirs.get(theirs.size() - 1).lastMillis() - MIN_MARGIN_MILLIS)) {
      return false;
    }
    // Each log's cleaned phase starts from zero, and is made to go on from the one before it.
    double shift =
        own.stream()
            .filter(
                span ->
                    span.firstMillis() <= theirs.get(0).firstMillis() && !span.phase().isEmpty())
            .reduce((first, second) -> second)
            .map(span -> span.phase().low())
            .orElse(0.0);
    theirs.forEach(
        span ->
            overview.add(
                new Trace.Span(
                    span.firstMillis(),
                    span.lastMillis(),
                    span.amplitude(),
                    span.phase().less(-shift))));
    other.events.forEach(this::list);
    other.closeUps.forEach(this::rank);
    summaries.addAll(other.summaries);
    samples += other.samples;
    samplesWithPhase += other.samplesWithPhase;
    forgottenEvents += other.forgottenEvents;
    return true;
  }

  /**
   * The median of three samples keeps a flare's peak, and leaves out a single stroke of lightning.
   */
  @Override
  public void add(Row row, Monitor monitor) {
    Sample sample = row.sample();
    boolean filled = sample.amplitudeDecibels() == 0 && sample.phaseDegrees() == 0;
    boolean hasPhase = Double.isFinite(sample.phaseDegrees()) && monitor.hasUsablePhase();
    Trace.Range amplitude = median(amplitudes, filled ? Double.NaN : sample.amplitudeDecibels());
    // What the phase did while it was unusable is left out of its course.
    double cleaned = monitor.cleanedPhaseMicrodegrees() / 1e6;
    courseDegrees += hasPhase ? cleaned - cleanedDegrees : 0;
    cleanedDegrees = cleaned;
    samplesWithPhase += hasPhase ? 1 : 0;
    samples += monitor.state() == Monitor.NO_SIGNAL ? 0 : 1;
    Trace.Range phase = median(phases, hasPhase ? courseDegrees : Double.NaN);
    if (!amplitude.isEmpty()) {
      Trace.Span span = new Trace.Span(previousMillis, previousMillis, amplitude, phase);
      overview.add(span);
      recent.add(span);
    }
    previousMillis = row.millis();
    while (!awaited.isEmpty()
        && previousMillis > awaited.get(0).end().toEpochMilli() + marginMillis(awaited.get(0))) {
      takeCloseUp(awaited.remove(0));
    }
    recent.keep(previousMillis - RECENT_MILLIS, previousMillis);
  }

  @Override
  public void add(Report event) {
    list(event);
    if (event.amplitudeDecibels() != null
        && (closeUps.size() < CLOSE_UPS || size(event) > size(closeUps.get(CLOSE_UPS - 1).event))) {
      awaited.add(event);
    }
  }

  public void finish(String summary) {
    summaries.add(summary);
    awaited.forEach(this::takeCloseUp);
    awaited.clear();
    recent.keep(0, -1);
  }

  private void list(Report event) {
    events.add(event);
    if (events.size() > MAX_EVENTS) {
      events.remove();
      forgottenEvents++;
    }
  }

  private void takeCloseUp(Report event) {
    Trace around = new Trace(CLOSE_UP_SPANS, 1000);
    recent.spans().stream()
        .filter(
            span ->
                span.firstMillis() >= event.start().toEpochMilli() - marginMillis(event)
                    && span.firstMillis() <= event.end().toEpochMilli() + marginMillis(event))
        .forEach(around::add);
    if (!around.spans().isEmpty()) {
      rank(new CloseUp(event, around.spans()));
    }
  }

  private void rank(CloseUp closeUp) {
    closeUps.add(closeUp);
    closeUps.sort(Comparator.comparingDouble(kept -> -size(kept.event)));
    closeUps.subList(Math.min(closeUps.size(), CLOSE_UPS), closeUps.size()).clear();
  }

  private static long marginMillis(Report event) {
    return Math.max(Duration.between(event.start(), event.end()).toMillis() / 4, MIN_MARGIN_MILLIS);
  }

  private static double size(Report event) {
    return Math.hypot(
        event.amplitudeDecibels().doubleValue(),
        event.phaseDegrees() == null
            ? 0
            : event.phaseDegrees().doubleValue() / DEGREES_PER_DECIBEL);
  }

  /** Of the last three values, once this one is among them; none unless all three are there. */
  private static Trace.Range median(double[] three, double value) {
    three[0] = three[1];
    three[1] = three[2];
    three[2] = value;
    return Trace.Range.of(
        Math.max(Math.min(three[0], three[1]), Math.min(Math.max(three[0], three[1]), three[2])));
  }
}
