package io.cornu.harness.io.chart;

import java.awt.Color;
import java.util.List;
import java.util.Locale;

/**
 * What a {@link TimeChart} is drawn on. An x is a share of the plot's width, so that a page can
 * stretch it. A y is in pixels from the top.
 */
public interface Canvas {
  /** What a thing is, with its colour in a picture. A page's style sheet has its own. */
  enum Style {
    NIGHT(0xD9DFF0),
    TWILIGHT(0xEEF1F9),
    OUTAGE(0xBBBBBB),
    ALERT(0xF3CF7F),
    FOUND(0x7A4B00),
    MISSED(0xA0307A),
    STEP(0x0072B2),
    QUIET(0x56B4E9),
    FIT(0xD55E00),
    SIGNAL(0x000000),
    DOT(0x0072B2),
    GRID(0xD0D0D0),
    TITLE(0x000000),
    TICK(0x333333),
    /** A tick that a narrow page leaves out. */
    WIDE(0x333333);

    private final int rgb;

    Style(int rgb) {
      this.rgb = rgb;
    }

    public Color colour() {
      return new Color(rgb);
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A corner of a line, which may begin a new part of it. */
  record Point(double x, double y, boolean begins) {}

  /** A box with no width is an upright line. The id is empty unless a link leads here. */
  void box(Style style, double left, double right, double top, double bottom, String id);

  void line(Style style, List<Point> points);

  /** The given share of the text's width lies left of x. */
  void text(Style style, double x, double y, double share, String text);
}
