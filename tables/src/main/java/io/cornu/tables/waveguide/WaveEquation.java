package io.cornu.tables.waveguide;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;

/**
 * dv/dz = -ik T v for v = (Ex, Ey, Hx, Hy), on a fixed grid of heights from the top down. This is
 * the solver's inner loop, so it allocates nothing: complex numbers are pairs of array elements,
 * real part first.
 */
final class WaveEquation {
  static final int UPPER_STEPS = 120;
  static final int STEPS = UPPER_STEPS + 100;

  // Where each part of v lies in its array.
  static final int EX = 0;
  static final int EY = 2;
  static final int HX = 4;
  static final int HY = 6;
  static final int SIZE = 8;

  // Where Ez, Dx and Dy lie in a height's array, each as its factors of Ex, Ey and S Hy.
  private static final int EZ = 0;
  private static final int DX = 6;
  private static final int DY = 12;

  private final Profile profile;
  private final double wavenumberPerKm;

  /** At every half step. */
  private final double[][] factors = new double[2 * STEPS + 1][];

  private final double[] slope = new double[SIZE];
  private final double[] trial = new double[SIZE];
  private final double[] sum = new double[SIZE];
  private double sineReal;
  private double sineImaginary;

  WaveEquation(Guide guide, Profile profile) {
    this.profile = profile;
    wavenumberPerKm = guide.wavenumberPerKm();
    Medium medium = new Medium(guide, profile);
    Arrays.setAll(factors, half -> eliminateEz(medium.permittivity(heightKm(half / 2.0))));
  }

  /** The height after so many steps. */
  double heightKm(double steps) {
    return steps < UPPER_STEPS
        ? profile.topKm() + (profile.hprimeKm() - profile.topKm()) * steps / UPPER_STEPS
        : profile.hprimeKm() * (STEPS - steps) / (STEPS - UPPER_STEPS);
  }

  void setSine(Complex sine) {
    sineReal = sine.getReal();
    sineImaginary = sine.getImaginary();
  }

  /** T at the top. */
  FieldMatrix<Complex> matrixAtTop() {
    Complex[][] matrix = new Complex[4][4];
    for (int column = 0; column < 4; column++) {
      Arrays.fill(trial, 0);
      trial[2 * column] = 1;
      applyT(factors[0], trial);
      for (int row = 0; row < 4; row++) {
        matrix[row][column] = at(slope, 2 * row);
      }
    }
    return MatrixUtils.createFieldMatrix(matrix);
  }

  /** Carries v through one step by the classical Runge-Kutta rule. */
  void descend(int step, double[] v) {
    double radians = wavenumberPerKm * (heightKm(step + 1) - heightKm(step));
    System.arraycopy(v, 0, sum, 0, SIZE);
    applyT(factors[2 * step], v);
    advance(v, radians / 2, radians / 6);
    applyT(factors[2 * step + 1], trial);
    advance(v, radians / 2, radians / 3);
    applyT(factors[2 * step + 1], trial);
    advance(v, radians, radians / 3);
    applyT(factors[2 * step + 2], trial);
    advance(v, 0, radians / 6);
    System.arraycopy(sum, 0, v, 0, SIZE);
  }

  /** Ez after so many steps. */
  Complex verticalField(int steps, Complex ex, Complex ey, Complex hy) {
    double[] f = factors[2 * steps];
    return at(f, EZ)
        .multiply(ex)
        .add(at(f, EZ + 2).multiply(ey))
        .add(at(f, EZ + 4).multiply(hy).multiply(new Complex(sineReal, sineImaginary)));
  }

  static Complex at(double[] pairs, int index) {
    return new Complex(pairs[index], pairs[index + 1]);
  }

  /** Adds -i times shares of the slope: one to v for the next trial, and one to the sum. */
  private void advance(double[] v, double trialShare, double sumShare) {
    for (int i = 0; i < SIZE; i += 2) {
      trial[i] = v[i] + trialShare * slope[i + 1];
      trial[i + 1] = v[i + 1] - trialShare * slope[i];
      sum[i] += sumShare * slope[i + 1];
      sum[i + 1] -= sumShare * slope[i];
    }
  }

  /** Sets the slope to T v = (Hy + S Ez, -Hx, S^2 Ey - Dy, Dx). */
  private void applyT(double[] f, double[] v) {
    double sHyReal = sineReal * v[HY] - sineImaginary * v[HY + 1];
    double sHyImaginary = sineReal * v[HY + 1] + sineImaginary * v[HY];
    double ezReal = realOf(f, EZ, v, sHyReal, sHyImaginary);
    double ezImaginary = imaginaryOf(f, EZ, v, sHyReal, sHyImaginary);
    double squareReal = sineReal * sineReal - sineImaginary * sineImaginary;
    double squareImaginary = 2 * sineReal * sineImaginary;
    slope[EX] = v[HY] + sineReal * ezReal - sineImaginary * ezImaginary;
    slope[EX + 1] = v[HY + 1] + sineReal * ezImaginary + sineImaginary * ezReal;
    slope[EY] = -v[HX];
    slope[EY + 1] = -v[HX + 1];
    slope[HX] =
        squareReal * v[EY] - squareImaginary * v[EY + 1] - realOf(f, DY, v, sHyReal, sHyImaginary);
    slope[HX + 1] =
        squareReal * v[EY + 1]
            + squareImaginary * v[EY]
            - imaginaryOf(f, DY, v, sHyReal, sHyImaginary);
    slope[HY] = realOf(f, DX, v, sHyReal, sHyImaginary);
    slope[HY + 1] = imaginaryOf(f, DX, v, sHyReal, sHyImaginary);
  }

  private static double realOf(
      double[] f, int at, double[] v, double sHyReal, double sHyImaginary) {
    return (f[at] * v[EX] - f[at + 1] * v[EX + 1])
        + (f[at + 2] * v[EY] - f[at + 3] * v[EY + 1])
        + (f[at + 4] * sHyReal - f[at + 5] * sHyImaginary);
  }

  private static double imaginaryOf(
      double[] f, int at, double[] v, double sHyReal, double sHyImaginary) {
    return (f[at] * v[EX + 1] + f[at + 1] * v[EX])
        + (f[at + 2] * v[EY + 1] + f[at + 3] * v[EY])
        + (f[at + 4] * sHyImaginary + f[at + 5] * sHyReal);
  }

  /** Ez = -(S Hy + e_zx Ex + e_zy Ey)/e_zz, and D = e (Ex, Ey, Ez). */
  private static double[] eliminateEz(Complex[][] e) {
    Complex perSHy = e[2][2].reciprocal().negate();
    Complex[] ez = {e[2][0].multiply(perSHy), e[2][1].multiply(perSHy), perSHy};
    double[] pairs = new double[18];
    for (int i = 0; i < 3; i++) {
      put(pairs, EZ + 2 * i, ez[i]);
      put(pairs, DX + 2 * i, e[0][2].multiply(ez[i]).add(i < 2 ? e[0][i] : Complex.ZERO));
      put(pairs, DY + 2 * i, e[1][2].multiply(ez[i]).add(i < 2 ? e[1][i] : Complex.ZERO));
    }
    return pairs;
  }

  static void put(double[] pairs, int index, Complex value) {
    pairs[index] = value.getReal();
    pairs[index + 1] = value.getImaginary();
  }
}
