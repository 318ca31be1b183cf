package io.cornu.harness.validation.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.fixed.Fresnel;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Band;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.FresnelIntegrals;
import io.cornu.propagation.Place;
import io.cornu.propagation.Validity;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The core against the reference, over the whole range of each argument; jqwik adds its edges. */
class CorePropertiesTest {
  private static final int FURTHEST = (1 << 26) - 1;

  /** Any path, with the screen anywhere from a metre after one end to a metre before the other. */
  @Provide
  static Arbitrary<Scenario> screens() {
    return Combinators.combine(
            Arbitraries.integers().between(100000, 20015000),
            Arbitraries.integers().between(3000, 60000),
            Arbitraries.of(true, false),
            Arbitraries.doubles().between(0, 1).ofScale(7))
        .as(
            (length, hertz, flat, share) ->
                new Scenario(
                    Route.ofLength(length, hertz, flat),
                    1 + Math.rint(share * (length - 2)),
                    0,
                    null));
  }

  @Property(seed = "1", tries = 20000)
  void fresnelIntegralsHoldAtEveryV(@ForAll long vQ31, @ForAll @IntRange(max = 40) int shift) {
    long pair = Fresnel.integrals(vQ31 >> shift);
    Complex core = new Complex(Fresnel.cosineQ30(pair), -Fresnel.sineQ30(pair)).times(0x1p-30);
    assertThat(core.minus(FresnelIntegrals.w((vQ31 >> shift) / 0x1p31)).abs())
        .isLessThan(Quantities.FRESNEL_BOUND);
  }

  @Property(seed = "2", tries = 20000)
  void stripsHoldEverywhere(
      @ForAll("screens") Scenario at,
      @ForAll @IntRange(min = -FURTHEST, max = FURTHEST) int offset,
      @ForAll @IntRange(max = FURTHEST) int width,
      @ForAll int phase,
      @ForAll @IntRange int loss) {
    assertThat(
            Quantities.ratioError(
                with(at, offset, new Disturbance.Strip(width, phase / 1e6, loss / 1e6))))
        .isLessThan(Quantities.STRIP_BOUND);
  }

  @Property(seed = "3", tries = 2000)
  void profilesHoldWithEndlessEdges(
      @ForAll("screens") Scenario at,
      @ForAll @IntRange(min = -2000000, max = 2000000) int edge,
      @ForAll @IntRange(min = 1, max = 900000) int width,
      @ForAll int phase) {
    List<Band> bands =
        List.of(
            new Band(Double.NEGATIVE_INFINITY, edge, phase / 1e6, 0),
            new Band(edge, edge + width, 0, 3),
            new Band(edge + width, Double.POSITIVE_INFINITY, -phase / 1e7, 1));
    assertThat(Quantities.ratioError(with(at, 1000, new Disturbance.Profile(bands))))
        .isLessThan(Quantities.STRIP_BOUND);
  }

  @Property(seed = "4", tries = 400)
  void patchesHoldToTheLimitsOfPhaseAndLoss(
      @ForAll("screens") Scenario at,
      @ForAll Shape shape,
      @ForAll @DoubleRange(min = 0, max = 1) double size,
      @ForAll @DoubleRange(min = 0, max = 1.5) double off,
      @ForAll @IntRange(min = -1440, max = 1440) int degrees,
      @ForAll @IntRange(max = 200) int decibels) {
    double sigma = new Geometry(at.route()).sigmaMetres(at.alongMetres());
    // Larger patches would take the reference too long.
    double radius = Math.rint(Math.min(Math.max(sigma * 0.05 * Math.pow(400, size), 1e3), 5000e3));
    double offset = Math.rint(Math.min(off * (radius + 8 * sigma), FURTHEST));
    assertThat(
            Quantities.ratioError(
                with(at, offset, new Disturbance.PhasePatch(shape, radius, degrees, decibels))))
        .isLessThan(Quantities.PATCH_BOUND);
  }

  @Property(seed = "5", tries = 300)
  void depthsHoldToHalfTheHeight(
      @ForAll("screens") Scenario at,
      @ForAll Shape shape,
      @ForAll @IntRange(min = 40, max = 120) int height,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double share,
      @ForAll @IntRange(min = 1, max = 8) int zones) {
    double radius =
        Math.rint(
            Math.min(
                Math.max(zones * new Geometry(at.route()).sigmaMetres(at.alongMetres()), 1e3),
                800e3));
    Scenario scenario =
        with(
            at,
            Math.rint(radius / 3),
            new Disturbance.DepthPatch(
                shape, radius, 1e3 * height, Math.rint(1e3 * height * share), 0));
    Assume.that(Kernel.predict(scenario).validity() != Validity.OUT_OF_RANGE);
    assertThat(Quantities.ratioError(scenario)).isLessThan(Quantities.PATCH_BOUND);
  }

  @Property(seed = "6", tries = 10000)
  void placesHoldToAMetre(
      @ForAll("positions") Position tx,
      @ForAll("positions") Position rx,
      @ForAll("positions") Position at) {
    Route route = Route.between(tx, rx, 24000);
    Geometry geometry = new Geometry(route);
    Assume.that(geometry.lengthMetres() > 100001 && geometry.lengthMetres() < 20015e3 - 1000);
    Place place = Kernel.locate(Kernel.path(route), at);
    Geometry.Foot exact = geometry.locate(at);
    assertThat((double) Kernel.path(route).lengthMetres())
        .isCloseTo(geometry.lengthMetres(), within(1.0));
    assertThat((double) place.offsetMetres()).isCloseTo(exact.offsetMetres(), within(1.0));
    if (Math.abs(exact.offsetMetres()) < Math.PI / 2 * 6371e3 - 10e3) {
      assertThat(
              Math.IEEEremainder(place.alongMetres() - exact.alongMetres(), 2 * Math.PI * 6371e3))
          .isCloseTo(0, within(1.0));
    }
  }

  @Provide
  Arbitrary<Position> positions() {
    return Combinators.combine(
            Arbitraries.integers()
                .between(-90000000, 90000000)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers()
                .between(-360000000, 360000000)
                .withDistribution(RandomDistribution.uniform()))
        .as((latitude, longitude) -> new Position(latitude / 1e6, longitude / 1e6));
  }

  static Scenario with(Scenario at, double offsetMetres, Disturbance disturbance) {
    return new Scenario(at.route(), at.alongMetres(), offsetMetres, disturbance);
  }
}
