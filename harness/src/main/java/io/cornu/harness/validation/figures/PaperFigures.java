package io.cornu.harness.validation.figures;

import io.cornu.harness.io.chart.Palette;
import io.cornu.harness.io.chart.Panel;
import io.cornu.harness.io.chart.Picture;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.reference.Rays;
import io.cornu.harness.validation.reference.Reference;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The paper's figures and table, with the core's results as dots on the reference's curves. */
public final class PaperFigures {
  private static final Route ROUTE =
      Route.ofLength(10000e3, Route.LIGHT_METRES_PER_SECOND / 20e3, true);
  private static final double ALONG_METRES = 5000e3;
  private static final double SIGMA_METRES = new Geometry(ROUTE).sigmaMetres(ALONG_METRES);
  private static final double RAY_DEGREES = 30;
  private static final String SETTING = " (a = b = 5000 km, λ = 20 km, φ = 30°)";
  private static final double[] TABLE_KILOMETRES = {0, 80, 160, 240, 320, 400};
  private static final double[] TABLE_DEGREES = {26.2, 25.5, 17.7, 11.4, 4.4, 0};
  private static final int CURVE_POINTS = 1000;
  private static final int DOTS = 60;

  private final List<Comparison> comparisons = new ArrayList<>();

  /** One of the core's dots, beside the reference's value there. */
  public record Comparison(
      String figure, String quantity, double x, double core, double reference) {}

  /** Every picture, by the name of its file. */
  public Map<String, Picture> draw() {
    Map<String, Picture> pictures = new LinkedHashMap<>();
    pictures.put("figure2", SpiralFigure.draw());
    pictures.put(
        "figure3",
        strips(
            "figure3",
            "Figure 3. A strip centred on the path",
            "Width of the strip, 2s (km); v = 1 is 158 km",
            1500,
            width ->
                new Scenario(
                    ROUTE, ALONG_METRES, 0, new Disturbance.Strip(1e3 * width, RAY_DEGREES, 0))));
    pictures.put(
        "figure4",
        strips(
            "figure4",
            "Figure 4. A strip 316 km wide moving off the path",
            "Offset of the strip's centre (km); v = 1 is 158 km",
            900,
            offset ->
                new Scenario(
                    ROUTE,
                    ALONG_METRES,
                    1e3 * offset,
                    new Disturbance.Strip(Math.rint(2 * SIGMA_METRES), RAY_DEGREES, 0))));
    pictures.put("table1", table());
    pictures.put("fresnel-error", SpiralFigure.drawError());
    return pictures;
  }

  public List<Comparison> comparisons() {
    return comparisons;
  }

  static double[] grid(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> from + (to - from) * i / steps)
        .toArray();
  }

  private Picture strips(
      String name, String title, String xTitle, double end, DoubleFunction<Scenario> at) {
    Panel amplitude = new Panel(Picture.WIDTH_PIXELS, 300, title + SETTING, "", "Amplitude (dB)");
    compare(
        amplitude,
        name,
        "amplitude_db",
        grid(0, end, DOTS),
        x -> Kernel.predict(at.apply(x)).amplitudeDecibels(),
        x -> Reference.ratio(at.apply(x)).decibels());
    Panel phase = new Panel(Picture.WIDTH_PIXELS, 340, "", xTitle, "Phase advance (°)");
    compare(
        phase,
        name,
        "phase_deg",
        grid(0, end, DOTS),
        x -> Kernel.predict(at.apply(x)).phaseDegrees(),
        x -> Reference.ratio(at.apply(x)).degrees());
    return new Picture().row(amplitude).row(phase.withLegend());
  }

  /**
   * One metre from an end the Fresnel zone is so narrow that the core's signal takes the ray's
   * phase.
   */
  private Picture table() {
    Disturbance.DepthPatch patch =
        new Disturbance.DepthPatch(Disturbance.Shape.COSINE, 400e3, 80e3, 20e3, 0);
    Rays rays = new Rays(ROUTE, patch);
    Panel panel =
        new Panel(
            Picture.WIDTH_PIXELS,
            480,
            "Table 1. A ray through a cosine patch 800 km across and 20 km deep (λ = 20 km)",
            "Distance from the centre (km)",
            "Phase advance of the ray (°)");
    compare(
        panel,
        "table1",
        "ray_phase_deg",
        grid(0, 400, 20),
        x -> Kernel.predict(new Scenario(ROUTE, 1, 1e3 * x, patch)).phaseDegrees(),
        x -> rays.phaseDegrees(1e3 * x));
    panel.chart.getStyler().setMarkerSize(9);
    panel.points(
        "the paper's table", TABLE_KILOMETRES, TABLE_DEGREES, Color.BLACK, SeriesMarkers.DIAMOND);
    return new Picture().row(panel.withLegend());
  }

  private void compare(
      Panel panel,
      String figure,
      String quantity,
      double[] dots,
      DoubleUnaryOperator core,
      DoubleUnaryOperator reference) {
    double[] curve = grid(dots[0], dots[dots.length - 1], CURVE_POINTS);
    panel.line(
        "reference", curve, Arrays.stream(curve).map(reference).toArray(), Palette.SKY, 2.5f);
    panel.points(
        "core",
        dots,
        Arrays.stream(dots).map(core).toArray(),
        Palette.VERMILION,
        SeriesMarkers.CIRCLE);
    Arrays.stream(dots)
        .forEach(
            x ->
                comparisons.add(
                    new Comparison(
                        figure, quantity, x, core.applyAsDouble(x), reference.applyAsDouble(x))));
  }
}
