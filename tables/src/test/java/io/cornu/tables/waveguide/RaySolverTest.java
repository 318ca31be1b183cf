package io.cornu.tables.waveguide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class RaySolverTest {
  private static final Guide SEA = new Guide(24000, 4, 81, 50, 60, 45);

  /** The expected value is that of an independent prototype in doubles. */
  @Test
  void aRidgeByNightHasItsCheckValue() {
    RayRecipe recipe =
        new RayRecipe(
            StretchTest.FROM_THE_MAP,
            new Profile(85, 0.6),
            (int) Math.round(6371e3 * new GreatCircle(StretchTest.NAA_TO_BOULDER).radians),
            Optional.of(StretchTest.NAA_TO_BOULDER),
            150000,
            0,
            3);
    byte[] table = new RaySolver().solve(recipe, percent -> {});
    assertThat(RayLayout.recipe(table)).isEqualTo(recipe);
    Complex ratio = change(table, 20 * 3 + 2).add(1);
    assertThat(20 * Math.log10(ratio.norm())).isCloseTo(0.461, within(0.02));
    assertThat(Math.toDegrees(ratio.getArgument())).isCloseTo(12.87, within(0.1));
  }

  @Test
  void guidesThatWereSolvedForOtherTablesGiveTheSameBytes() {
    RaySolver used = new RaySolver();
    used.solve(overSea(84, 0, 1), percent -> {});
    used.solve(overSea(86.5, 1, 0), percent -> {});
    assertThat(used.solve(overSea(85, 1, 2), percent -> {}))
        .isEqualTo(new RaySolver().solve(overSea(85, 1, 2), percent -> {}));
  }

  @Test
  void byDayARiseRetardsThePhaseAndADropAdvancesIt() {
    byte[] table = new RaySolver().solve(overSea(74, 1, 1), percent -> {});
    assertThat(change(table, 2 * 13).getImaginary()).isNegative();
    assertThat(change(table, 2 * 13 + 1).getImaginary()).isPositive();
  }

  @Test
  void heightsBeyondTheRangeAreRefused() {
    assertThatThrownBy(() -> overSea(88, 3, 0)).hasMessageContaining("rise is 3");
    assertThatThrownBy(() -> overSea(58, 0, 3)).hasMessageContaining("drop is 3");
  }

  private static RayRecipe overSea(double quietKm, int riseKm, int dropKm) {
    return new RayRecipe(
        SEA, new Profile(quietKm, 0.5), 5000000, Optional.empty(), 300000, riseKm, dropKm);
  }

  private static Complex change(byte[] table, int index) {
    ByteBuffer in = TableHeader.view(table).position(RayLayout.CHANGES_AT + 4 * index);
    return new Complex(in.getShort(), in.getShort()).divide(1 << in.getInt(80));
  }
}
