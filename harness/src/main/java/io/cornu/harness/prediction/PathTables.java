package io.cornu.harness.prediction;

import io.cornu.harness.input.Inputs;
import io.cornu.harness.output.Messages;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.SolvedPath;
import io.cornu.tables.Encoding;
import io.cornu.tables.Firmware;
import io.cornu.tables.PathImage;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.waveguide.PathLayout;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.PathSolver;
import io.cornu.tables.waveguide.TableHeader;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Supplies path tables: from a named file, from the cache, or newly solved. */
public final class PathTables {
  private final Messages messages;
  private final PathSolver solver = new PathSolver();
  private final Map<String, byte[]> files = new HashMap<>();
  private PathRecipe lastRecipe;
  private SolvedPath last;

  public PathTables(Messages messages) {
    this.messages = messages;
  }

  /** The path that the inputs give; if they give none, that of the table which they name. */
  public Route route(Inputs in) {
    if (!in.has("path-table")
        || Routes.NAMES.stream().anyMatch(name -> in.has(name) && !name.startsWith("earth"))) {
      return Routes.read(in);
    }
    PathRecipe recipe = PathLayout.recipe(named(in));
    double hertz = recipe.guide().frequencyHertz();
    boolean flat = in.choice("earth", "sphere", "flat").equals("flat");
    in.forbid(in.label("path-table") + " alone", "earth-radius-km");
    return recipe
        .ends()
        .map(
            at ->
                new Route(
                    new Position(at.txLatitude(), at.txLongitude()),
                    new Position(at.rxLatitude(), at.rxLongitude()),
                    Double.NaN,
                    hertz,
                    flat,
                    Route.EARTH_RADIUS_METRES))
        .orElseGet(() -> Route.ofLength(recipe.lengthMetres(), hertz, flat));
  }

  /** Refuses wrong options at once, for a command that may need no table until much later. */
  public void check(Inputs in) {
    in.exclusive("path-table", Guides.RECIPE.toArray(String[]::new));
    if (in.has("path-table")) {
      named(in);
    }
    Guides.check(in);
  }

  /** The table for a path, which the core is sure to accept. */
  public SolvedPath of(Inputs in, Route route) {
    try {
      if (!in.has("path-table")) {
        return solved(Guides.recipe(in, route, messages));
      }
      in.exclusive("path-table", Guides.RECIPE.toArray(String[]::new));
      SolvedPath table = new SolvedPath(named(in));
      Kernel.table(Kernel.path(route), table);
      return table;
    } catch (IllegalArgumentException e) {
      throw in.problem(
          in.has("path-table")
              ? in.text("path-table") + " is for another path: " + PathLayout.recipe(named(in))
              : "the waveguide cannot be solved: " + e.getMessage());
    }
  }

  /** The same without the cache, for a table that will be shipped. */
  public byte[] fresh(Inputs in, Route route) {
    try {
      return solve(Guides.recipe(in, route, messages));
    } catch (IllegalArgumentException e) {
      throw in.problem("the waveguide cannot be solved: " + e.getMessage());
    }
  }

  private SolvedPath solved(PathRecipe recipe) {
    if (!recipe.equals(lastRecipe)) {
      last =
          new SolvedPath(
              TableCache.find(recipe)
                  .orElseGet(
                      () -> {
                        byte[] table = solve(recipe);
                        if (!TableCache.keep(recipe, table)) {
                          messages.once("path tables cannot be cached, so each run makes its own");
                        }
                        return table;
                      }));
      lastRecipe = recipe;
    }
    return last;
  }

  private byte[] solve(PathRecipe recipe) {
    try {
      return solver.solve(
          recipe, percent -> messages.progress(() -> "solving the waveguide: " + percent + " %"));
    } finally {
      messages.eraseProgress();
    }
  }

  private byte[] named(Inputs in) {
    return files.computeIfAbsent(
        in.text("path-table"),
        name -> {
          List<PathImage> tables;
          try {
            tables = Firmware.read(java.nio.file.Path.of(name)).pathImages();
          } catch (IOException e) {
            throw BadInputException.of(name, e);
          } catch (InvalidPathException e) {
            throw in.problem(in.label("path-table") + " is not a file name");
          }
          if (tables.size() != 1) {
            throw new BadInputException(
                name + ": holds " + tables.size() + " path tables, not one");
          }
          byte[] table = tables.get(0).encode(Encoding.BINARY, "");
          if (TableHeader.storedCrc(table) != TableHeader.computedCrc(table)) {
            throw new BadInputException(
                name + ": the path table is damaged: its checksum is wrong");
          }
          return table;
        });
  }
}
