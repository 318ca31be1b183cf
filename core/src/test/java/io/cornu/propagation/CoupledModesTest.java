package io.cornu.propagation;

import static io.cornu.propagation.PathTableTest.PATH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoupledModesTest {
  private final PathTable table = PathTableTest.fixture();
  private final Slab slab = new Slab(table);
  private final Perturbation result = new Perturbation();
  private final Perturbation other = new Perturbation();

  /** From an independent solution in doubles. */
  @Test
  void aSlabHasItsCheckValue() {
    assertThat(slab.predict(2000000, 500000, 6000, result)).isEqualTo(Validity.OK);
    assertThat(result.amplitudeMicrodecibels() / 1e6).isCloseTo(-0.02, within(0.01));
    assertThat(result.phaseMicrodegrees() / 1e6).isCloseTo(9.7, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 4000, 7000, 10000})
  void aSlabOverTheWholePathComesCloseToTheFlareTable(int depth) {
    assertThat(slab.predict(2500000, 5000000, depth, result)).isEqualTo(Validity.OK);
    table.predictFlare(74000 - depth, 300000, other);
    // Four quiet modes cannot quite make up the lowered guide's field at the antennas.

    assertThat(
            result.matches(
                other.amplitudeMicrodecibels(),
                other.phaseMicrodegrees(),
                250000 + 50 * depth,
                2000000 + 200 * depth))
        .isTrue();
  }

  /** Over a path one radius long, a cosine's mean depth is 0.9 of its greatest. */
  @Test
  void aPatchFarWiderThanTheZoneTendsToItsCentralRayAndSoToItsSlab() {
    Patch patch = Patch.cosine(table);
    patch.setDepth(PATH, 5000000, 74000, 5000, 0);
    new Screen(PATH, 2500000).predictPatch(patch, 0, result);
    assertThat(result.phaseMicrodegrees()).isCloseTo(patch.rayPhaseMicrodegrees(), within(30000));
    slab.predict(2500000, 5000000, 4500, other);
    assertThat(result.phaseMicrodegrees() / (double) other.phaseMicrodegrees())
        .isCloseTo(1, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "2000000,500000,0,ok",
    "2000000,0,5000,ok",
    "-250000,500000,5000,outside_path",
    "5250000,500000,5000,outside_path",
    "2147483647,50000000,1,outside_path",
    "2000000,-1,5000,out_of_range",
    "2000000,50000001,5000,out_of_range",
    "2000000,1,-1,out_of_range",
    "2000000,1,10001,out_of_range"
  })
  void noSlabOrARefusedOneGivesNoChange(int along, int extent, int depth, String validity) {
    assertThat(Validity.name(slab.predict(along, extent, depth, result))).isEqualTo(validity);
    assertThat(result.matches(0, 0, 30, 200) || validity.equals("out_of_range")).isTrue();
  }

  @Test
  void onlyWhatLiesOnThePathCounts() {
    assertThat(slab.predict(0, 1000000, 5000, result)).isEqualTo(Validity.NEAR_END);
    slab.predict(250000, 500000, 5000, other);
    assertThat(result.phaseMicrodegrees()).isEqualTo(other.phaseMicrodegrees()).isNotZero();
  }

  @Test
  void aPatchTakesOnlyWhatItsTableCovers() {
    Patch patch = Patch.gaussian(table);
    assertThat(
            List.of(
                patch.setDepth(PATH, 100000, 80000, 5000, 0),
                patch.setDepth(PATH, 100000, 74000, 10001, 0),
                patch.setDepth(PATH, 100000, 74000, -1, 0),
                patch.setDepth(PATH, 100000, 74000, 5000, 1),
                patch.setDepth(Path.ofLength(4000000, 24000), 100000, 74000, 5000, 0),
                patch.setDepth(Path.ofLength(5000000, 23000), 100000, 74000, 5000, 0),
                patch.setRayPhase(100000, 1, 0)))
        .containsOnly(Validity.OUT_OF_RANGE);
  }

  @Test
  void aPatchThatMovesAlongThePathForgetsItsRays() {
    Patch moved = Patch.gaussian(table);
    Patch fresh = Patch.gaussian(table);
    moved.setDepth(PATH, 100000, 74000, 8000, 0);
    fresh.setDepth(PATH, 100000, 74000, 8000, 0);
    // Both places have the same Fresnel scale.
    new Screen(PATH, 1000000).predictPatch(moved, 50000, other);
    int before = other.phaseMicrodegrees();
    new Screen(PATH, 4000000).predictPatch(moved, 50000, other);
    new Screen(PATH, 4000000).predictPatch(fresh, 50000, result);
    assertThat(other.phaseMicrodegrees())
        .isEqualTo(result.phaseMicrodegrees())
        .isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"0,3000", "60000,9500", "140000,6000", "220000,4000"})
  void theExplainerFindsAPatchAgain(int offset, int depth) {
    Patch patch = Patch.cosine(table);
    Screen screen = new Screen(PATH, 1800000);
    patch.setDepth(PATH, 150000, 74000, depth, 0);
    screen.predictPatch(patch, offset, result);
    Explainer explainer = new Explainer(patch);
    assertThat(
            explainer.explain(
                screen,
                150000,
                74000,
                result.amplitudeMicrodecibels(),
                result.phaseMicrodegrees(),
                2))
        .isEqualTo(Validity.OK);
    assertThat(IntStream.range(0, explainer.count()))
        .anyMatch(
            i ->
                Math.abs(explainer.offsetMetres(i) - offset) < 5000
                    && Math.abs(explainer.depthMetres(i) - depth) < 100);
    assertThat(explainer.isComplete()).isTrue();
  }
}
