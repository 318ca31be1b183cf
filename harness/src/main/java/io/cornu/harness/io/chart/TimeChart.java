package io.cornu.harness.io.chart;

import io.cornu.harness.io.chart.Canvas.Point;
import io.cornu.harness.io.chart.Canvas.Style;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.output.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A quantity against UTC, for a page or a picture. XChart has neither round calendar ticks nor a
 * way to draw each column's extremes, and it cannot stretch with a page.
 */
public final class TimeChart {
  private static final int PLOT_PIXELS = 110;
  private static final int LINE_PIXELS = 15;
  private static final double CHARACTER_PIXELS = 7;

  /** A line is broken where its points lie further apart than this, or than two columns. */
  private static final long GAP_MILLIS = 210000;

  private final String title;
  private final Period period;
  private final int columns;
  private boolean dated;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private final DoubleSummaryStatistics scale = new DoubleSummaryStatistics();

  /** A span of time, or a moment. The label and the id may be empty. */
  public record Mark(Style style, Period span, String label, String id) {
    public Mark(Style style, Period span) {
      this(style, span, "", "");
    }
  }

  /** Its points have their values for y. */
  private record Curve(Style style, List<Point> points) {}

  /** A curve is reduced to the extremes of each of so many columns. */
  public TimeChart(String title, Period period, int columns) {
    this.title = Values.readable(title);
    this.period = period.widened(0, Math.max(1000 - period.lengthMillis(), 0));
    this.columns = columns;
  }

  /** For a chart that has no date in a heading. */
  public TimeChart withDates() {
    dated = true;
    return this;
  }

  /** A mark that a link leads to is kept, at the edge if it lies beyond. */
  public void mark(Mark mark) {
    if (!mark.id.isEmpty() || period.overlaps(mark.span)) {
      marks.add(mark);
    }
  }

  /** The times rise, and values that are not finite are left out. The marks must come first. */
  public void curve(Style style, long[] millis, double[] values) {
    List<Point> points = new ArrayList<>();
    int[] known =
        IntStream.range(0, millis.length)
            .filter(i -> Double.isFinite(values[i]) && period.contains(millis[i]))
            .toArray();
    long columnMillis = style == Style.DOT ? 0 : period.lengthMillis() / columns;
    long gapMillis =
        style == Style.DOT
            ? -1
            : Math.max(style == Style.QUIET ? 4 * GAP_MILLIS : GAP_MILLIS, 2 * columnMillis);
    List<Mark> outages = marks.stream().filter(mark -> mark.style == Style.OUTAGE).toList();
    // Neither a stroke of lightning nor the noise in an outage must set the scale.
    for (int i = 0; i < known.length; i++) {
      int at = known[i];
      double before = values[known[style == Style.SIGNAL ? Math.max(i - 1, 0) : i]];
      double after = values[known[Math.min(i + 1, known.length - 1)]];
      if (outages.stream()
          .noneMatch(outage -> outage.span.widened(60000, 0).contains(millis[at]))) {
        scale.accept(
            Math.max(Math.min(before, values[at]), Math.min(Math.max(before, values[at]), after)));
      }
    }
    for (int from = 0, to = 0; from < known.length; from = to) {
      int low = known[from];
      int high = low;
      for (to++;
          to < known.length && millis[known[to]] < millis[known[from]] + columnMillis;
          to++) {
        low = values[known[to]] < values[low] ? known[to] : low;
        high = values[known[to]] > values[high] ? known[to] : high;
      }
      boolean begins = from == 0 || millis[known[from]] - millis[known[from - 1]] > gapMillis;
      points.add(new Point(x(millis[Math.min(low, high)]), values[Math.min(low, high)], begins));
      if (low != high) {
        points.add(new Point(x(millis[Math.max(low, high)]), values[Math.max(low, high)], false));
      }
    }
    curves.add(new Curve(style, points));
  }

  /** The labels are kept apart on a plot of this width. */
  public int height(int widthPixels) {
    return top(lanes(widthPixels)) + PLOT_PIXELS + (dated ? 36 : 22);
  }

