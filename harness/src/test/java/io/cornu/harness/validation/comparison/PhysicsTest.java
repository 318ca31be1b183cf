package io.cornu.harness.validation.comparison;

import static io.cornu.harness.validation.comparison.CorePropertiesTest.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Band;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.reference.Complex;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What the physics demands of the core, whatever the reference says. */
class PhysicsTest {
  private static final Route PAPER =
      Route.ofLength(10000e3, Route.LIGHT_METRES_PER_SECOND / 20e3, true);

  @Provide
  Arbitrary<Scenario> screens() {
    return CorePropertiesTest.screens();
  }

  @Property(seed = "11")
  void noDisturbanceGivesExactlyZero(
      @ForAll("screens") Scenario at,
      @ForAll @IntRange(max = 3000000) int offset,
      @ForAll @IntRange(min = 1000, max = 5000000) int size,
      @ForAll Shape shape) {
    for (Disturbance nothing :
        List.of(
            new Disturbance.Strip(size, 0, 0),
            new Disturbance.Strip(0, 77, 3),
            new Disturbance.PhasePatch(shape, size, 0, 0),
            new Disturbance.DepthPatch(shape, size, 80e3, 0, 0),
            new Disturbance.Uniform(80e3, 0))) {
      Prediction result = Kernel.predict(with(at, offset, nothing));
      assertThat(result.amplitudeMicrodecibels() | result.phaseMicrodegrees())
          .as("%s", nothing)
          .isZero();
    }
  }

  @Property(seed = "12")
  void theWholeWavefrontGivesTheRaysPhase(
      @ForAll("screens") Scenario at,
      @ForAll @DoubleRange(min = -179.99, max = 179.99) double degrees) {
    Prediction result =
        Kernel.predict(
            with(
                at,
                0,
                new Disturbance.Profile(
                    List.of(
                        new Band(
                            Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, degrees, 0)))));
    assertThat(result.phaseDegrees()).isCloseTo(degrees, within(3e-4));
    assertThat(result.amplitudeDecibels()).isCloseTo(0, within(1e-4));
  }

  @Property(seed = "13")
  void swappingTheEndsOrMirroringChangesNoBit(
      @ForAll("screens") Scenario at,
      @ForAll @IntRange(max = 900000) int offset,
      @ForAll @IntRange(min = 1000, max = 900000) int size,
      @ForAll Shape shape) {
    for (Disturbance some :
        List.of(
            new Disturbance.Strip(size, 40, 1), new Disturbance.PhasePatch(shape, size, 40, 1))) {
      assertThat(Kernel.predict(with(at, offset, some)))
          .isEqualTo(Kernel.predict(with(at, -offset, some)))
          .isEqualTo(
              Kernel.predict(
                  new Scenario(
                      at.route(), at.route().lengthMetres() - at.alongMetres(), offset, some)));
    }
  }

  @Property(seed = "14")
  void aStripEqualsItsTwoHalves(
      @ForAll("screens") Scenario at,
      @ForAll @IntRange(min = -900000, max = 900000) int offset,
      @ForAll @IntRange(min = 1, max = 900000) int half,
      @ForAll @IntRange(min = -180, max = 180) int degrees) {
    Complex whole = change(with(at, offset, new Disturbance.Strip(2 * half, degrees, 2)));
    Complex halves =
        change(
            with(
                at,
                offset,
                new Disturbance.Profile(
                    List.of(new Band(-half, 0, degrees, 2), new Band(0, half, degrees, 2)))));
    assertThat(whole.minus(halves).abs()).isLessThan(1e-6);
  }

  /** The paper's first conclusion. */
  @Property(seed = "15", tries = 100)
  void aSmallPatchsEffectGrowsAsItsDiameterSquared(
      @ForAll @IntRange(min = 10000, max = 20000) int radius,
      @ForAll @IntRange(min = 10000, max = 25000) int depth) {
    DoubleUnaryOperator effect =
        size ->
            change(
                    new Scenario(
                        PAPER,
                        5000e3,
                        0,
                        new Disturbance.DepthPatch(Shape.COSINE, size, 80e3, depth, 0)))
                .abs();
    assertThat(effect.applyAsDouble(2 * radius) / effect.applyAsDouble(radius))
        .isCloseTo(4, within(0.05));
  }

  /** The second. */
  @Test
  void offThePathTheSignalOnlyOscillatesAndWhereThePhaseStandsTheAmplitudeMoves() {
    List<Prediction> far =
        IntStream.range(500, 2000)
            .mapToObj(
                km ->
                    Kernel.predict(
                        new Scenario(PAPER, 5000e3, 1e3 * km, new Disturbance.Strip(316e3, 30, 0))))
            .toList();
    assertThat(far).allMatch(result -> Math.abs(result.phaseDegrees()) < 5);
    assertThat(far.stream().filter(result -> result.phaseDegrees() < 0).count())
        .isBetween(675L, 825L);
    assertThat(
            far.subList(0, 200).stream().filter(result -> Math.abs(result.phaseDegrees()) < 0.05))
        .isNotEmpty()
        .allMatch(result -> Math.abs(result.amplitudeDecibels()) > 0.05);
  }

  /** The third. */
  @Test
  void aDisturbanceDoesLeastMidwayAndMoreAtHigherFrequencies() {
    Disturbance strip = new Disturbance.Strip(40e3, 30, 0);
    assertThat(
            DoubleStream.of(5000e3, 4000e3, 2000e3, 500e3)
                .map(along -> change(new Scenario(PAPER, along, 0, strip)).abs())
                .toArray())
        .isSorted();
    assertThat(
            DoubleStream.of(5e3, 15e3, 45e3)
                .map(
                    hertz ->
                        change(new Scenario(Route.ofLength(10000e3, hertz, true), 5000e3, 0, strip))
                            .abs())
                .toArray())
        .isSorted();
    assertThat(change(new Scenario(PAPER, 200e3, 300e3, strip)).abs())
        .isLessThan(change(new Scenario(PAPER, 5000e3, 300e3, strip)).abs());
  }

  /** The fourth. */
  @Test
  void curvatureWidensTheZoneUntilMidwayToTheAntipodeLittleShows() {
    Disturbance strip = new Disturbance.Strip(300e3, 30, 0);
    Function<Route, Prediction> midway =
        route -> Kernel.predict(new Scenario(route, route.lengthMetres() / 2, 0, strip));
    assertThat(midway.apply(Route.ofLength(10000e3, 15e3, false)).zoneWidthMetres())
        .isGreaterThan(midway.apply(Route.ofLength(10000e3, 15e3, true)).zoneWidthMetres());
    assertThat(midway.apply(Route.ofLength(20000e3, 15e3, false)).phaseDegrees())
        .isLessThan(midway.apply(Route.ofLength(20000e3, 15e3, true)).phaseDegrees() / 10);
  }

  private static Complex change(Scenario scenario) {
    Prediction result = Kernel.predict(scenario);
    return Complex.ofChange(result.amplitudeDecibels(), result.phaseDegrees()).minus(Complex.ONE);
  }
}
