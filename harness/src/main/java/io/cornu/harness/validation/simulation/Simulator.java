package io.cornu.harness.validation.simulation;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.GuideReference;
import io.cornu.harness.validation.reference.Rays;
import io.cornu.harness.validation.reference.Reference;
import io.cornu.propagation.PathTable;
import io.cornu.tables.waveguide.PathRecipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;

/**
 * A seeded signal: noise, spikes and drift, with disturbances from the reference. Every three hours
 * hold two patches, a flare if the path is sunlit and, every other time, an outage.
 */
public final class Simulator {
  static final double FIRST_FLARE_SECONDS = 3600;

  private static final double LEVEL_DECIBELS = 50;
  private static final double BLOCK_SECONDS = 10800;
  private static final double PATCH_RADIUS_METRES = 150e3;
  private static final double SPIKES_PER_SECOND = 0.002;

  private final Settings settings;
  private final SplittableRandom noise;
  private final SplittableRandom plan;
  private final Consumer<Planted> truth;
  private final List<Planted> planted = new ArrayList<>();
  private long blocks;

  /**
   * What to simulate.
   *
   * @param table gives flares their size; without one they have only the paper's phase
   * @param riseSeconds of each step
   * @param recoverySeconds of each step; NaN to draw it
   * @param sunlit whether a flare would show, so many seconds after the start
   */
  public record Settings(
      Route route,
      long seed,
      double noiseDecibels,
      double noiseDegrees,
      double driftDegreesPerHour,
      boolean disturbed,
      Optional<SolvedPath> table,
      double riseSeconds,
      double recoverySeconds,
      DoublePredicate sunlit) {}

  /** A disturbance that was put in. An outage lasts for its rise and has no recovery. */
  public record Planted(
      String kind,
      double startSeconds,
      double riseSeconds,
      double recoverySeconds,
      double amplitudeDecibels,
      double phaseDegrees) {
    double share(double seconds) {
      double age = seconds - startSeconds;
      if (age < riseSeconds) {
        return age < 0
            ? 0
            : kind.equals("fast")
                ? age / riseSeconds
                : (1 - Math.cos(Math.PI * age / riseSeconds)) / 2;
      }
      return recoverySeconds == 0 ? 0 : Math.exp((riseSeconds - age) / recoverySeconds);
    }
  }

  /** One sample; the phase is wrapped. */
  public record Sample(double amplitudeDecibels, double phaseDegrees) {}

  public Simulator(Settings settings, Consumer<Planted> truth) {
    this.settings = settings;
    this.truth = truth;
    noise = new SplittableRandom(settings.seed);
    plan = noise.split();
  }

  /** The sample so long after the start; times must not go back. */
  public Sample at(double seconds) {
    while (settings.disturbed && seconds >= blocks * BLOCK_SECONDS) {
      plantBlock(blocks++ * BLOCK_SECONDS);
    }
    double amplitude = LEVEL_DECIBELS + settings.noiseDecibels * noise.nextGaussian();
    double phase =
        settings.driftDegreesPerHour * seconds / 3600
            + settings.noiseDegrees * noise.nextGaussian();
    if (noise.nextDouble() < SPIKES_PER_SECOND) {
      amplitude += 40 * settings.noiseDecibels * noise.nextDouble();
    }
    for (Planted event : planted) {
      double share = event.share(seconds);
      if (event.kind.equals("outage") && share > 0) {
        return new Sample(
            LEVEL_DECIBELS - 25 + 2 * noise.nextGaussian(), noise.nextDouble(-180, 180));
      }
      amplitude += share * event.amplitudeDecibels;
      phase += share * event.phaseDegrees;
    }
    return new Sample(amplitude, Math.IEEEremainder(phase, 360));
  }

  private void plantBlock(double start) {
    planted.removeIf(
        event -> start - event.startSeconds - event.riseSeconds > 16 * event.recoverySeconds);
    List<Planted> block =
        new ArrayList<>(
            List.of(patch(start + 1200), patch(start + 2400), flare(start + FIRST_FLARE_SECONDS)));
    if (blocks % 2 == 0) {
      block.add(
          new Planted(
              "outage",
              Math.rint(start + plan.nextDouble(9000, 9300)),
              Math.rint(plan.nextDouble(200, 500)),
              0,
              0,
              0));
    }
    block.removeIf(
        event ->
            event.kind.equals("slow")
                && !(settings.sunlit.test(event.startSeconds)
                    && settings.sunlit.test(event.startSeconds + event.riseSeconds)));
    planted.addAll(block);
    block.forEach(truth);
  }

  /** A weak patch's effect follows its depth, so the reference is needed only at the peak. */
  private Planted patch(double earliest) {
    Geometry geometry = new Geometry(settings.route);
    double along = geometry.lengthMetres() / 2;
    Disturbance patch =
        new Disturbance.DepthPatch(
            Disturbance.Shape.COSINE,
            PATCH_RADIUS_METRES,
            Disturbance.DEFAULT_HEIGHT_METRES,
            plan.nextDouble(7e3, 14e3),
            0);
    Complex ratio =
        Reference.ratio(
            new Scenario(
                settings.route,
                along,
                plan.nextDouble(0, 1.4) * geometry.sigmaMetres(along),
                patch));
    double startSeconds = Math.rint(earliest + plan.nextDouble(600));
    double drawnSeconds = plan.nextDouble(25, 70);
    return new Planted(
        "fast",
        startSeconds,
        settings.riseSeconds,
        Double.isNaN(settings.recoverySeconds) ? drawnSeconds : settings.recoverySeconds,
        ratio.decibels(),
        ratio.degrees());
  }

  private Planted flare(double earliest) {
    double dropKm = plan.nextDouble(3, 8);
    double decibels = 0;
    double degrees =
        Math.toDegrees(
            new Geometry(settings.route).lengthMetres()
                * Rays.phaseRadiansPerMetre(
                    settings.route, Disturbance.DEFAULT_HEIGHT_METRES, 1e3 * dropKm));
    if (settings.table.isPresent()) {
      GuideReference guide = new GuideReference(settings.table.get());
      double hprime = Math.max(guide.quietHprimeKm - dropKm, PathRecipe.LOWEST_KM);
      double beta =
          Math.min(
              guide.quietBetaPerKm + PathTable.usualBetaRiseMillionths(1000) / 1e6 * dropKm,
              PathRecipe.HIGHEST_BETA_PER_KM);
      decibels = guide.flare(hprime, beta).decibels();
      degrees = guide.flareDegrees(hprime, beta);
    }
    return new Planted(
        "slow",
        Math.rint(earliest + plan.nextDouble(900)),
        plan.nextDouble(300, 700),
        plan.nextDouble(900, 1500),
        decibels,
        degrees);
  }
}