  public void draw(Canvas canvas, int widthPixels) {
    int[] lanes = lanes(widthPixels);
    int top = top(lanes);
    int bottom = top + PLOT_PIXELS;
    ValueAxis axis = ValueAxis.spanning(scale, PLOT_PIXELS);
    String heading = axis.origin() == 0 ? title : title + ", from " + Values.brief(axis.origin());
    // A long name loses its middle, since the unit is at the end.
    int half = (int) (widthPixels / (CHARACTER_PIXELS + 1)) / 2;
    canvas.text(
        Style.TITLE,
        0,
        12,
        0,
        heading.length() <= 2 * half
            ? heading
            : heading.substring(0, half - 1) + "…" + heading.substring(heading.length() - half));
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      canvas.box(
          mark.style,
          x(mark.span.firstMillis()),
          x(mark.span.lastMillis()),
          top - LINE_PIXELS * Math.max(lanes[i] - 0.8, 0),
          mark.style == Style.STEP ? top + 12 : bottom,
          mark.id);
    }
    drawTimes(canvas, bottom);
    drawValues(canvas, axis, top);
    for (int i = 0; i < marks.size(); i++) {
      if (lanes[i] > 0) {
        double x = x(marks.get(i).span.firstMillis());
        canvas.text(
            marks.get(i).style,
            x,
            top - LINE_PIXELS * (lanes[i] - 0.7),
            leftShare(x),
            marks.get(i).label);
      }
    }
  }

  /** A telephone has room for every other time, and for few dates. */
  private void drawTimes(Canvas canvas, int bottom) {
    List<TimeTicks.Tick> ticks = TimeTicks.between(period.firstMillis(), period.lastMillis(), 9);
    double lastDateX = -1;
    for (int i = 0; i < ticks.size(); i++) {
      double x = x(ticks.get(i).millis());
      canvas.box(Style.GRID, x, x, bottom, bottom + 4, "");
      canvas.text(i % 2 == 0 ? Style.TICK : Style.WIDE, x, bottom + 16, 0.5, ticks.get(i).label());
      if (dated && !ticks.get(i).date().isEmpty()) {
        canvas.text(
            x - lastDateX > 0.4 ? Style.TICK : Style.WIDE,
            x,
            bottom + 30,
            x > 0.95 ? 1 : 0.5,
            ticks.get(i).date());
        lastDateX = x - lastDateX > 0.4 ? x : lastDateX;
      }
    }
  }

  private void drawValues(Canvas canvas, ValueAxis axis, int top) {
    List<Point> grid =
        new ArrayList<>(
            List.of(
                new Point(0, top, true),
                new Point(0, top + PLOT_PIXELS, false),
                new Point(1, top + PLOT_PIXELS, false)));
    for (double tick : axis.ticks()) {
      double y = top + axis.pixelsBelowTop(tick);
      grid.addAll(List.of(new Point(0, y, true), new Point(1, y, false)));
      canvas.text(Style.TICK, 0, y + 4, 1, axis.label(tick) + "\u00a0");
    }
    canvas.line(Style.GRID, grid);
    for (Curve curve : curves) {
      canvas.line(
          curve.style,
          curve.points.stream()
              .map(
                  point ->
                      new Point(point.x(), top + axis.pixelsBelowTop(point.y()), point.begins()))
              .toList());
    }
  }

  /**
   * Sorts the marks for drawing. Each labelled one gets the lowest line with room for it, from 1.
   */
  private int[] lanes(int widthPixels) {
    marks.sort(
        Comparator.comparing((Mark mark) -> mark.label.isEmpty() ? mark.style : Style.FOUND)
            .thenComparing(mark -> mark.span.firstMillis()));
    int[] lanes = new int[marks.size()];
    List<Double> ends = new ArrayList<>();
    for (int i = 0; i < lanes.length; i++) {
      double width = (marks.get(i).label.length() + 1) * CHARACTER_PIXELS / widthPixels;
      double x = x(marks.get(i).span.firstMillis());
      double left = x - leftShare(x) * width;
      if (!marks.get(i).label.isEmpty()) {
        int lane =
            IntStream.range(0, ends.size())
                .filter(own -> ends.get(own) <= left)
                .findFirst()
                .orElse(ends.size());
        if (lane == ends.size()) {
          ends.add(0.0);
        }
        ends.set(lane, left + width);
        lanes[i] = lane + 1;
      }
    }
    return lanes;
  }

  private static double leftShare(double x) {
    return x > 0.85 ? 1 : x < 0.1 ? 0 : 0.5;
  }

  private static int top(int[] lanes) {
    return 18 + LINE_PIXELS * IntStream.of(lanes).max().orElse(0);
  }

  private double x(long millis) {
    return Math.max(
        Math.min((double) (millis - period.firstMillis()) / period.lengthMillis(), 1), 0);
  }
}
