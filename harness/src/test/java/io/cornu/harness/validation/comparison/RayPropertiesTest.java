package io.cornu.harness.validation.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.Reference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The core's ray tables against the reference's reading of the same bytes. */
class RayPropertiesTest {
  private static final double RIDGE = Double.POSITIVE_INFINITY;

  @Property(seed = "21", tries = 600)
  void anyDepthOffsetAndWidthHolds(
      @ForAll @IntRange(max = 2) int table,
      @ForAll @IntRange(max = 1000) int alongPermille,
      @ForAll @IntRange(min = -8000, max = 8000) int depthMetres,
      @ForAll @IntRange(min = 1, max = 1500) int acrossKm,
      @ForAll @IntRange(min = -2000, max = 2000) int offsetKm) {
    Scenario scenario =
        RayScenarios.patch(table, alongPermille, depthMetres, 1e3 * acrossKm, 1000 * offsetKm);
    assertThat(Quantities.ratioError(scenario)).isLessThan(Quantities.WAVEGUIDE_BOUND);
  }

  @Property(seed = "22", tries = 200)
  void aPatchThatGrowsWiderTendsToItsRidge(
      @ForAll @IntRange(max = 2) int table,
      @ForAll @IntRange(max = 1000) int alongPermille,
      @ForAll @IntRange(min = -8000, max = 8000) int depthMetres) {
    Complex ridge =
        Reference.ratio(RayScenarios.patch(table, alongPermille, depthMetres, RIDGE, 0));
    for (double acrossMetres : new double[] {50e6, RIDGE}) {
      Prediction wide =
          Kernel.predict(
              RayScenarios.patch(table, alongPermille, depthMetres, acrossMetres, 100000));
      assertThat(Complex.ofChange(wide.amplitudeDecibels(), wide.phaseDegrees()).minus(ridge).abs())
          .isLessThan(Quantities.WAVEGUIDE_BOUND);
    }
  }

  @Property(seed = "23", tries = 200)
  void noDepthChangesNothing(
      @ForAll @IntRange(max = 2) int table,
      @ForAll @IntRange(max = 1000) int alongPermille,
      @ForAll @IntRange(min = 1, max = 50000) int acrossKm,
      @ForAll @IntRange(min = -2000, max = 2000) int offsetKm) {
    Prediction none =
        Kernel.predict(
            RayScenarios.patch(table, alongPermille, 0, 1e3 * acrossKm, 1000 * offsetKm));
    assertThat(new int[] {none.amplitudeMicrodecibels(), none.phaseMicrodegrees()}).containsOnly(0);
  }
}
