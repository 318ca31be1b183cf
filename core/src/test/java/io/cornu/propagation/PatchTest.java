package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchTest {
  private final Screen screen = new Screen(StripTest.PAPER, 5000000);
  private final Patch patch = Patch.cosine();
  private final Perturbation result = new Perturbation();

  @Test
  void givesTheCheckValues() {
    assertThat(patch.setDepth(StripTest.PAPER, 400000, 80000, 20000, 0)).isEqualTo(Validity.OK);
    assertThat(patch.rayPhaseMicrodegrees()).isCloseTo(27010000, within(5000));
    screen.predictPatch(patch, 0, result);
    StripTest.assertChange(result, -0.38497, 26.9188);
    patch.setDepth(PathTest.NAA_BOULDER, 400000, 80000, 20000, 0);
    new Screen(PathTest.NAA_BOULDER, 1556719).predictPatch(patch, 62688, result);
    StripTest.assertChange(result, -0.07745, 29.5828);
  }

  /**
   * A metre from the end the zone is tiny, and the signal takes the phase of the one ray that
   * reaches it.
   */
  @ParameterizedTest
  @CsvSource({"0,27.01", "80,24.98", "160,19.49", "240,12.04", "320,4.63", "401,0"})
  void aHugePatchActsLikeItsRay(int offsetKilometres, double degrees) {
    patch.setDepth(StripTest.PAPER, 400000, 80000, 20000, 0);
    screen.moveTo(1);
    screen.predictPatch(patch, offsetKilometres * 1000, result);
    assertThat(result.phaseMicrodegrees() / 1e6).isCloseTo(degrees, within(0.01));
  }

  @Test
  void aGaussiansLossAndPhaseFallAsItsDepth() {
    Patch gaussian = Patch.gaussian();
    gaussian.setRayPhase(1000000, -100000000, 5000000);
    screen.moveTo(1);
    screen.predictPatch(gaussian, -1000000, result);
    StripTest.assertChange(result, -5 / Math.E, -100 / Math.E);
  }

  @Test
  void theFarEndIsOutsideThePath() {
    assertThat(screen.moveTo(10000000)).isEqualTo(Validity.OUTSIDE_PATH);
    assertThat(screen.moveTo(9999999)).isEqualTo(Validity.OK);
  }

  @Test
  void rememberedRaysNeverChangeAnAnswer() {
    patch.setRayPhase(150000, 50000000, 0);
    screen.predictPatch(patch, 0, result);
    screen.moveTo(900000);
    screen.predictPatch(patch, 10000, result);
    assertSameAsFresh(50000000, 10000);
    patch.setRayPhase(150000, 20000000, 0);
    screen.predictPatch(patch, 70000, result);
    assertSameAsFresh(20000000, 70000);
  }

  @ParameterizedTest
  @CsvSource({"499999,ok", "500000,ok", "500001,near_end"})
  void coversAnEndOnlyInsideItsRadius(int radius, String name) {
    patch.setRayPhase(radius, 1000000, 0);
    screen.moveTo(10000000 - 480000);
    assertThat(Validity.name(screen.predictPatch(patch, 140000, result))).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "999,80000,0,0",
    "5000001,80000,0,0",
    "1000,39999,0,0",
    "1000,120001,0,0",
    "1000,80000,40001,0",
    "1000,80000,-40001,0",
    "1000,80000,0,-1",
    "1000,80000,0,200000001",
    "5000000,40000,20000,0"
  })
  void aRefusedSettingLeavesNoStalePatch(int radius, int height, int depth, int loss) {
    assertThat(patch.setRayPhase(1000, 1440000000, 200000000)).isEqualTo(Validity.OK);
    assertThat(patch.setDepth(Path.ofLength(5000000, 3000), radius, height, depth, loss))
        .isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(screen.predictPatch(patch, 0, result)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(patch.rayPhaseMicrodegrees()).isZero();
  }

  @Test
  void extremesGiveACodeOrAPossibleAnswer() {
    assertThat(patch.setRayPhase(1000, Integer.MIN_VALUE, 0)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(patch.setRayPhase(0, 0, 0)).isEqualTo(Validity.OUT_OF_RANGE);
    patch.setRayPhase(1000, 1440000000, 0);
    assertThat(screen.predictPatch(patch, Integer.MIN_VALUE, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    // The widest zone there is, against the smallest patch.
    new Screen(Path.ofLength(20015087, 3000), 10000000).predictPatch(patch, (1 << 26) - 1, result);
    StripTest.assertChange(result, 0, 0);
    screen.moveTo(Integer.MAX_VALUE);
    assertThat(screen.predictPatch(patch, 0, result)).isEqualTo(Validity.OUTSIDE_PATH);
  }

  @ParameterizedTest
  @CsvSource({
    "5000000,24000,80000,5000",
    "20000000,60000,120000,-15000",
    "20000000,3000,40000,1500",
    "100000,10000,70000,35000"
  })
  void aChangeOfHeightFollowsTheModeFormulaBothWays(int length, int hertz, int height, int drop) {
    Path path = Path.ofLength(length, hertz);
    double lambda = 299792458.0 / hertz;
    DoubleUnaryOperator index = h -> 1 - lambda * lambda / (32 * h * h) + h / (2 * 6371e3);
    double degrees =
        360.0
            * length
            / lambda
            * (index.applyAsDouble(height) - index.applyAsDouble(height - drop));
    int phase = HeightChange.phaseMicrodegrees(path, height, drop);
    assertThat(phase / 1e6).isCloseTo(degrees, within(0.001));
    assertThat(HeightChange.dropMetres(path, height, phase)).isEqualTo(drop);
    assertThat(HeightChange.predict(path, height, drop, result))
        .isEqualTo(length == 20000000 ? Validity.NEAR_ANTIPODE : Validity.OK);
    StripTest.assertChange(result, 0, Math.IEEEremainder(degrees, 360));
  }

  @Test
  void aChangeOfHeightOutOfRangeHasNoAnswer() {
    Path path = Path.ofLength(1000000, 24000);
    assertThat(HeightChange.predict(path, Integer.MIN_VALUE, 0, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(HeightChange.phaseMicrodegrees(path, 80000, Integer.MAX_VALUE))
        .isEqualTo(HeightChange.NONE);
    assertThat(HeightChange.phaseMicrodegrees(Path.ofLength(20000000, 3000), 40000, 20000))
        .isEqualTo(HeightChange.NONE);
    assertThat(HeightChange.dropMetres(path, 0, 0)).isEqualTo(HeightChange.NONE);
    for (int side : new int[] {-1, 1}) {
      int furthest = HeightChange.phaseMicrodegrees(path, 80000, side * 40000);
      assertThat(HeightChange.dropMetres(path, 80000, furthest)).isEqualTo(side * 40000);
      assertThat(HeightChange.dropMetres(path, 80000, furthest + side))
          .isEqualTo(HeightChange.NONE);
    }
  }

  private void assertSameAsFresh(int rayPhase, int offset) {
    Patch fresh = Patch.cosine();
    fresh.setRayPhase(150000, rayPhase, 0);
    Perturbation expected = new Perturbation();
    screen.predictPatch(fresh, offset, expected);
    assertThat(
            result.matches(expected.amplitudeMicrodecibels(), expected.phaseMicrodegrees(), 0, 0))
        .isTrue();
  }
}
