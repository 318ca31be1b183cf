package io.cornu.harness.validation;

import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Scenario;
import io.cornu.harness.scenario.SolvedPath;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.PathSolver;
import io.cornu.tables.waveguide.Profile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** Draws cases in the waveguides of a few unlike paths, which are solved when first wanted. */
public final class GuidedScenarios {
  /**
   * Sea and dry land, each way across the field, short and long, and both ends of the checked band.
   */
  private static final List<PathRecipe> RECIPES =
      List.of(
          recipe(new Guide(24000, 4, 81, 50, 60, 45), new Profile(74, 0.3), 5000000),
          recipe(new Guide(14000, 0.003, 15, 32, -15, 265), new Profile(71.3, 0.43), 1300000),
          recipe(new Guide(37500, 0.05, 15, 55, 75, 110), new Profile(75.1, 0.37), 11000000));

  private static final Map<PathRecipe, SolvedPath> TABLES = new HashMap<>();

  private final SplittableRandom random;
  private final PathRecipe recipe;

  public GuidedScenarios(SplittableRandom random) {
    this.random = random;
    recipe = RECIPES.get(random.nextInt(RECIPES.size()));
  }

  public Scenario flare() {
    return place(
        new Disturbance.Flare(
            table(), random.nextInt(56000, 78001), random.nextInt(250000, 650001) / 1e6),
        0);
  }

  public Scenario slab() {
    return place(
        new Disturbance.Slab(
            table(),
            2.0 * random.nextInt(recipe.lengthMetres() >> random.nextInt(1, 7)),
            random.nextInt(10001)),
        0);
  }

  public Scenario patch() {
    Disturbance.Shape shape =
        random.nextBoolean() ? Disturbance.Shape.COSINE : Disturbance.Shape.GAUSSIAN;
    int radius = random.nextInt(20000, 1500000 >> random.nextInt(5));
    return place(
        new Disturbance.GuidedPatch(table(), shape, radius, random.nextInt(10001)),
        random.nextInt(-radius - 200000, radius + 200000));
  }

  private Scenario place(Disturbance disturbance, int offsetMetres) {
    return new Scenario(
        Route.ofLength(recipe.lengthMetres(), recipe.guide().frequencyHertz(), false),
        random.nextInt(100000, recipe.lengthMetres() - 100000),
        offsetMetres,
        disturbance);
  }

  private SolvedPath table() {
    synchronized (TABLES) {
      SolvedPath table = TABLES.get(recipe);
      if (table == null) {
        table = new SolvedPath(new PathSolver().solve(recipe, percent -> {}));
        TABLES.put(recipe, table);
      }
      return table;
    }
  }

  private static PathRecipe recipe(Guide guide, Profile quiet, int lengthMetres) {
    return new PathRecipe(guide, quiet, lengthMetres, Optional.empty(), false);
  }
}
