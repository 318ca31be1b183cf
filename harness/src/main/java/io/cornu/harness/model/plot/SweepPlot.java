package io.cornu.harness.model.plot;

import io.cornu.harness.io.chart.Palette;
import io.cornu.harness.io.chart.Panel;
import io.cornu.harness.io.chart.Picture;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.propagation.Validity;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Amplitude and phase against one option. A thin line marks where the model's validity is not ok.
 */
public final class SweepPlot {
  private SweepPlot() {}

  public static Picture of(String xTitle, double[] x, List<Prediction> results) {
    Panel amplitude =
        new Panel(
            Picture.WIDTH_PIXELS, 310, "Predicted change of the signal", "", "Amplitude (dB)");
    Panel phase = new Panel(Picture.WIDTH_PIXELS, 330, "", xTitle, "Phase advance (°)");
    double[] degrees = results.stream().mapToDouble(Prediction::phaseDegrees).toArray();
    // Whole turns are added where the phase wraps, so that the curve stays one curve.
    for (int i = 1; i < degrees.length; i++) {
      degrees[i] += 360 * Math.rint((degrees[i - 1] - degrees[i]) / 360);
    }
    drawRange(amplitude, x, results, Prediction::amplitudeMicrodecibels);
    drawRange(phase, x, results, Prediction::phaseMicrodegrees);
    draw(
        amplitude,
        x,
        results.stream().mapToDouble(Prediction::amplitudeDecibels).toArray(),
        results);
    draw(phase, x, degrees, results);
    boolean needsKey =
        results.stream()
            .anyMatch(result -> result.validity() != Validity.OK || result.nights().size() > 1);
    return new Picture().row(amplitude).row(needsKey ? phase.withLegend() : phase);
  }

  private static void drawRange(
      Panel panel, double[] x, List<Prediction> results, ToIntFunction<Prediction> millionths) {
    if (results.stream().allMatch(result -> result.nights().size() > 1)) {
      List<Prediction.Range> ranges =
          results.stream().map(result -> result.range(millionths)).toList();
      panel.line(
          "range of seven nights",
          x,
          ranges.stream().mapToDouble(range -> range.min() / 1e6).toArray(),
          Palette.GREY,
          1.2f);
      panel
          .line(
              "greatest",
              x,
              ranges.stream().mapToDouble(range -> range.max() / 1e6).toArray(),
              Palette.GREY,
              1.2f)
          .setShowInLegend(false);
    }
  }

  private static void draw(Panel panel, double[] x, double[] y, List<Prediction> results) {
    panel.line("outside the model's validity", x, y, Palette.VERMILION, 1.2f);
    double[] valid =
        IntStream.range(0, y.length)
            .mapToDouble(i -> results.get(i).validity() == Validity.OK ? y[i] : Double.NaN)
            .toArray();
    if (Arrays.stream(valid).anyMatch(Double::isFinite)) {
      panel.line("valid", x, valid, Palette.BLUE, 2.4f);
    }
  }
}
