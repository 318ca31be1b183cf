package io.cornu.tables.waveguide;

import static io.cornu.tables.waveguide.WaveEquation.EX;
import static io.cornu.tables.waveguide.WaveEquation.EY;
import static io.cornu.tables.waveguide.WaveEquation.HX;
import static io.cornu.tables.waveguide.WaveEquation.HY;
import static io.cornu.tables.waveguide.WaveEquation.at;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;

/**
 * F(S), which is zero at a mode: the two upgoing waves are carried down, and some mix of them must
 * then suit the ground.
 */
final class ModeFunction {
  private static final double VACUUM_FARADS_PER_METRE = 8.8541878128e-12;
  private static final int SIGN_ITERATIONS = 12;

  final WaveEquation equation;

  /** Both waves after each step of the last evaluation, as rebased. */
  final double[][][] waves = new double[WaveEquation.STEPS + 1][2][WaveEquation.SIZE];

  /** The 2 by 2 matrix, row by row, that rebased them at each of the upper heights. */
  final double[][] rebases = new double[WaveEquation.UPPER_STEPS + 1][8];

  private final Complex groundIndexSquared;

  /**
   * How far each wave is from suiting the ground: P for vertical polarisation, Q for horizontal.
   */
  record AtGround(Complex p1, Complex p2, Complex q1, Complex q2, Complex hy1, Complex hy2) {
    Complex f() {
      return p1.multiply(q2).subtract(p2.multiply(q1));
    }

    /** The numerator of the excitation. */
    Complex n() {
      return hy1.multiply(q2).subtract(hy2.multiply(q1));
    }
  }

  ModeFunction(Guide guide, Profile profile) {
    equation = new WaveEquation(guide, profile);
    groundIndexSquared =
        new Complex(
            guide.groundPermittivity(),
            -guide.groundSiemensPerMetre() / (guide.radiansPerSecond() * VACUUM_FARADS_PER_METRE));
  }

  AtGround evaluate(Complex sine) {
    equation.setSine(sine);
    startUpgoing();
    for (int step = 0; step < WaveEquation.STEPS; step++) {
      if (step <= WaveEquation.UPPER_STEPS) {
        rebase(waves[step][0], waves[step][1], rebases[step]);
      }
      for (int wave = 0; wave < 2; wave++) {
        System.arraycopy(waves[step][wave], 0, waves[step + 1][wave], 0, WaveEquation.SIZE);
        equation.descend(step, waves[step + 1][wave]);
      }
    }
    Complex q = groundIndexSquared.subtract(sine.square()).sqrt();
    Complex impedance = q.divide(groundIndexSquared);
    double[] one = waves[WaveEquation.STEPS][0];
    double[] two = waves[WaveEquation.STEPS][1];
    return new AtGround(
        at(one, EX).add(impedance.multiply(at(one, HY))),
            at(two, EX).add(impedance.multiply(at(two, HY))),
        at(one, EY).subtract(at(one, HX).divide(q)), at(two, EY).subtract(at(two, HX).divide(q)),
        at(one, HY), at(two, HY));
  }

  /** Newton's iteration for the matrix sign sorts T's waves into upgoing and downgoing. */
  private void startUpgoing() {
    FieldMatrix<Complex> sign =
        equation.matrixAtTop().scalarMultiply(new Complex(Math.sqrt(0.5), Math.sqrt(0.5)));
    for (int i = 0; i < SIGN_ITERATIONS; i++) {
      sign =
          sign.add(new FieldLUDecomposition<>(sign).getSolver().getInverse())
              .scalarMultiply(new Complex(0.5));
    }
    double[][] seeds = {{1, 0, 0, 1}, {0, 1, -1, 0}};
    for (int wave = 0; wave < 2; wave++) {
      Complex[] turned =
          sign.operate(Arrays.stream(seeds[wave]).mapToObj(Complex::new).toArray(Complex[]::new));
      for (int i = 0; i < 4; i++) {
        WaveEquation.put(waves[0][wave], 2 * i, turned[i].add(seeds[wave][i]));
      }
    }
  }

  /**
   * Mixes the waves so that (Ex + Hy, Ey - Hx) is (1, 0) for one and (0, 1) for the other. Else the
   * faster growing would swamp both.
   */
  private static void rebase(double[] one, double[] two, double[] inverse) {
    for (int part = 0; part < 2; part++) {
      inverse[part] = two[EY + part] - two[HX + part];
      inverse[2 + part] = -two[EX + part] - two[HY + part];
      inverse[4 + part] = one[HX + part] - one[EY + part];
      inverse[6 + part] = one[EX + part] + one[HY + part];
    }
    double real = real(inverse, 0, inverse, 6) - real(inverse, 2, inverse, 4);
    double imaginary = imaginary(inverse, 0, inverse, 6) - imaginary(inverse, 2, inverse, 4);
    double norm = real * real + imaginary * imaginary;
    for (int i = 0; i < 8; i += 2) {
      double first = inverse[i];
      inverse[i] = (first * real + inverse[i + 1] * imaginary) / norm;
      inverse[i + 1] = (inverse[i + 1] * real - first * imaginary) / norm;
    }
    for (int i = 0; i < WaveEquation.SIZE; i += 2) {
      double oneReal = real(one, i, inverse, 0) + real(two, i, inverse, 4);
      double oneImaginary = imaginary(one, i, inverse, 0) + imaginary(two, i, inverse, 4);
      double twoReal = real(one, i, inverse, 2) + real(two, i, inverse, 6);
      two[i + 1] = imaginary(one, i, inverse, 2) + imaginary(two, i, inverse, 6);
      two[i] = twoReal;
      one[i] = oneReal;
      one[i + 1] = oneImaginary;
    }
  }

  /** Of the product of two complex numbers, each a pair of elements. */
  static double real(double[] a, int i, double[] b, int j) {
    return a[i] * b[j] - a[i + 1] * b[j + 1];
  }

  static double imaginary(double[] a, int i, double[] b, int j) {
    return a[i] * b[j + 1] + a[i + 1] * b[j];
  }
}
