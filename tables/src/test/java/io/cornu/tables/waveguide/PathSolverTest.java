package io.cornu.tables.waveguide;

import static io.cornu.tables.waveguide.ModeSolverTest.QUIET;
import static io.cornu.tables.waveguide.ModeSolverTest.SEA;
import static io.cornu.tables.waveguide.ModeSolverTest.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;
import org.junit.jupiter.api.Test;

class PathSolverTest {
  private final List<List<ModeShape>> guides = PatchTable.solve(SEA, QUIET, () -> {});

  @Test
  void differentModesOfOneGuideAreOrthogonal() {
    for (ModeShape one : guides.get(0)) {
      for (ModeShape other : guides.get(0)) {
        assertThat(one.overlap(other).norm()).isCloseTo(one.equals(other) ? 1 : 0, within(1e-3));
      }
    }
  }

  @Test
  void theCouplingAtSixKilometresHasItsCheckValues() {
    PatchTable table = new PatchTable(guides, 5000);
    assertThat(table.kept)
        .extracting(shape -> guides.get(0).indexOf(shape) + 1)
        .containsExactly(1, 3, 5, 7);
    FieldMatrix<Complex> k = table.couplings.get(2).scalarMultiply(new Complex(1000));
    assertNear(
        k.getEntry(0, 0).add(table.kept.get(0).mode.lagPerKm().multiply(1000)), 0.53, -0.36, 0.011);
    assertNear(k.getEntry(0, 1).multiply(k.getEntry(1, 0)), 1.37, 0.52, 0.011);
  }

  @Test
  void aTableRecordsWhatItWasMadeForAndTellsItsProgress() {
    PathRecipe recipe =
        new PathRecipe(
            new Guide(24000.0004, 0.0912345678, 15, 53.6, 73, 70.4),
            QUIET,
            4260000,
            Optional.of(new Ends(44.6, -67.3, 53.4, -6.3)),
            true);
    Set<Integer> told = new ConcurrentSkipListSet<>();
    byte[] table = new PathSolver().solve(recipe, told::add);
    assertThat(PathLayout.recipe(table)).isEqualTo(recipe);
    assertThat(told).contains(1, 50, 100);
  }

  @Test
  void aGuideThatCarriesNothingIsRefused() {
    PathRecipe recipe =
        new PathRecipe(
            new Guide(3000, 1e-5, 5, 50, 60, 270), QUIET, 19000000, Optional.empty(), false);
    assertThatThrownBy(() -> new PathSolver().solve(recipe, percent -> {}))
        .hasMessageContaining("carries no");
  }
}
