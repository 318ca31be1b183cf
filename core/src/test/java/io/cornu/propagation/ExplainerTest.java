package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inverse against the forward calculation; the harness checks it against the reference. */
class ExplainerTest {
  private final Path path = Path.ofLength(5000000, 24000);
  private final Screen screen = new Screen(path, 2000000);
  private final Explainer explainer = new Explainer(Patch.cosine());

  @ParameterizedTest
  @CsvSource({
    "150000,0,8000",
    "150000,120000,5000",
    "150000,200000,29000",
    "40000,400000,25000",
    "900000,300000,24000"
  })
  void everyCandidateReproducesTheObservationAndOneIsTheTruth(int radius, int offset, int depth) {
    Perturbation seen = predict(radius, offset, depth);
    assertThat(explain(radius, seen.amplitudeMicrodecibels(), seen.phaseMicrodegrees()))
        .isEqualTo(Validity.OK);
    int[] indices = IntStream.range(0, explainer.count()).toArray();
    assertThat(IntStream.of(indices).map(explainer::depthMetres).toArray()).isSorted();
    assertThat(
            IntStream.of(indices)
                .filter(
                    i ->
                        Math.abs(explainer.offsetMetres(i) - offset) < 3000
                            && Math.abs(explainer.depthMetres(i) - depth) < 100))
        .isNotEmpty();
    for (int i : indices) {
      Perturbation again = predict(radius, explainer.offsetMetres(i), explainer.depthMetres(i));
      assertThat(distance(again, seen))
          .isCloseTo(explainer.residualMillionths(i) / 1e6, within(2e-5));
      assertThat(distance(again, seen))
          .isLessThan(4e-5 + 0.02 * distance(seen, new Perturbation()));
      assertThat(explainer.rayPhaseMicrodegrees(i)).isPositive();
    }
  }

  /**
   * Under patches this wide, solutions come in close pairs, and the deeper may lie nearer the path.
   */
  @ParameterizedTest
  @CsvSource({
    "170000,41000,21000",
    "200000,45000,12000",
    "260000,46000,20000",
    "300000,135000,19000",
    "320000,160000,5000",
    "400000,70000,25000"
  })
  void closeSolutionsAreEachListedOnce(int radius, int offset, int depth) {
    everyCandidateReproducesTheObservationAndOneIsTheTruth(radius, offset, depth);
    for (int i = 1; i < explainer.count(); i++) {
      assertThat(Math.abs(explainer.offsetMetres(i) - explainer.offsetMetres(i - 1)))
          .isGreaterThan(1500);
    }
  }

  @Test
  void aSweepOfOffsetsIsFoundAgainWithinAKilometre() {
    for (int offset = 20000; offset <= 80000; offset += 1300) {
      int truth = offset;
      Perturbation seen = predict(200000, truth, 15000);
      explain(200000, seen.amplitudeMicrodecibels(), seen.phaseMicrodegrees());
      assertThat(IntStream.range(0, explainer.count()).map(explainer::offsetMetres))
          .as("%d m", truth)
          .anyMatch(found -> Math.abs(found - truth) < 1600);
    }
  }

  @Test
  void theShallowestComeFirstWhereverTheyLie() {
    Perturbation seen = predict(30000, 150000, 300);
    explain(30000, seen.amplitudeMicrodecibels(), seen.phaseMicrodegrees());
    assertThat(IntStream.range(0, explainer.count()).map(explainer::depthMetres).toArray())
        .hasSize(Explainer.MAX_CANDIDATES)
        .isSorted();
    assertThat(explainer.isComplete()).isFalse();
  }

  @Test
  void theSearchStopsAtTheWideAngleLimitAndAtHalfTheHeight() {
    screen.moveTo(300000);
    Perturbation inside = predict(15000, 149900, 9000);
    explain(15000, inside.amplitudeMicrodecibels(), inside.phaseMicrodegrees());
    assertThat(
            IntStream.range(0, explainer.count()).map(explainer::offsetMetres).max().orElseThrow())
        .isBetween(149800, 150000);
    explainer.explain(screen, 150000, 40000, 0, 25000000, 2);
    assertThat(IntStream.range(0, explainer.count()).map(explainer::depthMetres))
        .isNotEmpty()
        .allMatch(depth -> depth <= 20000);
    assertThat(explain(300000, 0, 1000000)).isEqualTo(Validity.OK);
  }

