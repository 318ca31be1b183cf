package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlicedExplainTest {
  private final Path path = Path.ofLength(5000000, 24000);
  private final Screen screen = new Screen(path, 2000000);
  private final Patch patch = Patch.cosine();
  private final Explainer sliced = new Explainer(patch);

  /** Between slices the screen moves and the patch serves elsewhere, as they may in a loop. */
  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, 0, 50000, 1000000, Integer.MAX_VALUE})
  void anyBudgetGivesTheCandidatesOfOneCall(int budgetBytecodes) {
    SplittableRandom random = new SplittableRandom(15);
    int found = 0;
    for (int trial = 0; trial < 25; trial++) {
      int along = random.nextInt(1, 2500000) >> (trial % 5 == 0 ? random.nextInt(21) : 0);
      int radius = random.nextInt(1000, 2000000 >> random.nextInt(7));
      Perturbation seen = new Perturbation();
      screen.moveTo(along);
      patch.setDepth(path, radius, 80000, random.nextInt(30000), 0);
      screen.predictPatch(patch, random.nextInt(along / 8 + 1), seen);
      int amplitude = seen.amplitudeMicrodecibels();
      int phase = seen.phaseMicrodegrees();
      Explainer whole = new Explainer(Patch.cosine());
      int validity = whole.explain(screen, radius, 80000, amplitude, phase, 5);

      assertThat(sliced.begin(screen, radius, 80000, amplitude, phase, 5)).isEqualTo(validity);
      while (!sliced.resume(budgetBytecodes)) {
        assertThat(sliced.isComplete()).isFalse();
        screen.moveTo(random.nextInt(5000000));
        patch.setRayPhase(300000, 9000000, 1000);
        screen.predictPatch(patch, 0, new Perturbation());
      }
      assertThat(rows(sliced)).isEqualTo(rows(whole));
      assertThat(sliced.isComplete()).isEqualTo(whole.isComplete());
      found += whole.count();
    }
    assertThat(found).isGreaterThan(25);
  }

  @Test
  void slicesAreAsManyAsTheBudgetAsks() {
    int[] slices =
        IntStream.of(100000, 200000, 20000000)
            .map(
                budget -> {
                  sliced.begin(screen, 150000, 80000, 10000, 50000, 2);
                  int count = 1;
                  while (!sliced.resume(budget)) {
                    count++;
                  }
                  return count;
                })
            .toArray();
    assertThat(slices[1]).isGreaterThan(5);
    assertThat(slices[0]).isBetween(slices[1] * 3 / 2, slices[1] * 2);
    assertThat(slices[2]).isOne();
  }

  @Test
  void thereIsNothingToResumeBeforeABeginningOrAfterARefusal() {
    assertThat(sliced.resume(1)).isTrue();
    sliced.begin(screen, 150000, 80000, 10000, 50000, 2);
    assertThat(sliced.resume(300000)).isFalse();
    assertThat(sliced.begin(screen, 999, 80000, 10000, 50000, 2)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(sliced.resume(1)).isTrue();
    assertThat(sliced.count()).isZero();
  }

  @Test
  void aSearchThatRunsOutOfWorkSaysSo() {
    sliced.explain(
        new Screen(Path.ofLength(15000000, 60000), 7500000), 3000000, 80000, -90000000, 0, 2);
    assertThat(sliced.count()).isLessThan(Explainer.MAX_CANDIDATES);
    assertThat(sliced.isComplete()).isFalse();
  }

  private static List<List<Integer>> rows(Explainer explainer) {
    return IntStream.range(0, explainer.count())
        .mapToObj(
            i ->
                List.of(
                    explainer.offsetMetres(i),
                    explainer.depthMetres(i),
                    explainer.rayPhaseMicrodegrees(i),
                    explainer.residualMillionths(i)))
        .toList();
  }
}
