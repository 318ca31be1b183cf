package io.cornu.harness.plot;

import io.cornu.harness.input.Times;
import io.cornu.harness.replay.Report;
import io.cornu.propagation.Sunlight;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Amplitude and cleaned phase over time, with events, outages and the night shaded. */
public final class MonitorPlot {
  /** More would make one picture too tall to read. A report has a picture for each. */
  public static final int MAX_CHANNELS = 12;

  /** Beyond this, nights are too narrow to be seen. */
  private static final long MAX_NIGHTS_MILLIS = 100 * Times.DAY_MILLIS;

  /** Beyond this, a receiver's drift would flatten all else. */
  private static final long MAX_DRIFT_MILLIS = 2 * Times.DAY_MILLIS;

  private static final long GAP_MILLIS = 210000;
  private static final Color NIGHT = new Color(0xD9DFF0);
  private static final Color TWILIGHT = new Color(0xEEF1F9);

  /**
   * In drawing order, so that the briefest kind lies on top. They differ in lightness as well as
   * hue.
   */
  private static final List<Map.Entry<String, Color>> KINDS =
      List.of(
          Map.entry("outage", Palette.mix(Color.WHITE, Palette.GREY, 0.9)),
          Map.entry("slow", Palette.mix(Color.WHITE, Palette.ORANGE, 0.5)),
          Map.entry("fast", Palette.BLUE));

  private MonitorPlot() {}

  /** Each channel from end to end. */
  public static Picture of(List<History> histories) {
    Picture picture = new Picture();
    List<History> shown = histories.stream().filter(history -> !history.spans().isEmpty()).toList();
    boolean nights = false;
    for (History history : shown.subList(0, Math.min(shown.size(), MAX_CHANNELS))) {
      List<Trace.Span> spans = history.spans();
      panels(history, history.title(), spans, Picture.WIDTH_PIXELS, 200).forEach(picture::row);
      nights |=
          lengthMillis(spans) <= MAX_NIGHTS_MILLIS
              && history.lightAt(spans.get(0).firstMillis()) != Sunlight.UNKNOWN;
    }
    return picture.row(
        new Legend(
            Stream.concat(
                    KINDS.stream(),
                    nights
                        ? Stream.of(Map.entry("twilight", TWILIGHT), Map.entry("night", NIGHT))
                        : Stream.empty())
                .toList(),
            shown.isEmpty()
                ? "There are no samples to draw."
                : shown.size() > MAX_CHANNELS
                    ? (shown.size() - MAX_CHANNELS) + " more channels are only in --report."
                    : ""));
  }

  /** One event, with what came before and after. */
  static Picture of(History history, History.CloseUp closeUp) {
    Report event = closeUp.event();
    Picture picture = new Picture();
    double before =
        closeUp.spans().stream()
            .map(Trace.Span::phase)
            .filter(range -> !range.isEmpty())
            .findFirst()
            .map(Trace.Range::low)
            .orElse(0.0);
    List<Trace.Span> spans =
        closeUp.spans().stream().map(span -> withPhase(span, span.phase().less(before))).toList();
    panels(history, event.kind() + ", " + event.size(), spans, Picture.WIDTH_PIXELS / 2, 120)
        .forEach(picture::row);
    return picture;
  }

  private static List<TimePanel> panels(
      History history, String title, List<Trace.Span> spans, int width, int height) {
    List<TimePanel> panels = new ArrayList<>();
    panels.add(
        panel(
            history,
            title,
            history.channel.inDecibels() ? "Amplitude (dB)" : "Detector level",
            spans,
            Trace.Span::amplitude,
            width,
            height));
    if (history.hasPhase() && spans.stream().anyMatch(span -> !span.phase().isEmpty())) {
      boolean drifts = lengthMillis(spans) > MAX_DRIFT_MILLIS;
      panels.add(
          panel(
              history,
              "",
              drifts ? "Phase less daily mean (°)" : "Phase (°)",
              drifts ? withoutDrift(spans) : spans,
              Trace.Span::phase,
              width,
              height));
    }
    panels.get(panels.size() - 1).withTimes();
    return panels;
  }

