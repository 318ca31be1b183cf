package io.cornu.harness.validation.comparison;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.Profile;
import io.cornu.tables.waveguide.RayRecipe;
import io.cornu.tables.waveguide.RaySolver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** Cases in three unlike ray tables, which are solved when first wanted. */
public final class RayScenarios {
  /** Two nights and a day. Each holds every drop and every rise. */
  private static final List<RayRecipe> RECIPES =
      List.of(
          recipe(new Guide(24000, 4, 81, 50, 60, 45), new Profile(82, 0.6), 5000000, 150000),
          recipe(new Guide(37500, 0.003, 15, 55, 75, 265), new Profile(81.3, 0.7), 2200000, 400000),
          recipe(new Guide(17000, 0.05, 15, 32, -15, 110), new Profile(72, 0.35), 9000000, 250000));

  private static final Map<RayRecipe, SolvedPath> TABLES = new ConcurrentHashMap<>();

  private RayScenarios() {}

  public static Scenario any(SplittableRandom random) {
    int across = (int) (20000 * Math.pow(75, random.nextDouble()));
    return patch(
        random.nextInt(RECIPES.size()),
        random.nextInt(1001),
        random.nextInt(-8000, 8001),
        across,
        random.nextInt(-across - 200000, across + 200000));
  }

  /**
   * The tables are numbered from 0 to 2. The first and the last 100 km of the path are left out.
   */
  public static Scenario patch(
      int number, int alongPermille, int depthMetres, double acrossMetres, int offsetMetres) {
    RayRecipe recipe = RECIPES.get(number);
    SolvedPath table =
        TABLES.computeIfAbsent(
            recipe, unused -> new SolvedPath(new RaySolver().solve(recipe, percent -> {})));
    return new Scenario(
        Route.ofLength(recipe.lengthMetres(), recipe.guide().frequencyHertz(), false),
        100000 + (recipe.lengthMetres() - 200000) / 1e3 * alongPermille,
        offsetMetres,
        new Disturbance.RayPatch(List.of(table), acrossMetres, depthMetres));
  }

  private static RayRecipe recipe(Guide guide, Profile quiet, int lengthMetres, int radiusMetres) {
    return new RayRecipe(guide, quiet, lengthMetres, Optional.empty(), radiusMetres, 8, 8);
  }
}
