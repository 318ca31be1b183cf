package io.cornu.harness.validation.figures;

import io.cornu.fixed.Fresnel;
import io.cornu.harness.io.chart.Palette;
import io.cornu.harness.io.chart.Panel;
import io.cornu.harness.io.chart.Picture;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.FresnelIntegrals;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The Cornu spiral with the paper's construction, and the core's error along it. */
final class SpiralFigure {
  private static final double V1 = 0.4;
  private static final double V2 = 1.1;
  private static final double ADVANCE_DEGREES = 30;

  private SpiralFigure() {}

  static Picture draw() {
    Panel panel =
        new Panel(
            820,
            850,
            "Figure 2. The Cornu spiral: a strip from v₁ = 0.4 to v₂ = 1.1 advances by 30°",
            "C(v)",
            "S(v)");
    panel.limits(-0.85, 1.05, -0.95, 0.95);
    panel
        .chart
        .getStyler()
        .setMarkerSize(5)
        .setAnnotationTextFont(panel.chart.getStyler().getChartTitleFont());
    List<Complex> exact =
        Arrays.stream(PaperFigures.grid(-7, 7, 6000)).mapToObj(SpiralFigure::exact).toList();
    List<Complex> dots =
        Arrays.stream(PaperFigures.grid(-3, 3, 120)).mapToObj(SpiralFigure::core).toList();
    panel.line("reference", cs(exact), ss(exact), Palette.SKY, 1.3f);
    panel.points("core", cs(dots), ss(dots), Palette.VERMILION, SeriesMarkers.CIRCLE);
    Complex start = exact(Double.NEGATIVE_INFINITY);
    Complex end = exact(Double.POSITIVE_INFINITY);
    // The spiral's angle is a lag, so an advance turns the chord clockwise.
    Complex turned =
        exact(V1).plus(exact(V2).minus(exact(V1)).times(Complex.ofChange(0, -ADVANCE_DEGREES)));
    Complex moved = end.plus(turned.minus(exact(V2)));
    List<Complex> chords = List.of(start, exact(V1), turned, moved);
    panel.dashed(
        "undisturbed J₀J", cs(List.of(start, end)), ss(List.of(start, end)), Color.BLACK, 1.5f);
    panel.line(
        "disturbed J₀J′", cs(List.of(start, moved)), ss(List.of(start, moved)), Color.BLACK, 2.2f);
    panel.line("chords", cs(chords), ss(chords), Palette.GREEN, 2);
    List<Complex> before = List.of(exact(V1), exact(V2), end);
    panel.dashed("before", cs(before), ss(before), Palette.GREEN, 1.2f).setShowInLegend(false);
    label(panel, "J₀", start, -0.13, -0.1);
    label(panel, "J", end, -0.02, 0.01);
    label(panel, "J′", moved, -0.01, 0.035);
    label(panel, "v₁", exact(V1), 0.01, -0.05);
    label(panel, "v₂", exact(V2), 0.05, 0.01);
    label(panel, "v₂′", turned, 0.04, 0.02);
    return new Picture().row(panel.withLegend());
  }

  static Picture drawError() {
    double[] v =
        Arrays.stream(PaperFigures.grid(-2, 3, 5000))
            .map(exponent -> Math.pow(10, exponent))
            .toArray();
    List<Complex> errors =
        Arrays.stream(v)
            .mapToObj(at -> core(at).minus(exact(Math.rint(at * 0x1p31) / 0x1p31)).times(1e6))
            .toList();
    Panel cosine =
        new Panel(
            Picture.WIDTH_PIXELS,
            300,
            "The core's error in the Fresnel integrals; the promised bound is 10 millionths",
            "",
            "Error of C (millionths)");
    Panel sine =
        new Panel(Picture.WIDTH_PIXELS, 300, "", "Fresnel variable v", "Error of S (millionths)");
    cosine.line("C", v, cs(errors), Palette.BLUE, 0.7f);
    sine.line("S", v, ss(errors), Palette.VERMILION, 0.7f);
    List.of(cosine, sine)
        .forEach(
            panel ->
                panel
                    .chart
                    .getStyler()
                    .setXAxisLogarithmic(true)
                    .setYAxisMin(-4.0)
                    .setYAxisMax(4.0));
    return new Picture().row(cosine).row(sine);
  }

  private static void label(Panel panel, String text, Complex at, double right, double up) {
    panel.chart.addAnnotation(
        new AnnotationText(text, at.real() + right, at.imaginary() + up, false));
  }

  /** C + iS, as the paper draws it. */
  private static Complex exact(double v) {
    Complex w = FresnelIntegrals.w(v);
    return new Complex(w.real(), -w.imaginary());
  }

  private static Complex core(double v) {
    long pair = Fresnel.integrals(Math.round(v * 0x1p31));
    return new Complex(Fresnel.cosineQ30(pair) / 0x1p30, Fresnel.sineQ30(pair) / 0x1p30);
  }

  private static double[] cs(List<Complex> points) {
    return points.stream().mapToDouble(Complex::real).toArray();
  }

  private static double[] ss(List<Complex> points) {
    return points.stream().mapToDouble(Complex::imaginary).toArray();
  }
}