  @Test
  void aSmallPatchHasASolutionInManyZonesAndTheListSaysItIsFull() {
    Perturbation seen = predict(15000, 50000, 2000);
    explain(15000, seen.amplitudeMicrodecibels(), seen.phaseMicrodegrees());
    assertThat(explainer.count()).isEqualTo(Explainer.MAX_CANDIDATES);
    assertThat(explainer.isComplete()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "8885574,36135,5367853,1334690,1234208,24775",
    "6435538,27267,3410804,1377204,1351721,10443",
    "5503209,35225,3133764,1219330,1160765,6371"
  })
  void aVeryWidePatchIsFoundWithItsRimOverThePath(
      int length, int hertz, int along, int radius, int offset, int depth) {
    Path far = Path.ofLength(length, hertz);
    Screen crossing = new Screen(far, along);
    Patch wide = Patch.cosine();
    wide.setDepth(far, radius, 80000, depth, 0);
    Perturbation seen = new Perturbation();
    crossing.predictPatch(wide, offset, seen);
    explainer.explain(
        crossing, radius, 80000, seen.amplitudeMicrodecibels(), seen.phaseMicrodegrees(), 2);
    assertThat(IntStream.range(0, explainer.count()))
        .anyMatch(
            i ->
                Math.abs(explainer.offsetMetres(i) - offset) < 3000
                    && Math.abs(explainer.depthMetres(i) - depth) < 300);
  }

  @ParameterizedTest
  @CsvSource({"10000000,170000000", "-100000000,0", "20000000,-2147483648", "0,0"})
  void nothingFitsTheImpossibleOrNoChange(int amplitude, int phase) {
    assertThat(explain(150000, amplitude, phase)).isEqualTo(Validity.OK);
    assertThat(explainer.count()).isZero();
    assertThat(explainer.isComplete()).isTrue();
    assertThat(
            new int[] {
              explainer.offsetMetres(0),
              explainer.depthMetres(-1),
              explainer.residualMillionths(Integer.MAX_VALUE)
            })
        .containsOnly(-1);
  }

  @Test
  void aNearMissFitsOnlyWithinTheTolerance() {
    Perturbation seen = predict(150000, 0, 8000);
    int amplitude = seen.amplitudeMicrodecibels() - 70000;
    explainer.explain(screen, 150000, 80000, amplitude, seen.phaseMicrodegrees(), 20);
    assertThat(explainer.offsetMetres(0)).isLessThan(20000);
    assertThat(explainer.residualMillionths(0)).isGreaterThan(2000);
    explainer.explain(screen, 150000, 80000, amplitude, seen.phaseMicrodegrees(), 0);
    assertThat(IntStream.range(0, explainer.count()).map(explainer::offsetMetres))
        .allMatch(offset -> offset > 100000);
  }

  @Test
  void troubleIsReportedByCode() {
    assertThat(explain(999, 1, 1)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(explain(150000, 20000001, 1)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(explainer.explain(screen, 150000, 0, 1, 1, 2)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(explainer.explain(screen, 150000, 80000, 1, 1, 51)).isEqualTo(Validity.OUT_OF_RANGE);
    screen.moveTo(3);
    assertThat(explain(150000, 0, 5000000)).isEqualTo(Validity.NEAR_END);
    screen.moveTo(0);
    assertThat(explain(150000, 0, 5000000)).isEqualTo(Validity.OUTSIDE_PATH);
    assertThat(explainer.count()).isZero();
  }

  @Test
  void depthsWhosePhaseIsOutOfRangeAreLeftOutAndSaidToBe() {
    explainer.explain(
        new Screen(Path.ofLength(15000000, 3000), 7000000), 5000000, 40000, 0, 20000000, 2);
    assertThat(explainer.isComplete()).isFalse();
    assertThat(explainer.count()).isPositive();
  }

  private int explain(int radius, int amplitude, int phase) {
    return explainer.explain(screen, radius, 80000, amplitude, phase, 2);
  }

  private Perturbation predict(int radius, int offset, int depth) {
    Patch patch = Patch.cosine();
    patch.setDepth(path, radius, 80000, depth, 0);
    Perturbation result = new Perturbation();
    screen.predictPatch(patch, offset, result);
    return result;
  }

  private static double distance(Perturbation one, Perturbation other) {
    double a = Math.pow(10, one.amplitudeMicrodecibels() / 20e6);
    double b = Math.pow(10, other.amplitudeMicrodecibels() / 20e6);
    double angle = Math.toRadians((one.phaseMicrodegrees() - other.phaseMicrodegrees()) / 1e6);
    return Math.hypot(a * Math.cos(angle) - b, a * Math.sin(angle));
  }
}
