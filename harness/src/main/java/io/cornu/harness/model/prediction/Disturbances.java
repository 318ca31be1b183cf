package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import java.util.List;
import java.util.Locale;

/** Reads a disturbance from options or columns alike. */
public final class Disturbances {
  static final List<String> NAMES =
      List.of(
          "shape", "radius-km", "width-km", "depth-km", "height-km", "ray-phase-deg", "loss-db");

  private static final double MAX_PHASE_DEGREES = 1440;
  private static final double MAX_STRIP_LOSS_DECIBELS = 2000;
  private static final double MAX_PATCH_LOSS_DECIBELS = 200;

  private Disturbances() {}

  public static Disturbance read(Inputs in) {
    if (in.has("shape") && in.text("shape").equalsIgnoreCase("slab")) {
      throw in.problem("shape slab cannot be used with model paper");
    }
    String shape = in.choice("shape", "cosine", "gaussian", "strip", "uniform");
    String reason = "shape " + shape;
    in.exclusive("ray-phase-deg", "depth-km", "height-km");
    if (shape.equals("uniform")) {
      in.forbid(reason, "radius-km", "width-km", "ray-phase-deg", "loss-db");
      return new Disturbance.Uniform(heightMetres(in), depthMetres(in));
    }
    if (shape.equals("strip")) {
      in.forbid(
          reason + ", which takes a width and a ray phase", "radius-km", "depth-km", "height-km");
      double width = 1e3 * in.number("width-km", 0, 50000);
      return new Disturbance.Strip(width, rayPhaseDegrees(in), stripLossDecibels(in));
    }
    in.forbid(reason + ", which takes a radius", "width-km");
    double radius = radiusMetres(in);
    double loss = in.number("loss-db", 0, MAX_PATCH_LOSS_DECIBELS, 0);
    if (in.has("depth-km") || in.has("height-km")) {
      return new Disturbance.DepthPatch(
          shape(shape), radius, heightMetres(in), depthMetres(in), loss);
    }
    if (!in.has("loss-db")) {
      in.require("depth-km", "ray-phase-deg");
    }
    return new Disturbance.PhasePatch(shape(shape), radius, rayPhaseDegrees(in), loss);
  }

  public static Shape shape(String word) {
    return Shape.valueOf(word.toUpperCase(Locale.ROOT));
  }

  public static double radiusMetres(Inputs in) {
    return 1e3 * in.number("radius-km", 1, 5000);
  }

  static double stripLossDecibels(Inputs in) {
    return in.number("loss-db", 0, MAX_STRIP_LOSS_DECIBELS, 0);
  }

  public static double heightMetres(Inputs in) {
    return 1e3 * in.number("height-km", 40, 120, Disturbance.DEFAULT_HEIGHT_METRES / 1e3);
  }

  private static double depthMetres(Inputs in) {
    double limit = Math.floor(Math.rint(heightMetres(in)) / 2) / 1e3;
    return 1e3 * in.number("depth-km", -limit, limit);
  }

  /** A disturbance that only absorbs needs no phase. */
  static double rayPhaseDegrees(Inputs in) {
    return in.has("loss-db") && !in.has("ray-phase-deg")
        ? 0
        : in.number("ray-phase-deg", -MAX_PHASE_DEGREES, MAX_PHASE_DEGREES);
  }
}
