package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.tables.waveguide.PathLayout;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.Profile;
import java.util.function.Supplier;

/** Reads a disturbance of the daytime waveguide. */
final class GuidedDisturbances {
  private GuidedDisturbances() {}

  /** The table is asked for last, so that a wrong input is refused at once. */
  static Disturbance.Guided read(Inputs in, Supplier<SolvedPath> solved) {
    in.forbid(
        "model waveguide, which takes a depth below --quiet-hprime-km",
        "width-km",
        "height-km",
        "ray-phase-deg",
        "loss-db");
    boolean whole = in.has("hprime-km") || in.has("beta-per-km");
    String shape =
        in.has("shape")
            ? in.choice("shape", "cosine", "gaussian", "slab", "uniform")
            : whole ? "uniform" : in.has("extent-km") ? "slab" : "cosine";
    String reason = "shape " + shape;
    if (shape.equals("uniform")) {
      in.forbid(reason, "radius-km", "extent-km");
      return flare(in, solved);
    }
    in.forbid(reason + ", which takes a depth", "hprime-km", "beta-per-km");
    in.forbid(reason, shape.equals("slab") ? "radius-km" : "extent-km");
    double size =
        shape.equals("slab")
            ? 1e3 * in.number("extent-km", 0, 50000)
            : Disturbances.radiusMetres(in);
    double depth = 1e3 * in.number("depth-km", 0, PathRecipe.DEEPEST_KM);
    return shape.equals("slab")
        ? new Disturbance.Slab(solved.get(), size, depth)
        : new Disturbance.GuidedPatch(solved.get(), Disturbances.shape(shape), size, depth);
  }

  private static Disturbance.Flare flare(Inputs in, Supplier<SolvedPath> solved) {
    in.require("hprime-km", "beta-per-km", "depth-km");
    in.exclusive("hprime-km", "depth-km");
    Guides.profile(in, "", Guides.quiet(in));
    SolvedPath table = solved.get();
    Profile quiet = PathLayout.recipe(table.bytes()).quiet();
    double depth =
        in.number(
            "depth-km",
            quiet.hprimeKm() - PathRecipe.HIGHEST_KM,
            quiet.hprimeKm() - PathRecipe.LOWEST_KM,
            0);
    Profile disturbed =
        Guides.profile(in, "", new Profile(quiet.hprimeKm() - depth, quiet.betaPerKm()));
    return new Disturbance.Flare(table, 1e3 * disturbed.hprimeKm(), disturbed.betaPerKm());
  }
}
