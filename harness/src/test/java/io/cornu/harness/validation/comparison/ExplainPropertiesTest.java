package io.cornu.harness.validation.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.Reference;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Screen;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Patches predicted by the reference, found again by the core. */
class ExplainPropertiesTest {
  @Test
  void theTruthIsAmongTheFirstFiveOverTheStatedRange() {
    Route route = Route.ofLength(5000e3, 24e3, false);
    for (int offset = 40000; offset <= 200000; offset += 4000) {
      for (int depth = 3000; depth <= 12000; depth += 1500) {
        assertThat(rankOfTruth(route, 2000000, 150000, offset, depth))
            .as("%d m off, %d m deep", offset, depth)
            .isBetween(0, 4);
      }
    }
  }

  @Property(seed = "21", tries = 300)
  void theTruthIsFoundOverWiderRanges(
      @ForAll @IntRange(min = 2000, max = 12000) int lengthKilometres,
      @ForAll @IntRange(min = 10, max = 40) int kilohertz,
      @ForAll @DoubleRange(min = 0.3, max = 0.7) double share,
      @ForAll @IntRange(min = 50, max = 400) int radiusKilometres,
      @ForAll @DoubleRange(min = 0.4, max = 2) double v,
      @ForAll @IntRange(min = 2000, max = 25000) int depth) {
    Route route = Route.ofLength(1e3 * lengthKilometres, 1e3 * kilohertz, false);
    int along = (int) (share * route.lengthMetres());
    int offset = (int) (v * new Geometry(route).sigmaMetres(along));
    // Under a patch much wider than the zone, offset and depth can hardly be told apart.
    Assume.that(1000 * radiusKilometres < 2.5 * new Geometry(route).sigmaMetres(along));
    assertThat(rankOfTruth(route, along, 1000 * radiusKilometres, offset, depth)).isNotNegative();
  }

  private static int rankOfTruth(Route route, int along, int radius, int offset, int depth) {
    Complex seen =
        Reference.ratio(
            new Scenario(
                route,
                along,
                offset,
                new Disturbance.DepthPatch(Disturbance.Shape.COSINE, radius, 80e3, depth, 0)));
    Explainer explainer = new Explainer(Patch.cosine());
    explainer.explain(
        new Screen(Kernel.path(route), along),
        radius,
        80000,
        Kernel.micro(seen.decibels()),
        Kernel.micro(seen.degrees()),
        2);
    return IntStream.range(0, explainer.count())
        .filter(
            i ->
                Math.abs(explainer.offsetMetres(i) - offset) <= 3000
                    && Math.abs(explainer.depthMetres(i) - depth) <= 300)
        .findFirst()
        .orElse(-1);
  }
}
