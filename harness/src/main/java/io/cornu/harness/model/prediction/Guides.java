package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.tables.waveguide.AveragedGuide;
import io.cornu.tables.waveguide.Ends;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.Profile;
import io.cornu.tables.waveguide.RayRecipe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the waveguide's inputs, from options or columns alike. */
public final class Guides {
  /** What a path table is made from, beside the path. */
  public static final List<String> RECIPE =
      List.of(
          "quiet-hprime-km",
          "quiet-beta-per-km",
          "ground-s-per-m",
          "ground-permittivity",
          "field-ut",
          "dip-deg",
          "azimuth-deg");

  /** Any of these chooses the waveguide. */
  static final List<String> NAMES =
      Stream.concat(
              RECIPE.stream(),
              Stream.of(
                  "hprime-km",
                  "beta-per-km",
                  "extent-km",
                  "path-table",
                  "radius-across-km",
                  "ray-table"))
          .toList();

  static final Profile USUAL_QUIET = new Profile(74, 0.3);
  static final double NIGHT_BETA_PER_KM = 0.6;

  /** For a path without positions: sea water at a middle latitude. */
  private static final Guide USUAL_GUIDE = new Guide(Double.NaN, 4, 81, 50, 60, 45);

  private Guides() {}

  /** Whether the inputs ask for the waveguide and not the paper's model. */
  public static boolean isChosen(Inputs in) {
    if (!in.has("model")) {
      return NAMES.stream().anyMatch(in::has)
          || in.isSet("night")
          || (in.has("shape") && in.text("shape").equalsIgnoreCase("slab"));
    }
    boolean chosen = in.choice("model", "paper", "waveguide").equals("waveguide");
    if (!chosen) {
      in.forbid("model paper", NAMES.toArray(String[]::new));
    }
    return chosen;
  }

  /** The path's averages, or else the usual guide, with whatever the inputs say in their place. */
  public static PathRecipe recipe(Inputs in, Route route, Messages messages) {
    Optional<AveragedGuide> averaged =
        ends(route).map(at -> AveragedGuide.of(at, route.frequencyHertz()));
    return new PathRecipe(
        over(in, route, averaged.map(AveragedGuide::guide), messages),
        quiet(in),
        Kernel.path(route).lengthMetres(),
        ends(route),
        averaged.filter(AveragedGuide::overIce).isPresent());
  }

  /** The path's one averaged guide. */
  static Guide averaged(Inputs in, Route route, Messages messages) {
    return over(
        in,
        route,
        ends(route).map(at -> AveragedGuide.of(at, route.frequencyHertz()).guide()),
        messages);
  }

  /** For a ray table. On a path with ends, what the inputs leave open is NaN. */
  static Guide given(Inputs in, Route route, Messages messages) {
    double open = Double.NaN;
    return over(
        in, route, ends(route).map(at -> new Guide(open, open, open, open, open, open)), messages);
  }

  static Optional<Ends> ends(Route route) {
    return Optional.of(route)
        .filter(Route::hasEnds)
        .map(
            known ->
                new Ends(
                    known.tx().latitudeDegrees(),
                    known.tx().longitudeDegrees(),
                    known.rx().latitudeDegrees(),
                    known.rx().longitudeDegrees()));
  }

  /** The guide of a path without positions, with a note of what was assumed. */
  static Guide unplaced(Inputs in, double hertz, Messages messages) {
    Guide guide = over(in, USUAL_GUIDE, hertz);
    String assumed =
        Stream.of("ground-s-per-m 4", "field-ut 50", "dip-deg 60", "azimuth-deg 45")
            .filter(option -> !in.has(option.substring(0, option.indexOf(' '))))
            .map(option -> " --" + option)
            .collect(Collectors.joining());
    if (!assumed.isEmpty()) {
      messages.once("without --tx and --rx, the guide is assumed to have" + assumed);
    }
    return guide;
  }

  static void check(Inputs in) {
    over(in, USUAL_GUIDE, Double.NaN);
    quiet(in);
  }

  static Profile quiet(Inputs in) {
    return profile(in, "quiet-", USUAL_QUIET);
  }

  /**
   * A quiet ionosphere within a ray table's range. One higher than any day's has a night's
   * sharpness.
   */
  static Profile anyQuiet(Inputs in, double otherwiseKm) {
    double km =
        in.number("quiet-hprime-km", RayRecipe.LOWEST_KM, RayRecipe.HIGHEST_KM, otherwiseKm);
    return new Profile(
        km,
        in.number(
            "quiet-beta-per-km",
            RayRecipe.LOWEST_BETA_PER_KM,
            RayRecipe.HIGHEST_BETA_PER_KM,
            km > PathRecipe.HIGHEST_KM ? NIGHT_BETA_PER_KM : USUAL_QUIET.betaPerKm()));
  }

  /** An ionosphere within a path table's range. */
  static Profile profile(Inputs in, String prefix, Profile otherwise) {
    return new Profile(
        in.number(
            prefix + "hprime-km",
            PathRecipe.LOWEST_KM,
            PathRecipe.HIGHEST_KM,
            otherwise.hprimeKm()),
        in.number(
            prefix + "beta-per-km",
            PathRecipe.LOWEST_BETA_PER_KM,
            PathRecipe.HIGHEST_BETA_PER_KM,
            otherwise.betaPerKm()));
  }

  private static Guide over(Inputs in, Route route, Optional<Guide> ofPath, Messages messages) {
    return ofPath
        .map(base -> over(in, base, route.frequencyHertz()))
        .orElseGet(() -> unplaced(in, route.frequencyHertz(), messages));
  }

  /** A conductivity without a permittivity is the sea's from 1 S/m up, and otherwise the land's. */
  private static Guide over(Inputs in, Guide base, double hertz) {
    double conductivity = in.number("ground-s-per-m", 1e-5, 100, base.groundSiemensPerMetre());
    double permittivity =
        !in.has("ground-s-per-m") ? base.groundPermittivity() : conductivity >= 1 ? 81 : 15;
    return new Guide(
        hertz,
        conductivity,
        in.number("ground-permittivity", 1, 100, permittivity),
        in.number("field-ut", 0, 100, base.fieldMicroteslas()),
        in.number("dip-deg", -90, 90, base.dipDegrees()),
        in.number("azimuth-deg", -360, 360, base.azimuthDegrees()));
  }
}
