package io.cornu.harness.prediction;

import io.cornu.harness.output.Values;
import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Prediction;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Scenario;
import io.cornu.propagation.Validity;
import io.cornu.tables.waveguide.PathLayout;
import io.cornu.tables.waveguide.Profile;
import java.util.Locale;

/** One prediction for a person, with what is needed to believe it. */
public final class PredictionText {
  private final StringBuilder text = new StringBuilder();

  private PredictionText() {}

  public static String of(Scenario question, Prediction answer) {
    PredictionText page = new PredictionText();
    Route route = question.route();
    page.line(
        "amplitude",
        String.format(Locale.ROOT, "%+.4f dB", answer.amplitudeDecibels())
            + (question.disturbance() instanceof Disturbance.Uniform
                ? "  (not predicted: the paper's formula knows no amplitude)"
                : ""));
    page.line(
        "phase",
        String.format(Locale.ROOT, "%+.2f°  (an advance is positive)", answer.phaseDegrees()));
    page.line("validity", Validity.name(answer.validity()) + caution(answer.validity()));
    page.line(
        "path length",
        "%s km at %s kHz, %s"
            .formatted(
                Values.kilometres(answer.lengthMetres()),
                Values.brief(route.frequencyHertz() / 1e3),
                route.flat() ? "flat earth" : "sphere"));
    page.line("model", model(question.disturbance()));
    if (question.disturbance() instanceof Disturbance.Slab) {
      page.line(
          "along path",
          Values.kilometres(Kernel.metres(question.alongMetres())) + " km from the transmitter");
    } else if (!question.disturbance().isEverywhere()) {
      int offset = Kernel.metres(question.offsetMetres());
      page.line(
          "along path",
          Values.kilometres(Kernel.metres(question.alongMetres())) + " km from the transmitter");
      page.line(
          "off path",
          Values.kilometres(offset)
              + " km"
              + (offset > 0 ? " (right)" : offset < 0 ? " (left)" : ""));
      page.line(
          "Fresnel zone",
          Values.kilometres(answer.zoneWidthMetres()) + " km wide there (the first)");
    }
    answer
        .rayPhaseMicrodegrees()
        .ifPresent(
            phase -> page.line("central ray", String.format(Locale.ROOT, "%+.2f°", phase / 1e6)));
    return page.text.toString();
  }

  static String caution(int validity) {
    return switch (validity) {
      case Validity.OUTSIDE_PATH -> ": the disturbance is not between the ends";
      case Validity.NEAR_END -> ": the patch covers an end of the path";
      case Validity.NEAR_ANTIPODE -> ": waves arrive from every side";
      case Validity.WIDE_ANGLE -> ": too far off the path for Fresnel's approximation";
      case Validity.DEEP_NULL -> ": so little signal is left that its phase means little";
      case Validity.NIGHT -> ": the path is not wholly sunlit, and the waveguide is the day's";
      case Validity.OVER_ICE -> ": expect errors of about 2.5 dB and 14 degrees";
      case Validity.UNCHECKED -> ": the waveguide has not been checked at this length or frequency";
      default -> "";
    };
  }

  private static String model(Disturbance disturbance) {
    if (disturbance instanceof Disturbance.Guided guided) {
      Profile quiet = PathLayout.recipe(guided.table().bytes()).quiet();
      return "the daytime waveguide, against a quiet h′ of "
          + Values.brief(quiet.hprimeKm())
          + " km and β of "
          + Values.brief(quiet.betaPerKm())
          + "/km";
    }
    return disturbance instanceof Disturbance.Uniform
            || disturbance instanceof Disturbance.DepthPatch
        ? "the paper's height formula: an order of magnitude; by day, use --model waveguide"
        : "the paper's, with one mode";
  }

  private void line(String label, String value) {
    text.append("%-14s%s".formatted(label, value)).append('\n');
  }
}
