package io.cornu.harness.model.prediction;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.propagation.Validity;
import io.cornu.tables.waveguide.Profile;
import io.cornu.tables.waveguide.TableHeader;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** One prediction for a person, with what is needed to believe it. */
public final class PredictionText {
  public static final String WHY_A_RANGE =
      "Nobody knows tonight's quiet height, so these are the median and the range of seven nights, with h′ from 82 to 88 km.";

  private final StringBuilder text = new StringBuilder();

  private PredictionText() {}

  public static String of(Scenario question, Prediction answer) {
    PredictionText page = new PredictionText();
    Route route = question.route();
    page.line(
        "amplitude",
        String.format(Locale.ROOT, "%+.4f dB", answer.amplitudeDecibels())
            + range(answer, Prediction::amplitudeMicrodecibels, "%+.2f")
            + (question.disturbance() instanceof Disturbance.Uniform
                ? "  (not predicted: the paper's formula knows no amplitude)"
                : ""));
    page.line(
        "phase",
        String.format(Locale.ROOT, "%+.2f°", answer.phaseDegrees())
            + range(answer, Prediction::phaseMicrodegrees, "%+.1f")
            + "  (an advance is positive)");
    if (!answer.nights().isEmpty()) {
      page.line(
          "echo",
          String.format(
                  Locale.ROOT,
                  "%.3f of the direct wave",
                  answer.range(Prediction::echoMillionths).median() / 1e6)
              + range(answer, Prediction::echoMillionths, "%.3f"));
    }
    page.line(
        "validity",
        Validity.name(answer.validity())
            + caution(answer.validity())
            + (answer.byFormula() ? ", but " + PredictionRow.FORMULA_CAVEAT : ""));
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
    return page.text + (answer.nights().size() > 1 ? WHY_A_RANGE + "\n" : "");
  }

  private static String range(
      Prediction answer, ToIntFunction<Prediction> millionths, String format) {
    return answer.nights().size() < 2
        ? ""
        : String.format(
            Locale.ROOT,
            ", from " + format + " to " + format,
            answer.range(millionths).min() / 1e6,
            answer.range(millionths).max() / 1e6);
  }

  /** What must be said once of a table or a picture of such predictions. */
  public static Optional<String> remark(Prediction answer) {
    return answer.byFormula()
        ? Optional.of(PredictionRow.FORMULA_CAVEAT)
        : Optional.of(WHY_A_RANGE).filter(unused -> answer.nights().size() > 1);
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
      return "the daytime waveguide, against " + quiet(guided.table());
    }
    if (disturbance instanceof Disturbance.RayPatch patch) {
      return "a Gaussian patch in the waveguide, against "
          + (patch.tables().size() > 1 ? "seven quiet nights" : quiet(patch.tables().get(0)));
    }
    return disturbance.isByFormula()
        ? "the paper's height formula: an order of magnitude; use --night, or by day --model waveguide"
        : "the paper's, with one mode";
  }

  private static String quiet(SolvedPath table) {
    Profile quiet = TableHeader.read(table.bytes()).quiet();
    return "a quiet h′ of %s km and β of %s/km"
        .formatted(Values.brief(quiet.hprimeKm()), Values.brief(quiet.betaPerKm()));
  }

  private void line(String label, String value) {
    text.append("%-14s%s".formatted(label, value)).append('\n');
  }
}
