package io.cornu.harness.scenario;

import io.cornu.harness.scenario.Disturbance.Band;
import io.cornu.harness.scenario.Disturbance.Shape;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.Screen;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** Puts a scenario to the core. Rounding to the core's units is the only arithmetic here. */
public final class Kernel {
  private static final int ANY_HERTZ = 24000;

  private Kernel() {}

  /** The core's path; throws IllegalArgumentException as the core does. */
  public static Path path(Route route) {
    Path path =
        route.hasEnds()
            ? Path.between(
                micro(route.tx().latitudeDegrees()),
                micro(route.tx().longitudeDegrees()),
                micro(route.rx().latitudeDegrees()),
                micro(route.rx().longitudeDegrees()),
                ANY_HERTZ)
            : Path.ofLength(metres(route.lengthMetres()), ANY_HERTZ);
    path =
        path.withEarthRadiusMetres(metres(route.earthRadiusMetres()))
            .withFrequencyMillihertz(Math.toIntExact(Math.round(route.frequencyHertz() * 1e3)));
    return route.flat() ? path.withFlatEarth() : path;
  }

  public static Place locate(Path path, Position position) {
    Place place = new Place();
    path.locate(micro(position.latitudeDegrees()), micro(position.longitudeDegrees()), place);
    return place;
  }

  public static Prediction predict(Scenario scenario) {
    return predict(
        path(scenario.route()),
        scenario.alongMetres(),
        scenario.offsetMetres(),
        scenario.disturbance());
  }

  public static Prediction predict(
      Path path, double alongMetres, double offsetMetres, Disturbance disturbance) {
    Screen screen = new Screen(path, metres(alongMetres));
    Perturbation result = new Perturbation();
    OptionalInt rayPhase = OptionalInt.empty();
    if (disturbance instanceof Disturbance.Strip strip) {
      rayPhase = OptionalInt.of(micro(strip.rayPhaseDegrees()));
      screen.predictStrip(
          metres(offsetMetres),
          metres(strip.widthMetres()),
          rayPhase.getAsInt(),
          micro(strip.lossDecibels()),
          result);
    } else if (disturbance instanceof Disturbance.Profile profile) {
      predictProfile(screen, offsetMetres, profile.bands(), result);
    } else if (disturbance instanceof Disturbance.Uniform uniform) {
      int height = metres(uniform.heightMetres());
      HeightChange.predict(path, height, metres(uniform.depthMetres()), result);
      int phase = HeightChange.phaseMicrodegrees(path, height, metres(uniform.depthMetres()));
      rayPhase = phase == HeightChange.NONE ? rayPhase : OptionalInt.of(phase);
    } else {
      Patch patch = patch(path, disturbance);
      screen.predictPatch(patch, metres(offsetMetres), result);
      rayPhase = OptionalInt.of(patch.rayPhaseMicrodegrees());
    }
    return new Prediction(
        result.amplitudeMicrodecibels(),
        result.phaseMicrodegrees(),
        result.validity(),
        path.lengthMetres(),
        screen.zoneWidthMetres(),
        rayPhase);
  }

  public static Patch patch(Shape shape) {
    return shape == Shape.COSINE ? Patch.cosine() : Patch.gaussian();
  }

  private static Patch patch(Path path, Disturbance disturbance) {
    if (disturbance instanceof Disturbance.PhasePatch given) {
      Patch patch = patch(given.shape());
      patch.setRayPhase(
          metres(given.radiusMetres()),
          micro(given.rayPhaseDegrees()),
          micro(given.lossDecibels()));
      return patch;
    }
    Disturbance.DepthPatch given = (Disturbance.DepthPatch) disturbance;
    Patch patch = patch(given.shape());
    patch.setDepth(
        path,
        metres(given.radiusMetres()),
        metres(given.heightMetres()),
        metres(given.depthMetres()),
        micro(given.lossDecibels()));
    return patch;
  }

  public static int metres(double metres) {
    return Math.toIntExact(Math.round(metres));
  }

  public static int micro(double units) {
    return Math.toIntExact(Math.round(units * 1e6));
  }

  private static void predictProfile(
      Screen screen, double offsetMetres, List<Band> bands, Perturbation result) {
    int[] edges =
        DoubleStream.concat(
                DoubleStream.of(bands.get(0).leftMetres()),
                bands.stream().mapToDouble(Band::rightMetres))
            .mapToInt(edge -> edge(edge + offsetMetres))
            .toArray();
    int[] phases = bands.stream().mapToInt(band -> micro(band.rayPhaseDegrees())).toArray();
    int[] losses = bands.stream().mapToInt(band -> micro(band.lossDecibels())).toArray();
    screen.predictProfile(edges, phases, losses, bands.size(), result);
  }

  private static int edge(double metres) {
    if (Double.isInfinite(metres)) {
      return metres < 0 ? Screen.LEFT_INFINITY : Screen.RIGHT_INFINITY;
    }
    return metres(metres);
  }
}
