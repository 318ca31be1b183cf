package io.cornu.tables.waveguide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** The expected values are those of an independent prototype in doubles. */
class StretchTest {
  static final Ends NAA_TO_BOULDER = new Ends(44.644506, -67.284565, 40.015, -105.27);
  static final Guide FROM_THE_MAP =
      new Guide(24000, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private final List<Stretch> stretches = Stretch.along(NAA_TO_BOULDER, 3140, FROM_THE_MAP);

  @Test
  void aPathOverLandHasAStretchForEachPartWithItsOwnField() {
    assertThat(stretches)
        .hasSize(7)
        .allMatch(stretch -> stretch.guide().groundPermittivity() == 15);
    Guide first = stretches.get(0).guide();
    assertThat(
            new double[] {
              first.fieldMicroteslas(), first.dipDegrees(), first.azimuthDegrees() + 360
            })
        .containsExactly(new double[] {50.13, 68.76, 286.87}, within(0.01));
  }

  @Test
  void aNightsGuideHasSlowModes() {
    List<Mode> modes =
        ModeSolver.modes(
            stretches.get(0).guide(), new Profile(85, 0.6), ModeSolver.TABULATED_ATTENUATION);
    List<Complex> expected =
        List.of(
            new Complex(1.005981, -0.000212),
            new Complex(1.004729, -0.000400),
            new Complex(0.999649, -0.000882));
    assertThat(modes).hasSize(12);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(modes.get(i).groundSine().subtract(expected.get(i)).norm()).isLessThan(2e-6);
    }
  }

  @Test
  void aCoastCutsAPartAndAGivenGuideJoinsThemAll() {
    Ends toDublin = new Ends(44.644506, -67.284565, 53.387, -6.338);
    assertThat(Stretch.along(toDublin, 4407, FROM_THE_MAP)).hasSizeGreaterThan(9);
    Guide given = new Guide(24000, 4, 81, 50, 60, 45);
    assertThat(Stretch.along(toDublin, 4407, given))
        .containsExactly(new Stretch(4407, given, false));
  }
}
