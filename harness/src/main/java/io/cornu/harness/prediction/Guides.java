package io.cornu.harness.prediction;

import io.cornu.harness.input.Inputs;
import io.cornu.harness.output.Messages;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Route;
import io.cornu.tables.waveguide.AveragedGuide;
import io.cornu.tables.waveguide.Ends;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.Profile;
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
              RECIPE.stream(), Stream.of("hprime-km", "beta-per-km", "extent-km", "path-table"))
          .toList();

  private static final Profile USUAL_QUIET = new Profile(74, 0.3);

  /** For a path without positions: sea water at a middle latitude. */
  private static final Guide USUAL_GUIDE = new Guide(Double.NaN, 4, 81, 50, 60, 45);

  private Guides() {}

  /** Whether the inputs ask for the waveguide and not the paper's model. */
  public static boolean isChosen(Inputs in) {
    if (!in.has("model")) {
      return NAMES.stream().anyMatch(in::has)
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
    Optional<Ends> ends =
        Optional.of(route)
            .filter(Route::hasEnds)
            .map(
                known ->
                    new Ends(
                        known.tx().latitudeDegrees(),
                        known.tx().longitudeDegrees(),
                        known.rx().latitudeDegrees(),
                        known.rx().longitudeDegrees()));
    Optional<AveragedGuide> averaged = ends.map(at -> AveragedGuide.of(at, route.frequencyHertz()));
    Guide guide =
        averaged
            .map(path -> over(in, path.guide(), route.frequencyHertz()))
            .orElseGet(() -> unplaced(in, route.frequencyHertz(), messages));
    return new PathRecipe(
        guide,
        quiet(in),
        Kernel.path(route).lengthMetres(),
        ends,
        averaged.filter(AveragedGuide::overIce).isPresent());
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
