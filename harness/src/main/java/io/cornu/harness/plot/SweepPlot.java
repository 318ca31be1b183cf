package io.cornu.harness.plot;

import io.cornu.harness.scenario.Prediction;
import io.cornu.propagation.Validity;
import java.util.Arrays;
import java.util.List;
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
    draw(
        amplitude,
        x,
        results.stream().mapToDouble(Prediction::amplitudeDecibels).toArray(),
        results);
    draw(phase, x, degrees, results);
    boolean doubtful = results.stream().anyMatch(result -> result.validity() != Validity.OK);
    return new Picture().row(amplitude).row(doubtful ? phase.withLegend() : phase);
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
