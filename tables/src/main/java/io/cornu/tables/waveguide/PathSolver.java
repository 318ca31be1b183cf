package io.cornu.tables.waveguide;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Makes path tables. It keeps the last guide's modes, which serve again for another length or
 * another quiet state. It belongs to one thread at a time.
 */
public final class PathSolver {
  private static final int GUIDES = FlareTable.NODES + PatchTable.DROPS + 1;

  private Guide guide;
  private Profile quiet;
  private ModeGrid grid;
  private List<List<ModeShape>> shapes;

  /**
   * The table's bytes.
   *
   * @param progress is told the percentage done, from several threads
   * @throws IllegalArgumentException if the guide carries no signal
   */
  public byte[] solve(PathRecipe recipe, IntConsumer progress) {
    AtomicInteger done = new AtomicInteger();
    Runnable step = () -> progress.accept(100 * done.incrementAndGet() / GUIDES);
    if (!recipe.guide().equals(guide)) {
      grid = new ModeGrid(recipe.guide(), step);
      guide = recipe.guide();
      quiet = null;
    }
    if (!recipe.quiet().equals(quiet)) {
      shapes = PatchTable.solve(guide, recipe.quiet(), step);
      quiet = recipe.quiet();
    }
    return PathLayout.assemble(
        recipe, new FlareTable(grid, recipe.lengthKm()), new PatchTable(shapes, recipe.lengthKm()));
  }
}
