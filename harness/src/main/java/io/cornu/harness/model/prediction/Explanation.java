package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Validity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What could have caused an observed change.
 *
 * @param remarks what a person must know to read the rows
 */
public record Explanation(List<String> columns, List<Object[]> rows, List<String> remarks) {
  private static final double MAX_PHASE_DEGREES = 2000;
  private static final int GUIDED_DEPTH_METRES = 10000;
  static final List<String> PATCH_COLUMNS =
      List.of("offset_km", "depth_km", "ray_phase_deg", "residual", "validity", "caveat");
  private static final List<String> DROP_COLUMNS = List.of("height_drop_km", "caveat");
  private static final List<String> FLARE_COLUMNS =
      List.of(
          "height_drop_km",
          "hprime_km",
          "beta_per_km",
          "ambiguous",
          "hprime_min_km",
          "hprime_max_km",
          "beta_min_per_km",
          "beta_max_per_km",
          "validity");

  /** Asks the core, by the model and for the shape that the inputs name. */
  public static Explanation of(Inputs in, TableStore tables) {
    boolean guided = Guides.isChosen(in);
    Route route = tables.route(in);
    if (RayPatches.isNeeded(in, route)) {
      return RayExplanations.of(in, route, tables);
    }
    in.forbid("any patch but a gaussian one on a wholly dark path", "time-utc");
    Path path = Kernel.path(route);
    String word = in.choice("shape", "cosine", "gaussian", "uniform");
    if (guided) {
      in.forbid("model waveguide, which has --quiet-hprime-km", "height-km");
    }
    if (word.equals("uniform")) {
      in.forbid("shape uniform", "radius-km", "along-km", "tolerance-pct");
      return guided
          ? ofFlare(in, () -> Kernel.table(path, tables.of(in, route)))
          : ofDrop(in, path);
    }
    Screen screen = new Screen(path, Places.betweenEndsMetres(in, path));
    int radius = Kernel.metres(Disturbances.radiusMetres(in));
    int amplitude = amplitude(in);
    int phase = phase(in);
    int tolerance = tolerancePercent(in);
    PathTable table = guided ? Kernel.table(path, tables.of(in, route)) : null;
    Explainer explainer =
        new Explainer(
            guided
                ? Kernel.patch(Disturbances.shape(word), table)
                : Kernel.patch(Disturbances.shape(word)));
    int validity =
        explainer.explain(
            screen,
            radius,
            guided ? table.quietHprimeMetres() : Kernel.metres(Disturbances.heightMetres(in)),
            amplitude,
            phase,
            tolerance);
    if (validity == Validity.OUT_OF_RANGE) {
      throw in.problem("a path table can hold no patch for this path and frequency");
    }
    int along = Places.betweenEndsMetres(in, path);
    int deepest =
        guided ? GUIDED_DEPTH_METRES : deepestMetres(Kernel.metres(Disturbances.heightMetres(in)));
    boolean atLimit =
        IntStream.range(0, explainer.count())
            .anyMatch(
                i ->
                    isAtLimit(explainer, i, deepest, Math.min(along, path.lengthMetres() - along)));
    return ofPatches(
        explainer,
        validity,
        guided ? "the table's depths (to 10 km)" : "physical depths (to 30 km, or half the height)",
        !guided,
        atLimit);
  }

  /** How deep the search goes by the paper's model. */
  public static int deepestMetres(int heightMetres) {
    return Math.min(30000, heightMetres / 2);
  }

  /** Whether a candidate is the deepest or the furthest patch that the search tries. */
  public static boolean isAtLimit(
      Explainer explainer, int index, int deepestMetres, int nearerEndMetres) {
    return Math.abs(explainer.depthMetres(index)) >= 0.99 * deepestMetres
        || explainer.offsetMetres(index) >= 0.99 * nearerEndMetres / 2;
  }

