package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.PreparedDisturbance;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.RayTable;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Validity;
import io.cornu.tables.waveguide.RayRecipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The ways back through ray tables. */
final class RayExplanations {
  private static final int RIDGE_STEP_METRES = 5;
  private static final double MAX_SEARCHED_ACROSS_METRES = 5000e3;

  private final Inputs in;
  private final Path path;
  private final int alongMetres;
  private final int microdecibels;
  private final int microdegrees;
  private final int tolerancePercent;

  private RayExplanations(Inputs in, Route route) {
    this.in = in;
    path = Kernel.path(route);
    alongMetres = Places.betweenEndsMetres(in, path);
    microdecibels = Explanation.amplitude(in);
    microdegrees = Explanation.phase(in);
    tolerancePercent = Explanation.tolerancePercent(in);
  }

  static Explanation of(Inputs in, Route route, TableStore store) {
    RayPatches.check(in, route);
    RayExplanations question = new RayExplanations(in, route);
    if (RayPatches.isForNights(in, route)) {
      in.forbid("a night, whose depth comes from the echo's size alone", "tolerance-pct");
      return question.leastDepth(RayPatches.tables(in, route, store, 0, RayRecipe.DEEPEST_KM));
    }
    List<SolvedPath> tables =
        RayPatches.tables(in, route, store, RayRecipe.DEEPEST_KM, RayRecipe.DEEPEST_KM);
    double across = RayPatches.acrossMetres(in, tables);
    return Double.isInfinite(across)
        ? question.ridges(tables)
        : question.patches(tables.get(0), across);
  }

  private Explanation leastDepth(List<SolvedPath> tables) {
    int echo = Prediction.echoMillionths(microdecibels, microdegrees);
    LeastDepth depth =
        LeastDepth.of(path, tables, alongMetres, RayPatches.acrossMetres(in, tables), echo);
    List<String> remarks =
        new ArrayList<>(
            List.of(
                "This is the least drop that gives the echo's size, for a patch on the path. One beside it would be deeper."));
    if (tables.size() > 1) {
      remarks.add(PredictionText.WHY_A_RANGE);
    }
    if (depth.nights() < tables.size()) {
      remarks.add(
          "On %s of %s nights no drop of up to 8 km gives so large an echo. An empty depth lies beyond that."
              .formatted(tables.size() - depth.nights(), tables.size()));
    }
    Object[] row = {
      depth.medianKm(),
      depth.minKm(),
      depth.maxKm(),
      Values.micro(echo),
      Validity.name(depth.validity())
    };
    return new Explanation(
        List.of("depth_km", "depth_min_km", "depth_max_km", "echo_ratio", "validity"),
        Collections.singletonList(row),
        remarks);
  }

  private Explanation patches(SolvedPath solved, double acrossMetres) {
    if (acrossMetres > MAX_SEARCHED_ACROSS_METRES) {
      throw in.problem(
          in.label("radius-across-km")
              + " is over 5000, where offsets cannot be told apart; give inf");
    }
    RayTable table = Kernel.rayTable(path, solved);
    Explainer explainer = new Explainer(Patch.fromRayTable(table));
    int validity =
        explainer.explain(
            new Screen(path, alongMetres),
            Kernel.metres(acrossMetres),
            table.quietHprimeMetres(),
            microdecibels,
            microdegrees,
            tolerancePercent);
    int nearerEnd = Math.min(alongMetres, path.lengthMetres() - alongMetres);
    boolean atLimit =
        IntStream.range(0, explainer.count())
            .anyMatch(
                i ->
                    Explanation.isAtLimit(
                        explainer,
                        i,
                        explainer.depthMetres(i) < 0
                            ? -table.minDepthMetres()
                            : table.maxDepthMetres(),
                        nearerEnd));
    return Explanation.ofPatches(explainer, validity, depths(table), false, atLimit);
  }

  /** A ridge has no offset, so every depth is tried. */
  private Explanation ridges(List<SolvedPath> tables) {
    RayTable table = Kernel.rayTable(path, tables.get(0));
    record Trial(int depthMetres, Prediction answer, int residual) {}
    List<Trial> trials = new ArrayList<>();
    for (int depth = table.minDepthMetres();
        depth <= table.maxDepthMetres();
        depth += RIDGE_STEP_METRES) {
      Prediction answer =
          new PreparedDisturbance(
                  path, new Disturbance.RayPatch(tables, Double.POSITIVE_INFINITY, depth))
              .at(alongMetres, 0);
      trials.add(new Trial(depth, answer, answer.distanceMillionths(microdecibels, microdegrees)));
    }
    long allowed =
        (long) Prediction.echoMillionths(microdecibels, microdegrees) * tolerancePercent / 100;
    List<Object[]> rows =
        IntStream.range(0, trials.size())
            .filter(
                i ->
                    trials.get(i).residual <= allowed
                        && (i == 0 || trials.get(i - 1).residual > trials.get(i).residual)
                        && (i == trials.size() - 1
                            || trials.get(i + 1).residual >= trials.get(i).residual))
            .mapToObj(trials::get)
            .sorted(Comparator.comparingInt(trial -> Math.abs(trial.depthMetres)))
            .map(
                trial ->
                    new Object[] {
                      Values.kilometres(0),
                      Values.kilometres(trial.depthMetres),
                      Values.micro(trial.answer.phaseMicrodegrees()),
                      Values.micro(trial.residual),
                      Validity.name(trial.answer.validity()),
                      null
                    })
            .toList();
    return new Explanation(
        Explanation.PATCH_COLUMNS,
        rows,
        rows.isEmpty()
            ? List.of("Nothing fits: no ridge within " + depths(table) + " gives that change.")
            : List.of());
  }

  private static String depths(RayTable table) {
    return "the table's depths (%s to %s km)"
        .formatted(table.minDepthMetres() / 1000, table.maxDepthMetres() / 1000);
  }
}
