package io.cornu.harness.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.reference.GuideReference;
import io.cornu.harness.scenario.Disturbance;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Scenario;
import io.cornu.harness.scenario.SolvedPath;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.Validity;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The core's path tables against the reference's reading of the same bytes. */
class WaveguidePropertiesTest {
  @Property(seed = "11", tries = 1500)
  void flaresHoldWithTheirWholeTurns(@ForAll long seed) {
    Scenario scenario =
        Quantities.awayFromNulls(new SplittableRandom(seed), GuidedScenarios::flare);
    Disturbance.Flare flare = (Disturbance.Flare) scenario.disturbance();
    assertThat(Quantities.ratioError(scenario)).isLessThan(Quantities.WAVEGUIDE_BOUND);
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
  void slabsHold(@ForAll long seed) {
    assertThat(
            Quantities.ratioError(
                Quantities.awayFromNulls(new SplittableRandom(seed), GuidedScenarios::slab)))
        .isLessThan(Quantities.WAVEGUIDE_BOUND);
  }

  @Property(seed = "13", tries = 40)
  void patchesHold(@ForAll long seed) {
    assertThat(
            Quantities.ratioError(
                Quantities.awayFromNulls(new SplittableRandom(seed), GuidedScenarios::patch)))
        .isLessThan(Quantities.WAVEGUIDE_BOUND);
  }

  @Property(seed = "14", tries = 12)
  void theCoarseSearchDoesAsWellAsAFullScan(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario = Quantities.awayFromNulls(random, GuidedScenarios::flare);
    SolvedPath table = ((Disturbance.Flare) scenario.disturbance()).table();
    double decibels = Kernel.predict(scenario).amplitudeDecibels() + 0.3 * random.nextGaussian();
    double degrees = Kernel.predict(scenario).phaseDegrees() + 3 * random.nextGaussian();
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
}
