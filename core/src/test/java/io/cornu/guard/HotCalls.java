package io.cornu.guard;

import static io.cornu.guard.Inputs.patch;
import static io.cornu.guard.Inputs.path;
import static io.cornu.guard.Inputs.placedPath;
import static io.cornu.guard.Inputs.screen;
import static io.cornu.guard.Inputs.table;
import static io.cornu.guard.Inputs.tablePath;

import io.cornu.fixed.Fresnel;
import io.cornu.fixed.SelfTest;
import io.cornu.guard.Inputs.Question;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Slab;
import io.cornu.propagation.Sunlight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Every call that must not allocate, over the whole range of its inputs. */
public final class HotCalls implements Supplier<List<Call>> {
  private final List<Call> calls = new ArrayList<>();

  @Override
  public List<Call> get() {
    addStrips();
    addPaths();
    addPatches();
    addWaveguide();
    addNight();
    calls.addAll(MonitorCalls.all());
    add("SelfTest.run", 1, in -> SelfTest::run);
    return calls;
  }

  private void addStrips() {
    add(
        "Fresnel.integrals",
        200,
        in ->
            with(
                in.anyInt(),
                in.between(0, 32),
                (v, shift) -> () -> Fresnel.integrals((long) v << shift)));
    addOnScreen(
        "predictStrip",
        500,
        (in, screen) -> {
          int[] x = Inputs.strip(in);
          Perturbation result = new Perturbation();
          return () -> screen.predictStrip(x[0], x[1], x[2]++, x[3], result);
        });
    addOnScreen(
        "predictStripBetween",
        500,
        (in, screen) -> {
          int[] x = Inputs.strip(in);
          Perturbation result = new Perturbation();
          return () -> screen.predictStripBetween(x[0], x[0] + x[1], x[2], x[3], result);
        });
    addOnScreen(
        "predictProfile of 3",
        200,
        (in, screen) -> {
          int[] edges = {-in.logBetween(1, 1 << 26), 0, 0, in.logBetween(1, 1 << 26)};
          int[] phases = {in.anyInt(), in.anyInt(), in.anyInt()};
          int[] losses = {in.logBetween(1, 1 << 28), 1, in.logBetween(1, 1 << 28)};
          Perturbation result = new Perturbation();
          return () -> screen.predictProfile(edges, phases, losses, 3, result);
        });
    addOnScreen(
        "predictStrips of 3",
        200,
        (in, screen) -> {
          int[] x = Inputs.strip(in);
          int[][] rows = new int[7][];
          Arrays.setAll(rows, i -> new int[] {x[i % 4], x[i % 4], x[i % 4]});
          return () ->
              screen.predictStrips(
                  rows[0], rows[1], rows[2], rows[3], 3, rows[4], rows[5], rows[6]);
        });
  }

  private void addPaths() {
    add(
        "moveTo",
        200,
        in ->
            with(
                path(in),
                in.logBetween(1, 20000000),
                (path, along) -> {
                  Screen screen = new Screen(path, 1);
                  return () -> screen.moveTo(along);
                }));
    add(
        "locate",
        200,
        in -> {
          int[] at = {in.between(-90000000, 90000000), in.between(-360000000, 360000000)};
          return with(
              placedPath(in), new Place(), (path, place) -> () -> path.locate(at[0], at[1], place));
        });
    add(
        "HeightChange.predict",
        100,
        in -> {
          int[] x = {in.between(40000, 120000), in.between(-60000, 60000)};
          return with(
              path(in),
              new Perturbation(),
              (path, result) -> () -> HeightChange.predict(path, x[0], x[1], result));
        });
    add(
        "HeightChange.dropMetres",
        100,
        in -> {
          int[] x = {in.between(40000, 120000), in.anyInt()};
          Path path = path(in);
          return () -> HeightChange.dropMetres(path, x[0], x[1]);
        });
    add(
        "matches",
        100,
        in ->
            with(
                new Perturbation(),
                new int[] {in.anyInt(), in.anyInt(), in.anyInt(), in.anyInt()},
                (result, x) -> () -> result.matches(x[0], x[1], x[2], x[3])));
    add(
        "Sunlight.at",
        100,
        in ->
            with(
                new Sunlight(placedPath(in)),
                1000L * in.anyInt(),
                (sun, millis) -> () -> sun.at(millis)));
  }

