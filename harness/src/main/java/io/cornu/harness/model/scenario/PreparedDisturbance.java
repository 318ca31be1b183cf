package io.cornu.harness.model.scenario;

import static io.cornu.harness.model.scenario.Kernel.metres;
import static io.cornu.harness.model.scenario.Kernel.micro;

import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Slab;
import io.cornu.propagation.Sunlight;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/**
 * One disturbance on one path, made ready in the core, to be put at any place. Rounding to the
 * core's units is the only arithmetic here.
 */
public final class PreparedDisturbance {
  private final Path path;
  private final Screen screen;
  private final Perturbation result = new Perturbation();
  private final Disturbance disturbance;

  /** One, or one for each ray table. */
  private final List<Call> calls;

  /** Fills the result, and returns the central ray's phase if there is one. */
  private interface Call {
    OptionalInt at(int alongMetres, double offsetMetres);
  }

  public PreparedDisturbance(Path path, Disturbance disturbance) {
    this.path = path;
    screen = new Screen(path, 0);
    this.disturbance = disturbance;
    if (disturbance instanceof Disturbance.RayPatch patch) {
      calls = patch.tables().stream().map(table -> fromRays(patch, table)).toList();
    } else {
      calls =
          List.of(
              disturbance instanceof Disturbance.Guided guided
                  ? guided(guided)
                  : byPaper(disturbance));
    }
  }

  public Prediction at(double alongMetres, double offsetMetres) {
    return at(alongMetres, offsetMetres, Optional.empty());
  }

  /** Given a time, the result says whether the path is too dark for a day's table. */
  public Prediction at(double alongMetres, double offsetMetres, Optional<Instant> time) {
    screen.moveTo(metres(alongMetres));
    List<Prediction> each =
        calls.stream().map(call -> answer(call, alongMetres, offsetMetres, time)).toList();
    return disturbance instanceof Disturbance.RayPatch ? Prediction.medianOf(each) : each.get(0);
  }

  private Prediction answer(
      Call call, double alongMetres, double offsetMetres, Optional<Instant> time) {
    OptionalInt rayPhase = call.at(metres(alongMetres), offsetMetres);
    time.ifPresent(when -> new Sunlight(path).requireDay(when.toEpochMilli(), result));
    return new Prediction(
        result.amplitudeMicrodecibels(),
        result.phaseMicrodegrees(),
        result.validity(),
        path.lengthMetres(),
        screen.zoneWidthMetres(),
        rayPhase,
        disturbance.isByFormula(),
        List.of());
  }

  private Call fromRays(Disturbance.RayPatch given, SolvedPath table) {
    Patch patch = Patch.fromRayTable(Kernel.rayTable(path, table));
    patch.setDepth(metres(given.depthMetres()), Kernel.acrossMetres(given.radiusAcrossMetres()));
    return predicting(patch);
  }

  private Call guided(Disturbance.Guided disturbance) {
    PathTable table = Kernel.table(path, disturbance.table());
    if (disturbance instanceof Disturbance.Flare flare) {
      return (along, offset) -> {
        table.predictFlare(metres(flare.hprimeMetres()), micro(flare.betaPerKm()), result);
        return OptionalInt.empty();
      };
    }
    if (disturbance instanceof Disturbance.Slab given) {
      Slab slab = new Slab(table);
      return (along, offset) -> {
        slab.predict(along, metres(given.extentMetres()), metres(given.depthMetres()), result);
        return OptionalInt.empty();
      };
    }
    Disturbance.GuidedPatch given = (Disturbance.GuidedPatch) disturbance;
    Patch patch = Kernel.patch(given.shape(), table);
    patch.setDepth(
        path,
        metres(given.radiusMetres()),
        table.quietHprimeMetres(),
        metres(given.depthMetres()),
        0);
    return predicting(patch);
  }

  private Call byPaper(Disturbance disturbance) {
    if (disturbance instanceof Disturbance.Strip strip) {
      return (along, offset) -> {
        screen.predictStrip(
            metres(offset),
            metres(strip.widthMetres()),
            micro(strip.rayPhaseDegrees()),
            micro(strip.lossDecibels()),
            result);
        return OptionalInt.of(micro(strip.rayPhaseDegrees()));
      };
    }
    if (disturbance instanceof Disturbance.Profile profile) {
      return (along, offset) -> predictProfile(offset, profile.bands());
    }
    if (disturbance instanceof Disturbance.Uniform uniform) {
      return (along, offset) -> {
        HeightChange.predict(
            path, metres(uniform.heightMetres()), metres(uniform.depthMetres()), result);
        int phase =
            HeightChange.phaseMicrodegrees(
                path, metres(uniform.heightMetres()), metres(uniform.depthMetres()));
        return phase == HeightChange.NONE ? OptionalInt.empty() : OptionalInt.of(phase);
      };
    }
    if (disturbance instanceof Disturbance.PhasePatch given) {
      Patch patch = Kernel.patch(given.shape());
      patch.setRayPhase(
          metres(given.radiusMetres()),
          micro(given.rayPhaseDegrees()),
          micro(given.lossDecibels()));
      return predicting(patch);
    }
    Disturbance.DepthPatch given = (Disturbance.DepthPatch) disturbance;
    Patch patch = Kernel.patch(given.shape());
    patch.setDepth(
        path,
        metres(given.radiusMetres()),
        metres(given.heightMetres()),
        metres(given.depthMetres()),
        micro(given.lossDecibels()));
    return predicting(patch);
  }

  private Call predicting(Patch patch) {
    return (along, offset) -> {
      screen.predictPatch(patch, metres(offset), result);
      return OptionalInt.of(patch.rayPhaseMicrodegrees());
    };
  }

  private OptionalInt predictProfile(double offsetMetres, List<Disturbance.Band> bands) {
    int[] edges =
        DoubleStream.concat(
                DoubleStream.of(bands.get(0).leftMetres()),
                bands.stream().mapToDouble(Disturbance.Band::rightMetres))
            .mapToInt(edge -> edge(edge + offsetMetres))
            .toArray();
    int[] phases = bands.stream().mapToInt(band -> micro(band.rayPhaseDegrees())).toArray();
    int[] losses = bands.stream().mapToInt(band -> micro(band.lossDecibels())).toArray();
    screen.predictProfile(edges, phases, losses, bands.size(), result);
    return OptionalInt.empty();
  }

  private static int edge(double metres) {
    if (Double.isInfinite(metres)) {
      return metres < 0 ? Screen.LEFT_INFINITY : Screen.RIGHT_INFINITY;
    }
    return metres(metres);
  }
}
