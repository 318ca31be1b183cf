package io.cornu.tables.waveguide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from an independent solution of the same equations. */
class ModeSolverTest {
  static final Guide SEA = new Guide(24000, 4, 81, 50, 60, 45);
  static final Profile QUIET = new Profile(74, 0.3);

  @Test
  void theMediumAndTheModeFunctionHaveTheirCheckValues() {
    Complex[][] tensor = new Medium(SEA, QUIET).permittivity(74);
    assertNear(tensor[0][0], 1.0020, -0.3354, 1e-4);
    assertNear(tensor[0][1], -0.0162, -0.5966, 1e-4);
    assertNear(tensor[1][0], -0.0082, 0.2202, 1e-4);
    assertNear(tensor[2][2], 0.9411, -1.2765, 1e-4);
    ModeFunction.AtGround ground = new ModeFunction(SEA, QUIET).evaluate(new Complex(0.99));
    assertNear(ground.f(), 6.96, -30.20, 0.01);
    assertNear(ground.n(), 321.3, -119.2, 0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1.002493,-0.000597,-5.04,15.0",
    "2,1.001121,-0.001455,-43.49,53.4",
    "3,0.994507,-0.001824,1.96,1.7"
  })
  void theFirstModesHaveTheirs(
      int rank, double real, double imaginary, double decibels, double degrees) {
    List<Mode> modes = ModeSolver.modes(SEA, QUIET, ModeSolver.LISTED_ATTENUATION);
    assertThat(modes).hasSize(7);
    Mode mode = modes.get(rank - 1);
    assertNear(mode.groundSine(), real, imaginary, 1e-6);
    assertThat(mode.excitationDecibels()).isCloseTo(decibels, within(0.01));
    assertThat(Math.toDegrees(mode.logExcitation().getImaginary())).isCloseTo(degrees, within(0.1));
  }

  /** F turns once round zero for each mode inside the box. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void noModeIsMissedOrCountedTwice(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Guide guide =
        new Guide(
            10000 + 4500 * seed,
            Math.pow(10, random.nextDouble(-3, 0.6)),
            15,
            random.nextDouble(30, 60),
            random.nextDouble(-80, 80),
            random.nextDouble(360));
    Profile profile = new Profile(random.nextDouble(56, 78), random.nextDouble(0.25, 0.65));
    double depth = -50 / 8685.89 / guide.wavenumberPerKm() * Medium.SINE_PER_GROUND_SINE;
    double left = ModeSolver.lowestSine(guide, profile);
    Complex[] corners = {
      new Complex(left, depth),
      new Complex(ModeSolver.highestSine(profile), depth),
      new Complex(ModeSolver.highestSine(profile)),
      new Complex(left)
    };
    ModeFunction function = new ModeFunction(guide, profile);
    double radians = 0;
    for (int side = 0; side < 4; side++) {
      radians += turning(function, corners[side], corners[(side + 1) % 4], 0);
    }
    assertThat(ModeSolver.modes(guide, profile, 50))
        .isNotEmpty()
        .hasSize((int) Math.round(radians / (2 * Math.PI)));
  }

  static void assertNear(Complex value, double real, double imaginary, double tolerance) {
    assertThat(new double[] {value.getReal(), value.getImaginary()})
        .containsExactly(new double[] {real, imaginary}, within(tolerance));
  }

  private static double turning(ModeFunction function, Complex from, Complex to, int depth) {
    double radians =
        depth < 6
            ? Math.PI
            : function.evaluate(to).f().divide(function.evaluate(from).f()).getArgument();
    Complex middle = from.add(to).divide(2);
    return Math.abs(radians) < 1
        ? radians
        : turning(function, from, middle, depth + 1) + turning(function, middle, to, depth + 1);
  }
}
