package io.cornu.harness.io.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A time chart as a row of a picture. */
public final class TimeDrawing implements Drawing, Canvas {
  public static final int PLOT_PIXELS = 880;
  private static final int LEFT = 78;

  private final TimeChart chart;
  private Graphics2D graphics;

  public TimeDrawing(TimeChart chart) {
    this.chart = chart;
  }

  @Override
  public int width() {
    return Picture.WIDTH_PIXELS;
  }

  @Override
  public int height() {
    return chart.height(PLOT_PIXELS) + 8;
  }

  @Override
  public void paint(Graphics2D on) {
    graphics = on;
    graphics.translate(LEFT, 8);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    chart.draw(this, PLOT_PIXELS);
  }

  @Override
  public void box(Style style, double left, double right, double top, double bottom, String id) {
    graphics.setColor(style.colour());
    graphics.fill(
        new Rectangle2D.Double(
            left * PLOT_PIXELS,
            top,
            Math.max((right - left) * PLOT_PIXELS - (style == Style.ALERT ? 1 : 0), 1),
            bottom - top));
  }

  @Override
  public void line(Style style, List<Point> points) {
    Path2D line = new Path2D.Double();
    for (Point point : points) {
      if (point.begins()) {
        line.moveTo(point.x() * PLOT_PIXELS, point.y());
      }
      line.lineTo(point.x() * PLOT_PIXELS, point.y());
    }
    graphics.setColor(style.colour());
    graphics.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(line);
  }

  @Override
  public void text(Style style, double x, double y, double share, String text) {
    graphics.setColor(style.colour());
    graphics.setFont(Panel.TEXT.deriveFont(style == Style.TITLE ? Font.BOLD : Font.PLAIN, 12f));
    graphics.drawString(
        text,
        (float) (x * PLOT_PIXELS - share * graphics.getFontMetrics().stringWidth(text)),
        (float) y);
  }
}