  private void addPatches() {
    add(
        "setDepth",
        200,
        in -> {
          int[] x = {
            in.logBetween(1000, 5000000), in.between(40000, 120000), in.between(-500, 500)
          };
          return with(
              path(in),
              patch(in),
              (path, patch) -> () -> patch.setDepth(path, x[0], x[1], x[1] * x[2] / 1000, 0));
        });
    add(
        "predictPatch",
        150,
        in -> {
          Path path = path(in);
          Screen screen = screen(in, path);
          Patch patch = patch(in);
          int[] x = {
            in.logBetween(1000, 5000000), in.between(0, 200000000), in.logBetween(1, 9000000)
          };
          int depthMetres = in.between(-20000, 20000);
          if (in.either()) {
            patch.setDepth(path, x[0], 40000, depthMetres, x[1]);
          } else {
            patch.setRayPhase(x[0], depthMetres * 72000, x[1]);
          }
          Perturbation result = new Perturbation();
          return () -> screen.predictPatch(patch, x[2], result);
        });
    add(
        "explain",
        12,
        in ->
            with(
                new Explainer(patch(in)),
                new Question(in),
                (explainer, question) -> () -> question.explain(explainer)));
    add(
        "Explainer.begin",
        100,
        in ->
            with(
                new Explainer(patch(in)),
                new Question(in),
                (explainer, question) -> () -> question.begin(explainer)));
    calls.add(new Call("Explainer.resume, one step", 12, 2500, in -> slices(in, 0)));
    calls.add(
        new Call("Explainer.resume, with a budget of 500,000", 12, 20, in -> slices(in, 500000)));
  }

  private void addWaveguide() {

    add(
        "predictFlare",
        200,
        in -> {
          int[] x = {in.between(56000, 78000), in.between(250000, 650000)};
          return with(
              table(),
              new Perturbation(),
              (table, result) -> () -> table.predictFlare(x[0], x[1], result));
        });
    add(
        "FlareFit.fit",
        30,
        in -> {
          int missing = in.between(0, 2);
          int amplitude = missing == 0 ? FlareFit.NO_VALUE : in.between(-15000000, 15000000);
          int phase = missing == 2 ? FlareFit.NO_VALUE : in.between(-100000000, 400000000);
          FlareFit fit = new FlareFit(table());
          return () -> fit.fit(amplitude, phase);
        });
    add(
        "Slab.predict, 500 km",
        20,
        in -> {
          int[] x = {in.between(0, 5000000), in.between(0, 10000)};
          return with(
              new Slab(table()),
              new Perturbation(),
              (slab, result) -> () -> slab.predict(x[0], 500000, x[1], result));
        });
    add(
        "predictPatch, cosine of 150 km in a table",
        6,
        in -> {
          Patch patch = Patch.cosine(table());
          patch.setDepth(tablePath(), 150000, 74000, in.between(0, 10000), 0);
          Screen screen = screen(in, tablePath());
          return with(
              in.logBetween(1, 9000000),
              new Perturbation(),
              (offset, result) -> () -> screen.predictPatch(patch, offset, result));
        });
  }

  private void addNight() {
    add(
        "predictPatch from a ray table",
        30,
        in -> {
          Patch patch = Inputs.nightPatch();
          patch.setDepth(in.between(-2000, 8000), in.logBetween(1000, 50000000));
          Screen screen = screen(in, Inputs.nightPath());
          return with(
              in.logBetween(1, 9000000),
              new Perturbation(),
              (offset, result) -> () -> screen.predictPatch(patch, offset, result));
        });
    add(
        "leastDepthMetres, 150 km across",
        10,
        in -> {
          int echo = in.logBetween(1000, 3000000);
          return with(
              Inputs.nightPatch(),
              screen(in, Inputs.nightPath()),
              (patch, screen) -> () -> patch.leastDepthMetres(screen, 150000, echo));
        });
  }

  private static Runnable slices(Draw in, int budgetBytecodes) {
    Explainer explainer = new Explainer(patch(in));
    new Question(in).begin(explainer);
    return () -> explainer.resume(budgetBytecodes);
  }

  private void add(String name, int trials, Function<Draw, Runnable> setUp) {
    calls.add(new Call(name, trials, 1, setUp));
  }

  private void addOnScreen(String name, int trials, BiFunction<Draw, Screen, Runnable> setUp) {
    add(name, trials, in -> setUp.apply(in, screen(in, path(in))));
  }

  private static <A, B> Runnable with(A first, B second, BiFunction<A, B, Runnable> call) {
    return call.apply(first, second);
  }
}
