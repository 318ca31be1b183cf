package io.cornu.tables.waveguide;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;

/**
 * A complex function as a Chebyshev series on a real interval, and that series' roots. Hipparchus
 * finds roots only for real coefficients.
 */
final class ChebyshevSeries {
  private static final int MAX_ITERATIONS = 200;
  private static final double SETTLED = 1e-10;

  private final double middle;
  private final double halfWidth;
  private final Complex[] coefficients;

  private record Point(Complex value, Complex slope) {}

  ChebyshevSeries(UnaryOperator<Complex> function, double from, double to, int points) {
    middle = (from + to) / 2;
    halfWidth = (to - from) / 2;
    coefficients = new Complex[points];
    Arrays.fill(coefficients, Complex.ZERO);
    for (int i = 0; i < points; i++) {
      double angle = Math.PI * (i + 0.5) / points;
      Complex value = function.apply(new Complex(middle + halfWidth * StrictMath.cos(angle)));
      for (int n = 0; n < points; n++) {
        coefficients[n] =
            coefficients[n].add(
                value.multiply((n == 0 ? 1 : 2) * StrictMath.cos(n * angle) / points));
      }
    }
  }

  Complex derivative(Complex argument) {
    return at(argument.subtract(middle).divide(halfWidth)).slope.divide(halfWidth);
  }

  /** All at once, by Aberth's iteration from an ellipse round the interval. */
  List<Complex> roots() {
    Complex[] roots = new Complex[coefficients.length - 1];
    Arrays.setAll(roots, i -> new Complex(2 * Math.PI * (i + 0.3) / roots.length, 0.5).cos());
    BitSet moving = new BitSet();
    moving.set(0, roots.length);
    for (int iteration = 0; iteration < MAX_ITERATIONS && !moving.isEmpty(); iteration++) {
      for (int i = moving.nextSetBit(0); i >= 0; i = moving.nextSetBit(i + 1)) {
        Point point = at(roots[i]);
        Complex step =
            point.value.divide(point.slope.subtract(point.value.multiply(repulsion(roots, i))));
        if (Double.isFinite(step.norm())) {
          roots[i] = roots[i].subtract(step);
        }
        moving.set(i, step.norm() > SETTLED);
      }
    }
    return Arrays.stream(roots).map(root -> root.multiply(halfWidth).add(middle)).toList();
  }

  /** The sum of 1/(root - other) over the other roots. */
  private static Complex repulsion(Complex[] roots, int index) {
    double real = 0;
    double imaginary = 0;
    for (int other = 0; other < roots.length; other++) {
      double x = roots[index].getReal() - roots[other].getReal();
      double y = roots[index].getImaginary() - roots[other].getImaginary();
      double scale = other == index ? 0 : 1 / (x * x + y * y);
      real += x * scale;
      imaginary -= y * scale;
    }
    return new Complex(real, imaginary);
  }

  /** Clenshaw's recurrence and its derivative, with the interval as -1 to 1. */
  private Point at(Complex x) {
    Complex twice = x.multiply(2);
    Point next = new Point(Complex.ZERO, Complex.ZERO);
    Point last = next;
    for (int n = coefficients.length - 1; n >= 0; n--) {
      Complex factor = n == 0 ? x : twice;
      Point here =
          new Point(
              coefficients[n].add(factor.multiply(next.value)).subtract(last.value),
              next.value
                  .multiply(n == 0 ? 1 : 2)
                  .add(factor.multiply(next.slope))
                  .subtract(last.slope));
      last = next;
      next = here;
    }
    return next;
  }
}
