package io.cornu.harness.model.plot;

import io.cornu.harness.io.chart.Palette;
import io.cornu.harness.io.chart.Panel;
import io.cornu.harness.io.chart.Picture;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.propagation.Place;
import io.cornu.propagation.Validity;
import io.cornu.tables.waveguide.LandMask;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A sensitivity map as two coloured panels, with the transmitter on the left. */
public final class MapPlot {
  private static final int BAR_PIXELS = 130;
  private static final int BAR_STEPS = 256;

  /** Cells are enlarged before a viewer can blur them. */
  private static final int IMAGE_PIXELS = 800;

  private static final Color COAST = new Color(0x2E6B3F);

  private final SensitivityMap map;

  private MapPlot(SensitivityMap map) {
    this.map = map;
  }

  public static Picture of(SensitivityMap map, String title) {
    MapPlot plot = new MapPlot(map);
    Picture picture = new Picture();
    plot.addRow(picture, title, "Amplitude (dB)", Prediction::amplitudeDecibels, false);
    plot.addRow(picture, "", "Phase advance (°)", Prediction::phaseDegrees, true);
    return picture;
  }

  private void addRow(
      Picture picture,
      String title,
      String quantity,
      ToDoubleFunction<Prediction> value,
      boolean last) {
    int height = last ? 380 : 340;
    double limit = colourLimit(value);
    Panel panel =
        new Panel(
            Picture.WIDTH_PIXELS - BAR_PIXELS,
            height,
            title,
            "Distance along the path (km)",
            "Offset to the right (km)");
    double length = map.path.lengthMetres() / 1e3;
    panel.limits(-0.01 * length, 1.01 * length, -map.reachMetres / 1e3, map.reachMetres / 1e3);
    panel.fill(image(value, limit), 0, length);
    drawZones(panel);
    panel.chart.getStyler().setMarkerSize(13);
    panel.points(
        "transmitter", new double[] {0}, new double[] {0}, Color.BLACK, SeriesMarkers.TRIANGLE_UP);
    panel.points(
        "receiver", new double[] {length}, new double[] {0}, Color.BLACK, SeriesMarkers.CIRCLE);
    panel.points(
        "grey: outside the model",
        new double[] {0},
        new double[] {3 * map.reachMetres},
        Palette.GREY,
        SeriesMarkers.SQUARE);
    picture.row(
        last ? panel.withLegend() : panel,
        colourBar(quantity, limit, last ? height - 55 : height - 25, !title.isEmpty()));
  }

  /** Valid cells set the scale, if there are any. */
  private double colourLimit(ToDoubleFunction<Prediction> value) {
    boolean anyValid =
        map.cells().stream().anyMatch(cell -> cell.prediction().validity() == Validity.OK);
    return map.cells().stream()
        .map(SensitivityMap.Cell::prediction)
        .filter(result -> !anyValid || result.validity() == Validity.OK)
        .mapToDouble(result -> Math.abs(value.applyAsDouble(result)))
        .reduce(0.001, Math::max);
  }

  private BufferedImage image(ToDoubleFunction<Prediction> value, double limit) {
    int pixels = map.size * Math.max(IMAGE_PIXELS / map.size, 1);
    int[] colours =
        map.cells().stream()
            .map(SensitivityMap.Cell::prediction)
            .mapToInt(
                result ->
                    Palette.mix(
                            Palette.diverging(value.applyAsDouble(result) / limit),
                            Palette.GREY,
                            result.validity() == Validity.OK ? 0 : 0.6)
                        .getRGB())
            .toArray();
    BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
    for (int x = 0; x < pixels; x++) {
      for (int y = 0; y < pixels; y++) {
        image.setRGB(
            x, pixels - 1 - y, colours[x * map.size / pixels * map.size + y * map.size / pixels]);
      }
    }
    drawCoasts(image);
    return image;
  }

  /** A path without positions has none. */
  private void drawCoasts(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(COAST);
    graphics.setStroke(new BasicStroke(2));
    Place place = new Place();
    for (double[] coast : LandMask.coasts()) {
      Point2D last = null;
      for (int i = 0; i < coast.length; i += 2) {
        if (map.path.locate(Kernel.micro(coast[i + 1]), Kernel.micro(coast[i]), place)
            == Validity.OUT_OF_RANGE) {
          return;
        }
        Point2D point =
            new Point2D.Double(
                image.getWidth() * (double) place.alongMetres() / map.path.lengthMetres(),
                image.getHeight() * (0.5 - place.offsetMetres() / (2 * map.reachMetres)));
        // On the far side of the earth, the distance along the path wraps round.
        if (last != null
            && Math.abs(point.getX() - last.getX()) * map.path.lengthMetres()
                < 1e7 * image.getWidth()) {
          graphics.draw(new Line2D.Double(last, point));
        }
        last = point;
      }
    }
  }

  private void drawZones(Panel panel) {
    double[] along = map.outlineAlongMetres();
    double[] kilometres = Arrays.stream(along).map(metres -> metres / 1e3).toArray();
    for (int signed = -SensitivityMap.ZONES; signed <= SensitivityMap.ZONES; signed++) {
      int zone = signed;
      double[] edge =
          Arrays.stream(along)
              .map(metres -> Math.signum(zone) * map.zoneEdgeMetres(Math.abs(zone), metres) / 1e3)
              .toArray();
      if (Math.abs(zone) == 1) {
        panel
            .line(zone > 0 ? "first Fresnel zone" : "left", kilometres, edge, Color.BLACK, 1.2f)
            .setShowInLegend(zone > 0);
      } else if (zone != 0) {
        panel
            .line(
                zone == 2 ? "second and third" : "zone " + zone, kilometres, edge, Color.GRAY, 0.7f)
            .setShowInLegend(zone == 2);
      }
    }
  }

  private static Panel colourBar(String quantity, double limit, int height, boolean titled) {
    Panel bar = new Panel(BAR_PIXELS, height, titled ? " " : "", "", quantity);
    bar.limits(0, 1, -limit, limit);
    bar.chart
        .getStyler()
        .setXAxisTickLabelsColor(Palette.CLEAR)
        .setXAxisTickMarksColor(Palette.CLEAR)
        .setPlotGridLinesVisible(false)
        .setPlotTicksMarksVisible(false);

    bar.line("none", new double[] {0, 1}, new double[] {-limit, limit}, Palette.CLEAR, 1);
    BufferedImage image = new BufferedImage(1, BAR_STEPS, BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < BAR_STEPS; y++) {
      image.setRGB(0, y, Palette.diverging(1 - (2.0 * y + 1) / BAR_STEPS).getRGB());
    }
    bar.fill(image, 0, 1);
    return bar;
  }
}
