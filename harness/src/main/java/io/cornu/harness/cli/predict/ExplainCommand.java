package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.AssumedPatchOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.input.Inputs;
import io.cornu.harness.output.Format;
import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.Values;
import io.cornu.harness.prediction.Disturbances;
import io.cornu.harness.prediction.Places;
import io.cornu.harness.prediction.Routes;
import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Kernel;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Path;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Validity;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu explain}. */
@Command(
    name = "explain",
    description = {
      "Lists the patches that would produce an observed change, shallowest first; or, with --shape uniform, the drop in height over the whole path.",
      "One path cannot tell left from right, and has a solution in each Fresnel zone."
    },
    footer = {
      "",
      "Examples:",
      "  cornu explain --length-km 5000 --freq-khz 24 --along-km 2000 --radius-km 150 --amplitude-db 0.01 --phase-deg 0.05",
      "  cornu explain --tx NAA --rx -23.185,-46.558 --shape uniform --phase-deg 97"
    })
public final class ExplainCommand extends ResultCommand {
  private static final double MAX_PHASE_DEGREES = 2000;

  @Mixin RouteOptions route;

  @Option(
      names = "--amplitude-db",
      paramLabel = "DB",
      description = "Observed change of amplitude, -100 to 20.")
  String amplitude;

  @Option(names = "--phase-deg", paramLabel = "DEG", description = "Observed advance of phase.")
  String phase;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "cosine (default), gaussian or uniform.")
  String shape;

  @Mixin AssumedPatchOptions assumed;

  @Option(
      names = "--tolerance-pct",
      paramLabel = "N",
      description =
          "Largest residual that fits, in percent of the observed change: 0 to 50. Default: 2.")
  int tolerancePercent;

  @Override
  public Integer call() throws IOException {
    Inputs in = options();
    Path path = Kernel.path(Routes.read(in));
    int height = Kernel.metres(Disturbances.heightMetres(in));
    int observed = Kernel.micro(in.number("phase-deg", -MAX_PHASE_DEGREES, MAX_PHASE_DEGREES));
    String word = in.choice("shape", "cosine", "gaussian", "uniform");
    if (word.equals("uniform")) {
      in.forbid(
          "shape uniform, which explains the phase alone",
          "radius-km",
          "along-km",
          "amplitude-db",
          "tolerance-pct");
      explainUniform(path, height, observed);
    } else {
      explainPatch(in, path, height, observed, Disturbances.shape(word));
    }
    return Status.DONE;
  }

  private void explainUniform(Path path, int heightMetres, int observedMicrodegrees)
      throws IOException {
    int drop = HeightChange.dropMetres(path, heightMetres, observedMicrodegrees);
    try (RowWriter out = table("height_drop_km")) {
      if (drop != HeightChange.NONE) {
        out.write(Values.kilometres(drop));
      }
    }
    remark(
        drop == HeightChange.NONE
            ? "Nothing fits: no change within half the height gives that phase."
            : "From a height of "
                + Values.brief(heightMetres / 1e3)
                + " km, by the first-mode formula, which tends to overstate a drop.");
  }

  private void explainPatch(
      Inputs in,
      Path path,
      int heightMetres,
      int observedMicrodegrees,
      Disturbance.Shape patchShape)
      throws IOException {
    Explainer explainer = new Explainer(Kernel.patch(patchShape));
    int validity =
        explainer.explain(
            new Screen(path, Places.betweenEndsMetres(in, path)),
            Kernel.metres(Disturbances.radiusMetres(in)),
            heightMetres,
            Kernel.micro(in.number("amplitude-db", -100, 20)),
            observedMicrodegrees,
            (int) in.number("tolerance-pct", 0, 50, 2));
    if (explainer.count() > 0 || format != Format.TEXT) {
      try (RowWriter out =
          table("offset_km", "depth_km", "ray_phase_deg", "residual", "validity")) {
        for (int i = 0; i < explainer.count(); i++) {
          out.write(
              Values.kilometres(explainer.offsetMetres(i)),
              Values.kilometres(explainer.depthMetres(i)),
              Values.micro(explainer.rayPhaseMicrodegrees(i)),
              Values.micro(explainer.residualMillionths(i)),
              Validity.name(validity));
        }
      }
    }
    remark(
        explainer.count() == 0
            ? "Nothing fits: no such patch within physical depths (to 30 km, or half the height) gives that change."
            : "Each offset may be to the left or the right, and one path cannot choose among these Fresnel zones.");
    if (!explainer.isComplete()) {
      remark("The search met its limit, so more patches may fit.");
    }
  }

  /** Part of the answer for a person, but kept out of CSV and JSON. */
  private void remark(String sentence) throws IOException {
    if (format == Format.TEXT) {
      println(sentence);
    } else {
      streams().note(sentence);
    }
  }
}
