package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.Profile;
import io.cornu.tables.waveguide.RayLayout;
import io.cornu.tables.waveguide.RayRecipe;
import io.cornu.tables.waveguide.TableHeader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides which patches take a ray table, and reads them. The user never chooses the kind of table.
 */
public final class RayPatches {
  public static final double USUAL_RADIUS_METRES = 150e3;

  // Nobody knows tonight's quiet height, so seven nights stand for it.
  private static final int LOWEST_NIGHT_KM = 82;
  private static final int MIDDLE_NIGHT_KM = 85;
  private static final int HIGHEST_NIGHT_KM = 88;

  /** What a ray table cannot describe. */
  private static final String[] OTHER_INPUTS = {
    "path-table",
    "hprime-km",
    "beta-per-km",
    "extent-km",
    "width-km",
    "height-km",
    "ray-phase-deg",
    "loss-db"
  };

  private RayPatches() {}

  /** Whether the inputs ask for what only a ray table holds. */
  static boolean isNeeded(Inputs in, Route route) {
    boolean rise =
        in.has("depth-km")
            && in.rawNumber("depth-km") < 0
            && !hasShape(in, "uniform")
            && !in.has("beta-per-km");
    return isForNights(in, route)
        || in.has("radius-across-km")
        || in.has("ray-table")
        || exceeds(in, "quiet-hprime-km", PathRecipe.HIGHEST_KM)
        || exceeds(in, "quiet-beta-per-km", PathRecipe.HIGHEST_BETA_PER_KM)
        || (rise && Guides.isChosen(in));
  }

  /**
   * Whether the answer is a night's. A dark time says so only for a patch that the seven nights
   * hold: any other is answered by day, and marked.
   */
  static boolean isForNights(Inputs in, Route route) {
    if (in.isSet("night")) {
      return true;
    }
    boolean held =
        in.has("time-utc")
            && route.hasEnds()
            && in.has("radius-km")
            && (!in.has("shape") || hasShape(in, "gaussian"))
            && (!in.has("model") || Guides.isChosen(in))
            && !exceeds(in, "depth-km", RayRecipe.DEEPEST_KM)
            && Stream.concat(
                    Stream.of(OTHER_INPUTS),
                    Stream.of("quiet-hprime-km", "quiet-beta-per-km", "ray-table"))
                .noneMatch(in::has);
    return held && SunTime.isDark(in, route);
  }

  static Disturbance.RayPatch read(Inputs in, Route route, TableStore store) {
    check(in, route);
    double depthKm = depthKm(in, route, store);
    int wholeKm = (int) Math.max(Math.ceil(Math.abs(depthKm)), 1);
    // Seven nights are slow to solve, so their tables hold every depth, for the next question too.
    int km = quiets(in, route).size() > 1 ? RayRecipe.DEEPEST_KM : wholeKm;
    boolean rises = depthKm < 0 || RayRecipe.mostDropKm(quiets(in, route).get(0)) == 0;
    acrossMetres(in, USUAL_RADIUS_METRES);
    List<SolvedPath> tables = tables(in, route, store, rises ? km : 0, rises ? 0 : km);
    return new Disturbance.RayPatch(tables, acrossMetres(in, tables), 1e3 * depthKm);
  }

  /** The seven nights' tables of drops, whatever the inputs say of the day's ionosphere. */
  public static List<SolvedPath> sevenNights(Inputs in, Route route, TableStore store) {
    return store.rays(
        in,
        route,
        () ->
            nights()
                .mapToObj(
                    km ->
                        recipe(
                            in,
                            route,
                            store.messages(),
                            new Profile(km, Guides.NIGHT_BETA_PER_KM),
                            0,
                            RayRecipe.DEEPEST_KM))
                .toList());
  }

  /** Refuses what a ray table cannot describe, with the reason. */
  static void check(Inputs in, Route route) {
    String reason = reason(in, route) + ", which takes a ray table";
    if (in.has("model") && !Guides.isChosen(in)) {
      throw in.problem("model paper cannot be used with " + reason);
    }
    if (in.has("shape") && !hasShape(in, "gaussian")) {
      throw in.problem(
          "shape "
              + BadInputException.quote(in.text("shape"))
              + " cannot be used with "
              + reason
              + ": only under a gaussian patch does every ray meet the same profile");
    }
    in.forbid(reason + " and a gaussian patch", OTHER_INPUTS);
    if (in.isSet("night") && in.has("ray-table")) {
      throw in.problem(
          in.label("night")
              + " cannot be used with "
              + in.label("ray-table")
              + ", which holds one night");
    }
  }

