package io.cornu.harness.plot;

import io.cornu.harness.output.Values;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * A quantity against UTC. XChart has neither calendar ticks that stay round at every length nor a
 * way to draw each pixel's extremes, so this draws them itself.
 */
final class TimePanel implements Drawing {
  private static final int LEFT = 78;
  private static final int RIGHT = 30;
  private static final int PIXELS_PER_TIME_TICK = 76;
  private static final int PIXELS_PER_VALUE_TICK = 34;
  private static final Font SMALL = Panel.TEXT.deriveFont(12f);
  private static final Color GRID = new Color(0, 0, 0, 28);

  private final int width;
  private final int top;
  private final int plotHeight;
  private final String title;
  private final String quantity;
  private final long fromMillis;
  private final long toMillis;
  private final Trace.Range range;
  private final List<Consumer<Graphics2D>> layers = new ArrayList<>();
  private boolean timesLabelled;

  TimePanel(
      int width,
      int plotHeight,
      String title,
      String quantity,
      long fromMillis,
      long toMillis,
      Trace.Range values) {
    this.width = width;
    this.plotHeight = plotHeight;
    this.title = Values.readable(title);
    this.quantity = quantity;
    this.fromMillis = fromMillis;
    this.toMillis = Math.max(toMillis, fromMillis + 1000);
    top = title.isEmpty() ? 8 : 32;
    double margin = Math.max(0.06 * (values.high() - values.low()), 0.01);
    range =
        values.isEmpty()
            ? new Trace.Range(0, 1)
            : new Trace.Range(values.low() - margin, values.high() + margin);
  }

  /** The lowest of a stack of panels carries the labels. */
  TimePanel withTimes() {
    timesLabelled = true;
    return this;
  }

  /** The time at the left edge of each column of pixels, and at the right edge of the last. */
  long[] columnMillis() {
    return LongStream.rangeClosed(0, width - LEFT - RIGHT)
        .map(pixel -> fromMillis + (toMillis - fromMillis) * pixel / (width - LEFT - RIGHT))
        .toArray();
  }

  /**
   * Shades a span of time, at least so many pixels wide, from the top down to a share of the
   * height.
   */
  void shade(long firstMillis, long lastMillis, Color colour, double minPixels, double share) {
    if (lastMillis >= fromMillis && firstMillis <= toMillis) {
      layers.add(
          graphics -> {
            graphics.setColor(colour);
            graphics.fill(
                new Rectangle2D.Double(
                    x(firstMillis),
                    top,
                    Math.max(x(lastMillis) - x(firstMillis), minPixels),
                    share * plotHeight));
          });
    }
  }

  /**
   * A line through both extremes of each span, broken where two spans are further apart than the
   * gap.
   */
  void line(List<Trace.Span> spans, Function<Trace.Span, Trace.Range> value, long gapMillis) {
    Path2D line = new Path2D.Double();
    long reachedMillis = Long.MIN_VALUE;
    double lastY = 0;
    for (Trace.Span span : spans) {
      Trace.Range here = value.apply(span);
      if (!here.isEmpty()) {
        double x = x((span.firstMillis() + span.lastMillis()) / 2);
        boolean lowFirst = Math.abs(y(here.low()) - lastY) < Math.abs(y(here.high()) - lastY);
        if (span.firstMillis() - gapMillis > reachedMillis) {
          line.moveTo(x, y(lowFirst ? here.low() : here.high()));
        }
        line.lineTo(x, y(lowFirst ? here.low() : here.high()));
        lastY = y(lowFirst ? here.high() : here.low());
        line.lineTo(x, lastY);
        reachedMillis = span.lastMillis();
      }
    }
    layers.add(
        graphics -> {
          graphics.setColor(Color.BLACK);
          graphics.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
          graphics.draw(line);
        });
  }

  void dot(long millis, double value) {
    layers.add(
        graphics -> {
          graphics.setColor(Palette.BLUE);
          graphics.fill(new Ellipse2D.Double(x(millis) - 3, y(value) - 3, 6, 6));
        });
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return top + plotHeight + (timesLabelled ? 42 : 4);
  }

  @Override
  public void paint(Graphics2D graphics) {
    Rectangle2D frame = new Rectangle2D.Double(LEFT, top, width - LEFT - RIGHT, plotHeight);
    Graphics2D inside = (Graphics2D) graphics.create();
    inside.clip(frame);
    inside.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    layers.forEach(layer -> layer.accept(inside));
    inside.dispose();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(SMALL);
    paintTimes(graphics);
    paintValues(graphics);
    graphics.setColor(Color.DARK_GRAY);
    graphics.draw(frame);
    graphics.setFont(Panel.TEXT.deriveFont(Font.BOLD));
    String shown = title;
    while (graphics.getFontMetrics().stringWidth(shown) > width - LEFT && shown.length() > 20) {
      shown =
          shown.substring(0, shown.length() / 3) + "…" + shown.substring(shown.length() / 3 + 2);
    }
    text(graphics, shown, LEFT, top - 8, 0);
    graphics.setFont(SMALL);
    graphics.rotate(-Math.PI / 2);
    text(graphics, quantity, -top - plotHeight / 2.0, 18, 0.5);
  }

  private void paintTimes(Graphics2D graphics) {
    for (TimeTicks.Tick tick :
        TimeTicks.between(fromMillis, toMillis, (width - LEFT - RIGHT) / PIXELS_PER_TIME_TICK)) {
      graphics.setColor(GRID);
      graphics.draw(
          new Line2D.Double(x(tick.millis()), top, x(tick.millis()), top + plotHeight + 3));
      if (timesLabelled) {
        text(graphics, tick.label(), x(tick.millis()), top + plotHeight + 17, 0.5);
        text(
            graphics,
            tick.date(),
            Math.min(x(tick.millis()), width - 40),
            top + plotHeight + 32,
            0.5);
      }
    }
    text(graphics, timesLabelled ? "UTC" : "", 8, top + plotHeight + 17, 0);
  }

  private void paintValues(Graphics2D graphics) {
    double least = (range.high() - range.low()) * PIXELS_PER_VALUE_TICK / plotHeight;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step = decade * (least <= decade * 2 ? 2 : least <= decade * 5 ? 5 : 10);
    for (long count = (long) Math.ceil(range.low() / step); count * step <= range.high(); count++) {
      graphics.setColor(GRID);
      graphics.draw(new Line2D.Double(LEFT - 3, y(count * step), width - RIGHT, y(count * step)));
      text(graphics, Values.brief(count * step), LEFT - 6, y(count * step) + 4, 1);
    }
  }

  /** The share of the text's width that lies left of x is given. */
  private static void text(Graphics2D graphics, String text, double x, double y, double share) {
    if (!text.isEmpty()) {
      graphics.setColor(Color.BLACK);
      graphics.drawString(
          text, (float) (x - share * graphics.getFontMetrics().stringWidth(text)), (float) y);
    }
  }

  private double x(long millis) {
    return LEFT + (double) (width - LEFT - RIGHT) * (millis - fromMillis) / (toMillis - fromMillis);
  }

  private double y(double value) {
    return top
        + plotHeight
            * Math.max(-1, Math.min((range.high() - value) / (range.high() - range.low()), 2));
  }
}
