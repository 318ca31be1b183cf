package io.cornu.harness.validation.comparison;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.Fresnel;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.comparison.Quantity.Trial;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.FresnelIntegrals;
import io.cornu.harness.validation.reference.Reference;
import io.cornu.propagation.Place;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Everything that {@code cornu validate} compares, each with its promised bound. */
public final class Quantities {
  public static final double FRESNEL_BOUND = 1e-5;
  public static final double STRIP_BOUND = 5e-5;
  public static final double PATCH_BOUND = 5e-4;

  public static final double WAVEGUIDE_BOUND = 1e-3;

  private static final double RADIANS_PER_UNIT = 2 * Math.PI / 0x1p32;
  private static final int PATCH_COST = 1000;

  private Quantities() {}

  public static List<Quantity> all() {
    return List.of(
        new Quantity("fresnel_c", FRESNEL_BOUND, 1, random -> fresnel(random, true)),
        new Quantity("fresnel_s", FRESNEL_BOUND, 1, random -> fresnel(random, false)),
        new Quantity("sine", 3.7e-6, 1, Quantities::sine),
        new Quantity("arctangent_rad", 3e-6, 1, Quantities::arctangent),
        new Quantity("power_db", 2.7e-5, 1, Quantities::decibels),
        new Quantity("gain", 2.9e-6, 1, Quantities::gain),
        new Quantity("place_m", 1, 10, Quantities::place),
        ratio("strip_r", STRIP_BOUND, 2, RandomScenarios::strip),
        ratio("cosine_r", PATCH_BOUND, PATCH_COST, cases -> cases.phasePatch(Shape.COSINE)),
        ratio("gaussian_r", PATCH_BOUND, PATCH_COST, cases -> cases.phasePatch(Shape.GAUSSIAN)),
        ratio("patch_by_depth_r", PATCH_BOUND, PATCH_COST, RandomScenarios::depthPatch),
        ratio("whole_path_r", STRIP_BOUND, 10, RandomScenarios::uniform),
        guided("flare_r", 100, GuidedScenarios::anyFlare),
        guided("slab_r", PATCH_COST, GuidedScenarios::anySlab),
        guided("waveguide_patch_r", 4 * PATCH_COST, GuidedScenarios::anyPatch),
        new Quantity(
            "ray_patch_r", WAVEGUIDE_BOUND, PATCH_COST, random -> trial(RayScenarios.any(random))));
  }

  /**
   * The distance between the core's r, as read back from decibels and degrees, and the reference's.
   */
  public static double ratioError(Scenario scenario) {
    Prediction core = Kernel.predict(scenario);
    return Complex.ofChange(core.amplitudeDecibels(), core.phaseDegrees())
        .minus(Reference.ratio(scenario))
        .abs();
  }

  private static Quantity ratio(
      String name, double bound, int cost, Function<RandomScenarios, Scenario> draw) {
    return new Quantity(
        name, bound, cost, random -> trial(draw.apply(new RandomScenarios(random))));
  }

  private static Trial trial(Scenario scenario) {
    return new Trial(ratioError(scenario), () -> ScenarioText.options(scenario));
  }

  private static Quantity guided(String name, int cost, Function<SplittableRandom, Scenario> draw) {
    return new Quantity(
        name,
        WAVEGUIDE_BOUND,
        cost,
        random -> {
          Scenario drawn = draw.apply(random);
          while (!GuidedScenarios.isPromised(drawn)) {
            drawn = draw.apply(random);
          }
          return trial(drawn);
        });
  }

  private static Trial fresnel(SplittableRandom random, boolean cosine) {
    long vQ31 = random.nextLong() >> random.nextInt(15, 34);
    long pair = Fresnel.integrals(vQ31);
    Complex exact = FresnelIntegrals.w(vQ31 / 0x1p31);
    double error =
        cosine
            ? Fresnel.cosineQ30(pair) / 0x1p30 - exact.real()
            : Fresnel.sineQ30(pair) / 0x1p30 + exact.imaginary();
    return new Trial(Math.abs(error), () -> "v = " + vQ31 / 0x1p31);
  }

  private static Trial sine(SplittableRandom random) {
    int angle = random.nextInt();
    double error =
        Math.max(
            Math.abs(Angles.sinQ30(angle) / 0x1p30 - Math.sin(angle * RADIANS_PER_UNIT)),
            Math.abs(Angles.cosQ30(angle) / 0x1p30 - Math.cos(angle * RADIANS_PER_UNIT)));
    return new Trial(error, () -> angle / 0x1p32 + " turns");
  }

  private static Trial arctangent(SplittableRandom random) {
    Complex vector =
        Complex.polar(random.nextDouble(0x1p26, 0x1p31), random.nextDouble(2 * Math.PI));
    int y = (int) vector.imaginary();
    int x = (int) vector.real();
    double error =
        Math.IEEEremainder(Angles.atan2(y, x) * RADIANS_PER_UNIT - Math.atan2(y, x), 2 * Math.PI);
    return new Trial(Math.abs(error), () -> "y = " + y + ", x = " + x);
  }

  private static Trial decibels(SplittableRandom random) {
    long power = Math.max(random.nextLong() >>> random.nextInt(1, 64), 1);
    double error = Decibels.ofPowerQ60(power) / 1e6 - 10 * Math.log10(power / 0x1p60);
    return new Trial(Math.abs(error), () -> "power = " + power / 0x1p60);
  }

  private static Trial gain(SplittableRandom random) {
    int loss = random.nextInt() >>> random.nextInt(1, 16);
    return new Trial(
        Math.abs(Decibels.gainQ30(loss) / 0x1p30 - Math.pow(10, -loss / 20e6)),
        () -> "loss = " + loss / 1e6 + " dB");
  }

  private static Trial place(SplittableRandom random) {
    RandomScenarios cases = new RandomScenarios(random);
    Route route = cases.routeWithEnds();
    Position at = cases.position();
    Place core = Kernel.locate(Kernel.path(route), at);
    Geometry.Foot exact = new Geometry(route).locate(at);
    double error =
        Math.max(
            Math.abs(core.alongMetres() - exact.alongMetres()),
            Math.abs(core.offsetMetres() - exact.offsetMetres()));
    return new Trial(
        error,
        () -> "predict " + ScenarioText.options(route) + " --at " + ScenarioText.position(at));
  }
}