  /** Each table holds up to so much of a rise and of a drop. */
  static List<SolvedPath> tables(Inputs in, Route route, TableStore store, int riseKm, int dropKm) {
    if (!in.has("ray-table")) {
      in.require("radius-km");
      requireDarkness(in, route, quiets(in, route).get(0));
    }
    List<SolvedPath> tables =
        store.rays(
            in,
            route,
            () ->
                quiets(in, route).stream()
                    .map(
                        quiet ->
                            recipe(
                                in,
                                route,
                                store.messages(),
                                quiet,
                                Math.min(riseKm, RayRecipe.mostRiseKm(quiet)),
                                Math.min(dropKm, RayRecipe.mostDropKm(quiet))))
                    .toList());
    RayRecipe first = RayLayout.recipe(tables.get(0).bytes());
    if (in.has("radius-km")
        && Kernel.metres(Disturbances.radiusMetres(in)) != first.radiusMetres()) {
      throw in.problem(
          in.label("radius-km")
              + " is not the ray table's radius of "
              + Values.brief(first.radiusMetres() / 1e3)
              + " km");
    }
    requireDarkness(in, route, first.quiet());
    return tables;
  }

  /** Infinite for a ridge. */
  static double acrossMetres(Inputs in, List<SolvedPath> tables) {
    return acrossMetres(in, RayLayout.recipe(tables.get(0).bytes()).radiusMetres());
  }

  private static double acrossMetres(Inputs in, double otherwise) {
    return in.has("radius-across-km")
            && in.rawNumber("radius-across-km") == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : 1e3 * in.number("radius-across-km", 1, 50000, otherwise / 1e3);
  }

  /** Whether a table's ionosphere is higher than any day's. */
  static boolean isNights(SolvedPath table) {
    return TableHeader.read(table.bytes()).quiet().hprimeKm() > PathRecipe.HIGHEST_KM;
  }

  /** A table for firmware: by default for the middle night, with every drop and no rise. */
  static RayRecipe shipped(Inputs in, Route route, Messages messages) {
    Profile quiet = Guides.anyQuiet(in, MIDDLE_NIGHT_KM);
    int riseKm = (int) Math.ceil(in.number("max-rise-km", 0, RayRecipe.mostRiseKm(quiet), 0));
    int most = RayRecipe.mostDropKm(quiet);
    int dropKm = (int) Math.ceil(in.number("max-depth-km", riseKm == 0 ? 1 : 0, most, most));
    return recipe(in, route, messages, quiet, riseKm, dropKm);
  }

  private static double depthKm(Inputs in, Route route, TableStore store) {
    if (in.has("ray-table")) {
      RayRecipe stored = RayLayout.recipe(store.rays(in, route, List::of).get(0).bytes());
      return in.number("depth-km", -stored.riseKm(), stored.dropKm());
    }
    double km = in.number("depth-km", -RayRecipe.DEEPEST_KM, RayRecipe.DEEPEST_KM);
    for (Profile quiet : quiets(in, route)) {
      double reached = Math.rint(1e3 * (quiet.hprimeKm() - km)) / 1e3;
      if (reached < RayRecipe.LOWEST_KM || reached > RayRecipe.HIGHEST_KM) {
        throw in.problem(
            "%s takes h' from %s to %s km, outside 56 to 90"
                .formatted(
                    in.label("depth-km"), Values.brief(quiet.hprimeKm()), Values.brief(reached)));
      }
    }
    return km;
  }

  private static List<Profile> quiets(Inputs in, Route route) {
    return isForNights(in, route) && !in.has("quiet-hprime-km")
        ? nights().mapToObj(km -> Guides.anyQuiet(in, km)).toList()
        : List.of(Guides.anyQuiet(in, Guides.USUAL_QUIET.hprimeKm()));
  }

  private static IntStream nights() {
    return IntStream.rangeClosed(LOWEST_NIGHT_KM, HIGHEST_NIGHT_KM);
  }

  private static void requireDarkness(Inputs in, Route route, Profile quiet) {
    if (quiet.hprimeKm() > PathRecipe.HIGHEST_KM
        && in.has("time-utc")
        && !SunTime.isDark(in, route)) {
      throw in.problem(
          "the path is not wholly dark at "
              + in.label("time-utc")
              + ", so a night's ionosphere does not hold then");
    }
  }

  private static String reason(Inputs in, Route route) {
    if (isForNights(in, route)) {
      return "a night";
    }
    return Stream.of("radius-across-km", "ray-table")
        .filter(in::has)
        .map(in::label)
        .findFirst()
        .orElse(
            in.has("depth-km") && in.rawNumber("depth-km") < 0
                ? "a rise"
                : in.label("quiet-hprime-km")
                    + " over 78 or "
                    + in.label("quiet-beta-per-km")
                    + " over 0.65");
  }

  private static boolean hasShape(Inputs in, String shape) {
    return in.has("shape") && in.text("shape").equalsIgnoreCase(shape);
  }

  private static boolean exceeds(Inputs in, String name, double most) {
    return in.has(name) && in.rawNumber(name) > most;
  }

  private static RayRecipe recipe(
      Inputs in, Route route, Messages messages, Profile quiet, int riseKm, int dropKm) {
    int lengthMetres = Kernel.path(route).lengthMetres();
    double radiusKm =
        in.number(
            "radius-km",
            RayRecipe.leastRadiusMetres(lengthMetres) / 1e3,
            5000,
            USUAL_RADIUS_METRES / 1e3);
    return new RayRecipe(
        Guides.given(in, route, messages),
        quiet,
        lengthMetres,
        Guides.ends(route),
        Kernel.metres(1e3 * radiusKm),
        riseKm,
        dropKm);
  }
}
