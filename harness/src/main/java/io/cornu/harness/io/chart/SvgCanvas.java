package io.cornu.harness.io.chart;

import io.cornu.harness.io.output.Markup;
import java.util.List;

/** A chart inside a page. Its lines stretch to any width, and its text does not. */
public final class SvgCanvas implements Canvas {
  /** The width of a plot on a telephone. */
  private static final int NARROWEST_PIXELS = 290;

  /** Lines are in whole units: so many across the plot, and two to a pixel downwards. */
  private static final int UNITS = 1440;

  private final StringBuilder svg;
  private final int height;

  private SvgCanvas(StringBuilder svg, int height) {
    this.svg = svg;
    this.height = height;
  }

  public static void append(TimeChart chart, StringBuilder html) {
    int height = chart.height(NARROWEST_PIXELS);
    html.append("<svg class=chart height=").append(height).append('>');
    chart.draw(new SvgCanvas(html, height), NARROWEST_PIXELS);
    html.append("</svg>\n");
  }

  @Override
  public void box(Style style, double left, double right, double top, double bottom, String id) {
    svg.append(
            "<rect class="
                + style.label()
                + (id.isEmpty() ? "" : " id=\"" + Markup.escape(id) + "\""))
        .append(
            " x="
                + percent(left)
                + " width="
                + (right - left < 0.001 ? ".1" : percent(right - left)))
        .append(" y=" + Math.round(top) + " height=" + Math.round(bottom - top) + " />");
  }

  /** Each point is written as a step from the last, which keeps the page small. */
  @Override
  public void line(Style style, List<Point> points) {
    svg.append(
        "<svg viewBox=\"0 0 "
            + UNITS
            + " "
            + 2 * height
            + "\" preserveAspectRatio=none><path class="
            + style.label()
            + " d=\"");
    long lastX = 0;
    long lastY = 0;
    for (Point point : points) {
      long x = Math.round(point.x() * UNITS);
      long y = Math.round(2 * point.y());
      svg.append(
          point.begins()
              ? "M" + x + " " + y + "l0 0"
              : (x < lastX ? "" : " ") + (x - lastX) + (y < lastY ? "" : " ") + (y - lastY));
      lastX = x;
      lastY = y;
    }
    svg.append("\"/></svg>");
  }

  @Override
  public void text(Style style, double x, double y, double share, String text) {
    svg.append(
            "<text class=\"" + style.label() + (share == 0 ? " start" : share == 1 ? " end" : ""))
        .append(
            "\" x=" + percent(x) + " y=" + Math.round(y) + ">" + Markup.escape(text) + "</text>");
  }

  private static String percent(double share) {
    return Math.round(share * 1e4) / 100.0 + "%";
  }
}
