package io.cornu.harness.plot;

import io.cornu.harness.input.Times;
import io.cornu.harness.replay.Trace;
import io.cornu.harness.replay.Track;
import java.awt.Color;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Amplitude and cleaned phase over time, with events and outages shaded. */
public final class MonitorPlot {
  /** More would make a picture too tall to read. */
  public static final int MAX_TRACKS = 8;

  private static final double HOUR_MILLIS = 3.6e6;

  /**
   * In drawing order, so that the briefest kind lies on top. They differ in lightness as well as
   * hue.
   */
  private static final List<Map.Entry<String, Color>> SHADES =
      List.of(
          Map.entry("outage", Palette.mix(Color.WHITE, Palette.GREY, 0.75)),
          Map.entry("slow", Palette.mix(Color.WHITE, Palette.ORANGE, 0.3)),
          Map.entry("fast", Palette.SKY));

  private MonitorPlot() {}

  public static Picture of(List<Track> tracks) {
    Picture picture = new Picture();
    for (Track track : tracks) {
      List<Trace.Point> points = track.trace().points();
      DoubleSummaryStatistics span =
          points.stream().mapToDouble(Trace.Point::timeMillis).summaryStatistics();
      boolean hasPhase = points.stream().anyMatch(point -> Double.isFinite(point.phaseDegrees()));
      Axis axis = new Axis(span.getMin(), span.getMax());
      String unit = track.channel().inDecibels() ? "Amplitude (dB)" : "Detector level";
      Panel amplitude =
          new Panel(
              Picture.WIDTH_PIXELS,
              hasPhase ? 260 : 330,
              track.title(),
              hasPhase ? "" : axis.title(),
              unit);
      draw(amplitude, axis, track, points, Trace.Point::amplitudeDecibels);
      picture.row(hasPhase ? amplitude : amplitude.withLegend());
      if (hasPhase) {
        Panel phase = new Panel(Picture.WIDTH_PIXELS, 300, "", axis.title(), "Cleaned phase (°)");
        draw(phase, axis, track, points, Trace.Point::phaseDegrees);
        picture.row(phase.withLegend());
      }
    }
    return picture;
  }

  private static void draw(
      Panel panel,
      Axis axis,
      Track track,
      List<Trace.Point> points,
      ToDoubleFunction<Trace.Point> value) {
    DoubleSummaryStatistics range =
        points.stream()
            .filter(point -> hasSignal(track, point))
            .mapToDouble(value)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      range = points.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    }
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double margin = Math.max(0.05 * (high - low), 0.01);
    double left = axis.at(axis.firstMillis);
    panel.limits(
        left,
        axis.at(Math.max(axis.lastMillis, axis.firstMillis + 1000)),
        low - margin,
        high + margin);
    for (Map.Entry<String, Color> shade : SHADES) {
      // A marker far outside the plot stands for the shade in the legend.
      panel.points(
          shade.getKey(),
          new double[] {left},
          new double[] {high + 100 * margin},
          shade.getValue(),
          SeriesMarkers.SQUARE);
      track.events().stream()
          .filter(event -> event.kind().equals(shade.getKey()))
          .forEach(
              event ->
                  panel.shade(
                      axis.at((double) event.start().toEpochMilli()),
                      axis.at((double) event.end().toEpochMilli()),
                      shade.getValue()));
    }
    panel.chart.getStyler().setMarkerSize(14);
    if (range.getCount() > 0) {
      double longestStep = 8 * (axis.lastMillis - axis.firstMillis) / points.size();
      double[] y = points.stream().mapToDouble(value).toArray();
      for (int i = 1; i < y.length; i++) {
        y[i] =
            points.get(i).timeMillis() - points.get(i - 1).timeMillis() > longestStep
                ? Double.NaN
                : y[i];
      }
      panel
          .line(
              "signal",
              points.stream().mapToDouble(point -> axis.at(point.timeMillis())).toArray(),
              y,
              Color.BLACK,
              1)
          .setShowInLegend(false);
    }
  }

  /** The noise in an outage lies far below the signal, and must not set the scale. */
  private static boolean hasSignal(Track track, Trace.Point point) {
    return track.events().stream()
        .noneMatch(
            event ->
                event.kind().equals("outage")
                    && point.timeMillis() >= (double) event.start().toEpochMilli()
                    && point.timeMillis() <= (double) event.end().toEpochMilli());
  }

  /** Hours from the midnight nearest the start, or days for a long log. */
  private record Axis(double firstMillis, double lastMillis) {
    double at(double millis) {
      return (millis - originDay() * Times.DAY_MILLIS)
          / (isLong() ? Times.DAY_MILLIS : HOUR_MILLIS);
    }

    String title() {
      return (isLong() ? "Days" : "Hours")
          + " from "
          + LocalDate.ofEpochDay(originDay())
          + " 00:00 UTC";
    }

    private boolean isLong() {
      return lastMillis - firstMillis > 3 * Times.DAY_MILLIS;
    }

    private long originDay() {
      return (long) Math.floor(Math.min(firstMillis + HOUR_MILLIS, lastMillis) / Times.DAY_MILLIS);
    }
  }
}