  private static TimePanel panel(
      History history,
      String title,
      String quantity,
      List<Trace.Span> spans,
      Function<Trace.Span, Trace.Range> value,
      int width,
      int height) {
    List<Report> events = history.events();
    TimePanel panel =
        new TimePanel(
            width,
            height,
            title,
            quantity,
            spans.get(0).firstMillis(),
            spans.get(spans.size() - 1).lastMillis(),
            scale(spans, value, events));
    long[] columns = panel.columnMillis();
    for (int i = 1, start = 0;
        i < columns.length && lengthMillis(spans) <= MAX_NIGHTS_MILLIS;
        i++) {
      int light = history.lightAt(columns[start]);
      if (i == columns.length - 1 || history.lightAt(columns[i]) != light) {
        if (light == Sunlight.NIGHT || light == Sunlight.TWILIGHT) {
          panel.shade(columns[start], columns[i], light == Sunlight.NIGHT ? NIGHT : TWILIGHT, 0, 1);
        }
        start = i;
      }
    }
    for (Map.Entry<String, Color> kind : KINDS) {
      // Steps can come by the hundred, so they are marked along the top only.
      events.stream()
          .filter(event -> event.kind().equals(kind.getKey()))
          .forEach(
              event ->
                  panel.shade(
                      event.start().toEpochMilli(),
                      event.end().toEpochMilli(),
                      kind.getValue(),
                      kind.getKey().equals("outage") ? 0.3 : 1.5,
                      kind.getKey().equals("fast") ? 0.05 : 1));
    }
    panel.line(spans, value, GAP_MILLIS);
    return panel;
  }

  /** The noise in an outage lies far below the signal, and must not set the scale. */
  private static Trace.Range scale(
      List<Trace.Span> spans, Function<Trace.Span, Trace.Range> value, List<Report> events) {
    NavigableMap<Long, Long> outages = new TreeMap<>();
    events.stream()
        .filter(event -> event.kind().equals("outage"))
        .forEach(event -> outages.put(event.start().toEpochMilli(), event.end().toEpochMilli()));
    Stream<Trace.Span> heard =
        spans.stream()
            .filter(
                span ->
                    Optional.ofNullable(outages.floorEntry(span.lastMillis()))
                        .filter(outage -> outage.getValue() >= span.firstMillis())
                        .isEmpty());
    return heard
        .map(value)
        .reduce(Trace.Range::with)
        .filter(range -> !range.isEmpty())
        .orElseGet(() -> spans.stream().map(value).reduce(Trace.Range::with).orElseThrow());
  }

  private static List<Trace.Span> withoutDrift(List<Trace.Span> spans) {
    NavigableMap<Long, Double> middles = new TreeMap<>();
    spans.stream()
        .filter(span -> !span.phase().isEmpty())
        .forEach(
            span ->
                middles.put(span.firstMillis(), (span.phase().low() + span.phase().high()) / 2));
    return spans.stream()
        .map(
            span -> {
              // Near an end the day is narrowed, so that a steady drift still cancels.
              long half =
                  Math.min(
                      Times.DAY_MILLIS / 2,
                      Math.max(
                          Math.min(
                              span.firstMillis() - middles.firstKey(),
                              middles.lastKey() - span.firstMillis()),
                          0));
              double[] day =
                  middles
                      .subMap(span.firstMillis() - half, true, span.firstMillis() + half, true)
                      .values()
                      .stream()
                      .mapToDouble(middle -> middle)
                      .toArray();
              return day.length == 0
                  ? span
                  : withPhase(span, span.phase().less(Arrays.stream(day).average().orElseThrow()));
            })
        .toList();
  }

  private static Trace.Span withPhase(Trace.Span span, Trace.Range phase) {
    return new Trace.Span(span.firstMillis(), span.lastMillis(), span.amplitude(), phase);
  }

  private static long lengthMillis(List<Trace.Span> spans) {
    return spans.get(spans.size() - 1).lastMillis() - spans.get(0).firstMillis();
  }
}
