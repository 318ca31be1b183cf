package io.cornu.harness.validation.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.harness.validation.reference.GuideReference;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.Validity;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The core's path tables against the reference's reading of the same bytes. */
class WaveguidePropertiesTest {
  @Property(seed = "11", tries = 1500)
  void flaresHoldWithTheirWholeTurns(
      @ForAll @IntRange(max = 2) int guide,
      @ForAll @IntRange(min = 56000, max = 78000) int hprimeMetres,
      @ForAll @IntRange(min = 250000, max = 650000) int beta) {
    Scenario scenario = new GuidedScenarios(guide).flare(hprimeMetres, beta);
    Disturbance.Flare flare = (Disturbance.Flare) scenario.disturbance();
    assertHolds(scenario);
    // The highest frequency's table has nulls, and the count of turns depends on the way round
    // them.
    if (scenario.route().frequencyHertz() < 30000) {
      assertThat(Kernel.predict(scenario).phaseDegrees())
          .isCloseTo(
              new GuideReference(flare.table())
                  .flareDegrees(flare.hprimeMetres() / 1e3, flare.betaPerKm()),
              within(0.1));
    }
  }

  @Property(seed = "12", tries = 300)
  void slabsHold(
      @ForAll @IntRange(max = 2) int guide,
      @ForAll @IntRange(max = 1000) int alongPermille,
      @ForAll @IntRange(max = 1000) int extentPermille,
      @ForAll @IntRange(max = 10000) int depthMetres) {
    assertHolds(new GuidedScenarios(guide).slab(alongPermille, extentPermille, depthMetres));
  }

  @Property(seed = "13", tries = 100)
  void patchesHold(
      @ForAll @IntRange(max = 2) int guide,
      @ForAll Disturbance.Shape shape,
      @ForAll @IntRange(min = 20, max = 1500) int radiusKm,
      @ForAll @IntRange(max = 10000) int depthMetres,
      @ForAll @IntRange(max = 1000) int alongPermille,
      @ForAll @IntRange(min = -1700, max = 1700) int offsetKm) {
    assertHolds(
        new GuidedScenarios(guide)
            .patch(shape, 1000 * radiusKm, depthMetres, alongPermille, 1000 * offsetKm));
  }

  @Property(seed = "14", tries = 12)
  void theCoarseSearchDoesAsWellAsAFullScan(
      @ForAll @IntRange(max = 2) int guide,
      @ForAll @IntRange(min = 56000, max = 78000) int hprimeMetres,
      @ForAll @IntRange(min = 250000, max = 650000) int beta,
      @ForAll @IntRange(min = -20, max = 20) int amplitudeNoise,
      @ForAll @IntRange(min = -20, max = 20) int phaseNoise) {
    Scenario scenario = new GuidedScenarios(guide).flare(hprimeMetres, beta);
    Assume.that(GuidedScenarios.isPromised(scenario));
    SolvedPath table = ((Disturbance.Flare) scenario.disturbance()).table();
    double decibels = Kernel.predict(scenario).amplitudeDecibels() + 0.03 * amplitudeNoise;
    double degrees = Kernel.predict(scenario).phaseDegrees() + 0.3 * phaseNoise;
    GuideReference reference = new GuideReference(table);
    GuideReference.Fit scan = reference.fit(decibels, degrees);
    FlareFit fit = new FlareFit(Kernel.table(Kernel.path(scenario.route()), table));
    if (fit.fit(Kernel.micro(decibels), Kernel.micro(degrees)) == Validity.OUT_OF_RANGE) {
      assertThat(scan.misfit()).isGreaterThan(24);
      return;
    }
    assertThat(
            reference.misfit(
                fit.hprimeMetres() / 1e3, fit.betaMillionths() / 1e6, decibels, degrees))
        .isLessThan(scan.misfit() + 0.3);
    assertThat(new double[] {fit.lowestHprimeMetres() / 1e3, fit.highestHprimeMetres() / 1e3})
        .containsExactly(
            new double[] {scan.heights().getMin(), scan.heights().getMax()}, within(1.0));
    assertThat(new double[] {fit.lowestBetaMillionths() / 1e6, fit.highestBetaMillionths() / 1e6})
        .containsExactly(
            new double[] {scan.betas().getMin(), scan.betas().getMax()}, within(0.026));
  }

  private static void assertHolds(Scenario scenario) {
    Assume.that(GuidedScenarios.isPromised(scenario));
    assertThat(Quantities.ratioError(scenario)).isLessThan(Quantities.WAVEGUIDE_BOUND);
  }
}
