package io.cornu.harness.validation.comparison;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.harness.validation.reference.GuideReference;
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

  private static final double NULL_COHERENCE = 0.3;
  private static final Map<PathRecipe, SolvedPath> TABLES = new HashMap<>();

  private final PathRecipe recipe;

  /** In one of the guides, which are numbered from 0 to 2. */
  public GuidedScenarios(int guide) {
    recipe = RECIPES.get(guide);
  }

  public static Scenario anyFlare(SplittableRandom random) {
    return any(random).flare(random.nextInt(56000, 78001), random.nextInt(250000, 650001));
  }

  public Scenario flare(int hprimeMetres, int betaMillionths) {
    return place(new Disturbance.Flare(table(), hprimeMetres, betaMillionths / 1e6), 500, 0);
  }

  public static Scenario anySlab(SplittableRandom random) {
    return any(random)
        .slab(
            random.nextInt(1001),
            random.nextInt(2000 >> random.nextInt(1, 7)),
            random.nextInt(10001));
  }

  /** Its place and its extent are in thousandths of the path. */
  public Scenario slab(int alongPermille, int extentPermille, int depthMetres) {
    return place(
        new Disturbance.Slab(table(), recipe.lengthMetres() / 1e3 * extentPermille, depthMetres),
        alongPermille,
        0);
  }

  public static Scenario anyPatch(SplittableRandom random) {
    Disturbance.Shape shape =
        random.nextBoolean() ? Disturbance.Shape.COSINE : Disturbance.Shape.GAUSSIAN;
    int radius = random.nextInt(20000, 1500000 >> random.nextInt(5));
    return any(random)
        .patch(
            shape,
            radius,
            random.nextInt(10001),
            random.nextInt(1001),
            random.nextInt(-radius - 200000, radius + 200000));
  }

  public Scenario patch(
      Disturbance.Shape shape,
      int radiusMetres,
      int depthMetres,
      int alongPermille,
      int offsetMetres) {
    return place(
        new Disturbance.GuidedPatch(table(), shape, radiusMetres, depthMetres),
        alongPermille,
        offsetMetres);
  }

  /**
   * Whether the core's bound is promised for a case: away from nulls, and for a patch from the ends
   * and from wide angles. The reference judges that, so the core cannot excuse its own faults.
   */
  public static boolean isPromised(Scenario scenario) {
    GuideReference guide =
        new GuideReference(((Disturbance.Guided) scenario.disturbance()).table());
    if (guide.coherence(guide.quietHprimeKm, guide.quietBetaPerKm) < NULL_COHERENCE) {
      return false;
    }
    if (scenario.disturbance() instanceof Disturbance.Flare flare) {
      return guide.coherence(flare.hprimeMetres() / 1e3, flare.betaPerKm()) >= NULL_COHERENCE;
    }
    double endMetres =
        Math.min(scenario.alongMetres(), 1e3 * guide.lengthKm - scenario.alongMetres());
    return !(scenario.disturbance() instanceof Disturbance.GuidedPatch patch)
        || (Math.abs(scenario.offsetMetres()) <= endMetres / 2
            && Math.hypot(endMetres, scenario.offsetMetres()) >= patch.radiusMetres());
  }

  private static GuidedScenarios any(SplittableRandom random) {
    return new GuidedScenarios(random.nextInt(RECIPES.size()));
  }

  /** The first and the last 100 km are left out. */
  private Scenario place(Disturbance disturbance, int alongPermille, int offsetMetres) {
    return new Scenario(
        Route.ofLength(recipe.lengthMetres(), recipe.guide().frequencyHertz(), false),
        100000 + (recipe.lengthMetres() - 200000) / 1e3 * alongPermille,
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