  static Explanation ofPatches(
      Explainer explainer, int validity, String depths, boolean byFormula, boolean atLimit) {
    List<Object[]> rows =
        IntStream.range(0, explainer.count())
            .mapToObj(
                i ->
                    new Object[] {
                      Values.kilometres(explainer.offsetMetres(i)),
                      Values.kilometres(explainer.depthMetres(i)),
                      Values.micro(explainer.rayPhaseMicrodegrees(i)),
                      Values.micro(explainer.residualMillionths(i)),
                      Validity.name(validity),
                      byFormula ? PredictionRow.FORMULA_CAVEAT : null
                    })
            .toList();
    List<String> remarks = new ArrayList<>();
    if (!rows.isEmpty()) {
      remarks.add(
          "Each offset may be to the left or the right, and one path cannot choose among these Fresnel zones.");
      if (byFormula) {
        remarks.add(
            "Depths are by the paper's height formula: an order of magnitude. Use --night, or by day --model waveguide.");
      }
    }
    if (atLimit) {
      remarks.add(
          "A patch lies at the limit of the search, so the one that fits best may lie beyond.");
    }
    if (!explainer.isComplete()) {
      remarks.add("The search met its limit, so patches that are not listed may fit.");
    } else if (rows.isEmpty()) {
      remarks.add("Nothing fits: no such patch within " + depths + " gives that change.");
    }
    return new Explanation(PATCH_COLUMNS, rows, remarks);
  }

  private static Explanation ofDrop(Inputs in, Path path) {
    in.forbid("shape uniform, which by model paper explains the phase alone", "amplitude-db");
    int height = Kernel.metres(Disturbances.heightMetres(in));
    int drop = HeightChange.dropMetres(path, height, phase(in));
    return drop == HeightChange.NONE
        ? new Explanation(
            DROP_COLUMNS,
            List.of(),
            List.of("Nothing fits: no change within half the height gives that phase."))
        : new Explanation(
            DROP_COLUMNS,
            Collections.singletonList(
                new Object[] {Values.kilometres(drop), PredictionRow.FORMULA_CAVEAT}),
            List.of(
                "From a height of "
                    + Values.brief(height / 1e3)
                    + " km, by the paper's formula: an order of magnitude. By day, use --model waveguide."));
  }

  private static Explanation ofFlare(Inputs in, Supplier<PathTable> solved) {
    in.require("amplitude-db", "phase-deg");
    int amplitude = in.has("amplitude-db") ? amplitude(in) : FlareFit.NO_VALUE;
    int phase = in.has("phase-deg") ? phase(in) : FlareFit.NO_VALUE;
    PathTable table = solved.get();
    FlareFit fit = new FlareFit(table);
    int validity = fit.fit(amplitude, phase);
    if (validity == Validity.OUT_OF_RANGE) {
      return new Explanation(
          FLARE_COLUMNS,
          List.of(),
          List.of(
              "Nothing fits: no plausible change of h', from 56 to 78 km, gives that."
                  + (phase == FlareFit.NO_VALUE
                      ? ""
                      : " A phase needs its whole turns; try it alone.")));
    }
    Object[] row = {
      Values.kilometres(table.quietHprimeMetres() - fit.hprimeMetres()),
      Values.kilometres(fit.hprimeMetres()),
      beta(fit.betaMillionths()),
      fit.isAmbiguous() ? "yes" : "no",
      Values.kilometres(fit.lowestHprimeMetres()),
      Values.kilometres(fit.highestHprimeMetres()),
      beta(fit.lowestBetaMillionths()),
      beta(fit.highestBetaMillionths()),
      Validity.name(validity)
    };
    return new Explanation(
        FLARE_COLUMNS,
        Collections.singletonList(row),
        List.of(
            (fit.isAmbiguous() ? "The answer is ambiguous: trust the range, not the point. " : "")
                + "The range holds what fits within about 0.6 dB and 6 degrees."));
  }

  /** To the thousandth that the search can tell. */
  public static BigDecimal beta(int millionths) {
    return Values.rounded(millionths / 1e6, 3);
  }

  static int tolerancePercent(Inputs in) {
    return (int) in.number("tolerance-pct", 0, 50, 2);
  }

  static int amplitude(Inputs in) {
    return Kernel.micro(in.number("amplitude-db", -100, 20));
  }

  static int phase(Inputs in) {
    return Kernel.micro(in.number("phase-deg", -MAX_PHASE_DEGREES, MAX_PHASE_DEGREES));
  }
}
