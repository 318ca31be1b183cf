package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.propagation.Path;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.PathSolver;
import io.cornu.tables.waveguide.RayRecipe;
import io.cornu.tables.waveguide.RaySolver;
import io.cornu.tables.waveguide.TableKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Supplies path tables and ray tables: from a named file, from the cache, or newly solved. */
public final class TableStore {
  private static final int MAX_KEPT = 16;

  private final Messages messages;
  private final TableFiles files = new TableFiles();
  private final PathSolver pathSolver = new PathSolver();
  private final RaySolver raySolver = new RaySolver();
  private final Map<Record, SolvedPath> recent = new HashMap<>();

  public TableStore(Messages messages) {
    this.messages = messages;
  }

  /** The path that the inputs give; if they give none, that of the table which they name. */
  public Route route(Inputs in) {
    return files.route(in);
  }

  /** Refuses wrong options at once, for a command that may need no table until much later. */
  public void check(Inputs in) {
    if (in.has("path-table")) {
      files.read(in, TableKind.PATH);
    }
    Guides.check(in);
  }

  /** The path table for a path, which the core is sure to accept. */
  public SolvedPath of(Inputs in, Route route) {
    if (in.has("path-table")) {
      return named(in, route, TableKind.PATH, Kernel::table);
    }
    PathRecipe recipe = solving(in, () -> Guides.recipe(in, route, messages));
    return cached(TableKind.PATH, recipe, () -> fresh(in, recipe));
  }

  /** The ray table that the inputs name, or else one for each of these quiet ionospheres. */
  List<SolvedPath> rays(Inputs in, Route route, Supplier<List<RayRecipe>> wanted) {
    if (in.has("ray-table")) {
      return List.of(named(in, route, TableKind.RAYS, Kernel::rayTable));
    }
    List<RayRecipe> recipes = solving(in, wanted);
    return IntStream.range(0, recipes.size())
        .mapToObj(
            i ->
                cached(
                    TableKind.RAYS,
                    recipes.get(i),
                    () ->
                        solve(
                            in,
                            recipes.size() == 1
                                ? "the waveguide"
                                : "night " + (i + 1) + " of " + recipes.size(),
                            progress -> raySolver.solve(recipes.get(i), progress))))
        .toList();
  }

  /** A path table without the cache, for one that will be shipped. */
  public byte[] fresh(Inputs in, Route route) {
    return fresh(in, solving(in, () -> Guides.recipe(in, route, messages)));
  }

  private byte[] fresh(Inputs in, PathRecipe recipe) {
    return solve(in, "the waveguide", progress -> pathSolver.solve(recipe, progress));
  }

  /** The same for a ray table. */
  public byte[] freshRays(Inputs in, Route route) {
    RayRecipe recipe = solving(in, () -> RayPatches.shipped(in, route, messages));
    return solve(in, "the waveguide", progress -> raySolver.solve(recipe, progress));
  }

  Messages messages() {
    return messages;
  }

  private SolvedPath named(
      Inputs in, Route route, TableKind kind, BiConsumer<Path, SolvedPath> loader) {
    SolvedPath table = new SolvedPath(files.read(in, kind));
    try {
      loader.accept(Kernel.path(route), table);
      return table;
    } catch (IllegalArgumentException e) {
      throw in.problem(
          in.text(TableFiles.option(kind)) + " is for another path: " + kind.recipe(table.bytes()));
    }
  }

  private SolvedPath cached(TableKind kind, Record recipe, Supplier<byte[]> solver) {
    if (recent.size() > MAX_KEPT) {
      recent.clear();
    }
    return recent.computeIfAbsent(
        recipe,
        unused ->
            new SolvedPath(
                TableCache.find(kind, recipe).orElseGet(() -> keep(kind, solver.get()))));
  }

  private byte[] keep(TableKind kind, byte[] table) {
    if (!TableCache.keep(kind, table)) {
      messages.once(kind.word + " tables cannot be cached, so each run makes its own");
    }
    return table;
  }

  private byte[] solve(Inputs in, String what, Function<IntConsumer, byte[]> solver) {
    try {
      return solving(
          in,
          () ->
              solver.apply(
                  percent -> messages.progress(() -> "solving " + what + ": " + percent + " %")));
    } finally {
      messages.eraseProgress();
    }
  }

  private static <T> T solving(Inputs in, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw in.problem("the waveguide cannot be solved: " + e.getMessage());
    }
  }
}
