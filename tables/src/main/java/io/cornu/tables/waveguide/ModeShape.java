package io.cornu.tables.waveguide;

import static io.cornu.tables.waveguide.WaveEquation.at;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.UnivariateInterpolator;
import org.hipparchus.complex.Complex;

/**
 * A mode's fields against height, with those of its twin, which is the same mode with the azimuth
 * mirrored. A magnetised guide's modes are orthogonal only to each other's twins.
 */
final class ModeShape {
  final Mode mode;

  /** s = sqrt(&lt;m, m&gt;) for fields with Hy = 1 at the ground. */
  final Complex norm;

  private final Grid grid;
  private final Fields own;
  private final Fields twin;

  /** The common heights at which fields are compared, and how they are put onto them. */
  record Grid(double stepKm, UnivariateInterpolator interpolator) {}

  /** From the ground up, as pairs of a real and an imaginary part. They are zero above that. */
  private static final class Fields {
    double[] ey;
    double[] ez;
    double[] hy;
  }

  private ModeShape(Mode mode, ModeFunction function, ModeFunction twinFunction, Grid grid) {
    this.grid = grid;
    this.mode = mode;
    own = fields(function, mode.sine());
    twin = fields(twinFunction, mode.sine());
    norm = integral(this).sqrt();
  }

  /** Only shapes on the same grid of heights have an overlap. */
  static List<ModeShape> all(Guide guide, Profile profile, Grid grid) {
    ModeFunction function = new ModeFunction(guide, profile);
    ModeFunction twinFunction = new ModeFunction(guide.twin(), profile);
    return ModeSolver.modes(guide, profile, ModeSolver.TABULATED_ATTENUATION).stream()
        .map(mode -> new ModeShape(mode, function, twinFunction, grid))
        .toList();
  }

  /** &lt;this, other&gt;, each divided by its norm. */
  Complex overlap(ModeShape other) {
    return integral(other).divide(norm.multiply(other.norm));
  }

  /** What its amplitude adds to the field at the receiver: S0/s. */
  Complex out() {
    return mode.groundSine().divide(norm);
  }

  /** Its amplitude at the transmitter. */
  Complex in() {
    return mode.logExcitation().exp().divide(out());
  }

  /** The integral of Ez~ Hy + Hy~ Ez - Ey~ Hz - Hz~ Ey, where Hz = S Ey, with no conjugates. */
  private Complex integral(ModeShape other) {
    return integral(twin.ez, other.own.hy)
        .add(integral(twin.hy, other.own.ez))
        .subtract(integral(twin.ey, other.own.ey).multiply(mode.sine().add(other.mode.sine())));
  }

  /** Of a product, by the trapezoid rule. */
  private Complex integral(double[] a, double[] b) {
    double real = -ModeFunction.real(a, 0, b, 0) / 2;
    double imaginary = -ModeFunction.imaginary(a, 0, b, 0) / 2;
    for (int i = 0; i < Math.min(a.length, b.length); i += 2) {
      real += ModeFunction.real(a, i, b, i);
      imaginary += ModeFunction.imaginary(a, i, b, i);
    }
    return new Complex(real * grid.stepKm, imaginary * grid.stepKm);
  }

  private Fields fields(ModeFunction function, Complex sine) {
    ModeFunction.AtGround ground = function.evaluate(sine);
    boolean byP =
        ground.p1().norm() + ground.p2().norm() >= ground.q1().norm() + ground.q2().norm();
    Complex first = byP ? ground.p2() : ground.q2();
    Complex second = (byP ? ground.p1() : ground.q1()).negate();
    Complex groundHy = ground.hy1().multiply(first).add(ground.hy2().multiply(second));
    Complex[] mix = {first.divide(groundHy), second.divide(groundHy)};
    int count = WaveEquation.STEPS + 1;
    double[] heights = new double[count];
    Complex[] ey = new Complex[count];
    Complex[] ez = new Complex[count];
    Complex[] hy = new Complex[count];
    for (int i = 0; i < count; i++) {
      int steps = WaveEquation.STEPS - i;
      double[][] waves = function.waves[steps];
      heights[i] = function.equation.heightKm(steps);
      ey[i] = mixed(waves, WaveEquation.EY, mix);
      hy[i] = mixed(waves, WaveEquation.HY, mix);
      ez[i] =
          function.equation.verticalField(steps, mixed(waves, WaveEquation.EX, mix), ey[i], hy[i]);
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
    Fields fields = new Fields();
    fields.ey = onGrid(heights, ey);
    fields.ez = onGrid(heights, ez);
    fields.hy = onGrid(heights, hy);
    return fields;
  }

  private static Complex mixed(double[][] waves, int part, Complex[] mix) {
    return at(waves[0], part).multiply(mix[0]).add(at(waves[1], part).multiply(mix[1]));
  }

  private double[] onGrid(double[] heights, Complex[] values) {
    UnivariateFunction real =
        grid.interpolator.interpolate(
            heights, Arrays.stream(values).mapToDouble(Complex::getReal).toArray());
    UnivariateFunction imaginary =
        grid.interpolator.interpolate(
            heights, Arrays.stream(values).mapToDouble(Complex::getImaginary).toArray());
    double[] pairs = new double[2 * ((int) (heights[heights.length - 1] / grid.stepKm) + 1)];
    Arrays.setAll(pairs, i -> (i % 2 == 0 ? real : imaginary).value((i >> 1) * grid.stepKm));
    return pairs;
  }
}
