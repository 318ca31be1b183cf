package io.cornu.tables.waveguide;

import static io.cornu.tables.waveguide.WaveEquation.at;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.complex.Complex;

/**
 * A mode's fields against height, with those of its twin, which is the same mode with the azimuth
 * mirrored. A magnetised guide's modes are orthogonal only to each other's twins.
 */
final class ModeShape {
  private static final double GRID_KM = 0.25;

  final Mode mode;

  /** s = sqrt(&lt;m, m&gt;) for fields with Hy = 1 at the ground. */
  final Complex norm;

  private final Fields own;
  private final Fields twin;

  /** On the common grid, from the ground up; they are zero above it. */
  private static final class Fields {
    final Complex[] ey;
    final Complex[] ez;
    final Complex[] hy;

    Fields(Complex[] ey, Complex[] ez, Complex[] hy) {
      this.ey = ey;
      this.ez = ez;
      this.hy = hy;
    }
  }

  private ModeShape(Mode mode, ModeFunction function, ModeFunction twinFunction) {
    this.mode = mode;
    own = fields(function, mode.sine());
    twin = fields(twinFunction, mode.sine());
    norm = integral(this).sqrt();
  }

  static List<ModeShape> all(Guide guide, Profile profile) {
    ModeFunction function = new ModeFunction(guide, profile);
    ModeFunction twinFunction = new ModeFunction(guide.twin(), profile);
    return ModeSolver.modes(guide, profile, ModeSolver.TABULATED_ATTENUATION).stream()
        .map(mode -> new ModeShape(mode, function, twinFunction))
        .toList();
  }

  /** &lt;this, other&gt;, each divided by its norm. */
  Complex overlap(ModeShape other) {
    return integral(other).divide(norm.multiply(other.norm));
  }

  /** The integral of Ez~ Hy + Hy~ Ez - Ey~ Hz - Hz~ Ey, where Hz = S Ey, with no conjugates. */
  private Complex integral(ModeShape other) {
    Complex sines = mode.sine().add(other.mode.sine());
    Complex sum = Complex.ZERO;
    for (int i = 0; i < Math.min(twin.ey.length, other.own.ey.length); i++) {
      Complex term =
          twin.ez[i]
              .multiply(other.own.hy[i])
              .add(twin.hy[i].multiply(other.own.ez[i]))
              .subtract(twin.ey[i].multiply(other.own.ey[i]).multiply(sines));
      sum = sum.add(term.multiply(i == 0 ? GRID_KM / 2 : GRID_KM));
    }
    return sum;
  }

  private static Fields fields(ModeFunction function, Complex sine) {
    ModeFunction.AtGround ground = function.evaluate(sine);
    boolean byP =
        ground.p1().norm() + ground.p2().norm() >= ground.q1().norm() + ground.q2().norm();
    Complex first = byP ? ground.p2() : ground.q2();
    Complex second = (byP ? ground.p1() : ground.q1()).negate();
    Complex groundHy = ground.hy1().multiply(first).add(ground.hy2().multiply(second));
    Complex[] mix = {first.divide(groundHy), second.divide(groundHy)};
    int count = WaveEquation.STEPS + 1;
    double[] heights = new double[count];
    Fields fields = new Fields(new Complex[count], new Complex[count], new Complex[count]);
    for (int i = 0; i < count; i++) {
      int steps = WaveEquation.STEPS - i;
      double[][] waves = function.waves[steps];
      heights[i] = function.equation.heightKm(steps);
      fields.ey[i] = mixed(waves, WaveEquation.EY, mix);
      fields.hy[i] = mixed(waves, WaveEquation.HY, mix);
      fields.ez[i] =
          function.equation.verticalField(
              steps, mixed(waves, WaveEquation.EX, mix), fields.ey[i], fields.hy[i]);
      if (steps <= WaveEquation.UPPER_STEPS) {
        // Above a rebase, the same field is another mix of the waves.
        double[] rebase = function.rebases[steps];
        mix =
            new Complex[] {
              at(rebase, 0).multiply(mix[0]).add(at(rebase, 2).multiply(mix[1])),
              at(rebase, 4).multiply(mix[0]).add(at(rebase, 6).multiply(mix[1]))
            };
      }
    }
    return new Fields(
        onGrid(heights, fields.ey), onGrid(heights, fields.ez), onGrid(heights, fields.hy));
  }

  private static Complex mixed(double[][] waves, int part, Complex[] mix) {
    return at(waves[0], part).multiply(mix[0]).add(at(waves[1], part).multiply(mix[1]));
  }

  private static Complex[] onGrid(double[] heights, Complex[] values) {
    UnivariateFunction real =
        new SplineInterpolator()
            .interpolate(heights, Arrays.stream(values).mapToDouble(Complex::getReal).toArray());
    UnivariateFunction imaginary =
        new SplineInterpolator()
            .interpolate(
                heights, Arrays.stream(values).mapToDouble(Complex::getImaginary).toArray());
    Complex[] grid = new Complex[(int) (heights[heights.length - 1] / GRID_KM) + 1];
    Arrays.setAll(grid, i -> new Complex(real.value(i * GRID_KM), imaginary.value(i * GRID_KM)));
    return grid;
  }
}
