package io.cornu.harness.validation.reference;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * W(v) = C(v) - i S(v) of eq. 7, to 1e-10: Taylor's series near zero, and beyond it polynomials in
 * 1/v for the auxiliary functions, fitted at start-up to their integral forms.
 */
public final class FresnelIntegrals {
  private static final double SERIES_LIMIT = 1.6;
  private static final int SERIES_TERMS = 12;
  private static final int SEGMENTS = 16;
  private static final int FIT_POINTS = 6;
  private static final double QUADRATURE_STEP = 0.05;
  private static final int QUADRATURE_STEPS = 120;

  private static final double[] C_SERIES = series(0);
  private static final double[] S_SERIES = series(1);
  private static final double[][] F_FITS = fits(0);
  private static final double[][] G_FITS = fits(2);

  private FresnelIntegrals() {}

  public static Complex w(double v) {
    double size = Math.abs(v);
    double c = 0.5;
    double s = 0.5;
    if (size <= SERIES_LIMIT) {
      double square = size * size;
      c = size * horner(C_SERIES, square * square);
      s = size * square * horner(S_SERIES, square * square);
    } else if (size < Double.POSITIVE_INFINITY) {
      double z = 1 / size;
      double position = z * (SEGMENTS * SERIES_LIMIT);
      int segment = Math.min((int) position, SEGMENTS - 1);
      double f = z * horner(F_FITS[segment], position - segment);
      double g = z * horner(G_FITS[segment], position - segment);
      double turns = size * size / 4;
      double t = 2 * Math.PI * (turns - Math.rint(turns));
      double sin = Math.sin(t);
      double cos = Math.cos(t);
      c += f * sin - g * cos;
      s -= f * cos + g * sin;
    }
    return new Complex(Math.copySign(c, v), -Math.copySign(s, v));
  }

  private static double horner(double[] coefficients, double x) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }

  /** The coefficients of v^(2n + 1) for n of one parity: (-1)^(n/2) (pi/2)^n / (n! (2n + 1)). */
  private static double[] series(int parity) {
    double[] coefficients = new double[SERIES_TERMS];
    double term = 1;
    for (int n = 0; n < 2 * SERIES_TERMS; n++) {
      if (n % 2 == parity) {
        coefficients[n / 2] = (n % 4 < 2 ? term : -term) / (2 * n + 1);
      }
      term *= Math.PI / 2 / (n + 1);
    }
    return coefficients;
  }

  private static double[][] fits(int power) {
    double[] nodes = new double[FIT_POINTS];
    Arrays.setAll(nodes, i -> (1 - Math.cos(Math.PI * (i + 0.5) / FIT_POINTS)) / 2);
    double[][] fits = new double[SEGMENTS][];
    Arrays.setAll(
        fits,
        segment ->
            new PolynomialFunctionLagrangeForm(
                    nodes,
                    Arrays.stream(nodes)
                        .map(x -> auxiliary(power, (segment + x) / (SEGMENTS * SERIES_LIMIT)))
                        .toArray())
                .getCoefficients());
    return fits;
  }

  /**
   * v f(v) for power 0 and v g(v) for 2: sqrt(2)/pi times the integral of x^p exp(-pi y^2/2)/(1 +
   * x^4) dy, x = y/v.
   */
  private static double auxiliary(int power, double inverseV) {
    double sum = 0;
    for (int i = 0; i < QUADRATURE_STEPS; i++) {
      double y = (i + 0.5) * QUADRATURE_STEP;
      double x = y * inverseV;
      sum += Math.pow(x, power) * Math.exp(-Math.PI * y * y / 2) / (1 + x * x * x * x);
    }
    return Math.sqrt(2) / Math.PI * sum * QUADRATURE_STEP;
  }
}
