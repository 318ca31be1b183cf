package io.cornu.harness.io.chart;

import io.cornu.harness.io.output.Values;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** One chart in the house style, with shading or an image under its curves. */
public final class Panel implements Drawing {
  public static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final String UNSEEN = "unseen";
  private static final int AXIS_WIDTH_PIXELS = 96;

  public final XYChart chart;
  private final List<Consumer<Graphics2D>> underlays = new ArrayList<>();

  public Panel(int width, int height, String title, String xTitle, String yTitle) {
    chart = new XYChart(width, height);
    chart.setTitle(Values.readable(title));
    chart.setXAxisTitle(xTitle);
    chart.setYAxisTitle(yTitle);
    XYStyler style = chart.getStyler();
    style
        .setChartBackgroundColor(Palette.CLEAR)
        .setPlotBackgroundColor(Palette.CLEAR)
        .setLocale(Locale.ROOT);
    style.setChartTitleFont(TEXT.deriveFont(Font.BOLD, 15)).setChartTitleVisible(!title.isEmpty());
    style
        .setLegendFont(TEXT)
        .setLegendBorderColor(Palette.CLEAR)
        .setLegendVisible(false)
        .setLegendPadding(6);
    style
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal);
    style.setYAxisLeftWidthHint(AXIS_WIDTH_PIXELS);
    style.setAxisTitleFont(TEXT).setAxisTickLabelsFont(TEXT.deriveFont(13f));
    style.setPlotGridLinesColor(new Color(0, 0, 0, 28)).setPlotGridLinesStroke(new BasicStroke(1));
    style.setDecimalPattern("0.######");
    style.setMarkerSize(6);
  }

  /** A curve; NaN breaks it. */
  public XYSeries line(String name, double[] x, double[] y, Color colour, float width) {
    XYSeries series = chart.addSeries(name, x, y);
    series
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(colour)
        .setLineStyle(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    return series;
  }

  /** Only for long segments: XChart starts the dashes anew on each. */
  public XYSeries dashed(String name, double[] x, double[] y, Color colour, float width) {
    XYSeries series = line(name, x, y, colour, width);
    series.setLineStyle(
        new BasicStroke(
            width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
    return series;
  }

  public XYSeries points(String name, double[] x, double[] y, Color colour, Marker marker) {
    XYSeries series =
        chart.addSeries(name, x, y).setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    series.setMarker(marker).setMarkerColor(colour);
    return series;
  }

  public Panel withLegend() {
    chart.getStyler().setLegendVisible(true);
    return this;
  }

  /** Fixes the axes, and lets them reach the frame. */
  public void limits(double left, double right, double bottom, double top) {
    chart
        .getStyler()
        .setXAxisMin(left)
        .setXAxisMax(right)
        .setYAxisMin(bottom)
        .setYAxisMax(top)
        .setPlotContentSize(1);
  }

  /** Stretches an image over a span of x. It needs {@link #limits}. */
  public void fill(BufferedImage image, double from, double to) {
    underlays.add(
        graphics -> {
          Rectangle2D area = area(from, to);
          graphics.drawImage(
              image,
              (int) area.getX(),
              (int) area.getY(),
              (int) Math.ceil(area.getWidth()),
              (int) Math.ceil(area.getHeight()),
              null);
        });
  }

  @Override
  public int width() {
    return chart.getWidth();
  }

  @Override
  public int height() {
    return chart.getHeight();
  }

  @Override
  public void paint(Graphics2D graphics) {
    roundTheTicks();
    if (!underlays.isEmpty()) {
      // A chart knows where its values lie only once it has been painted.
      chart.paint(
          new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics(),
          chart.getWidth(),
          chart.getHeight());
      underlays.forEach(underlay -> underlay.accept(graphics));
    }
    chart.paint(graphics, chart.getWidth(), chart.getHeight());
  }

  /**
   * XChart puts its ticks on the data's own values if those are evenly spaced; an unseen odd point
   * stops that.
   */
  private void roundTheTicks() {
    if (chart.getSeries(UNSEEN) == null) {
      XYSeries any = chart.getSeriesCollection().iterator().next();
      double[] x = {any.getXMin() + (any.getXMax() - any.getXMin()) / Math.PI};
      double[] y = {any.getYMin() + (any.getYMax() - any.getYMin()) / Math.PI};
      line(UNSEEN, x, y, Palette.CLEAR, 1).setShowInLegend(false);
    }
  }

  /** XChart cannot place x on a chart as narrow as a colour bar, but the plot's width is known. */
  private Rectangle2D area(double from, double to) {
    XYStyler style = chart.getStyler();
    double pixelsPerUnit =
        (chart.getWidth() - AXIS_WIDTH_PIXELS - style.getChartPadding())
            / (style.getXAxisMax() - style.getXAxisMin());
    double left = Math.max(from, style.getXAxisMin());
    double top = chart.getScreenYFromChart(style.getYAxisMax());
    return new Rectangle2D.Double(
        AXIS_WIDTH_PIXELS + pixelsPerUnit * (left - style.getXAxisMin()),
        top,
        pixelsPerUnit * (Math.min(to, style.getXAxisMax()) - left),
        chart.getScreenYFromChart(style.getYAxisMin()) - top);
  }
}
