package io.cornu.tables.waveguide;

import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * What a boundary between two guides does to the modes' amplitudes: a_j = sum of &lt;j, m&gt; a_m.
 * Millions of boundaries are crossed, so complex numbers are pairs of array elements.
 */
final class ModeMatrix {
  private final double[][] rows;

  ModeMatrix(List<ModeShape> before, List<ModeShape> after) {
    rows =
        after.stream()
            .map(j -> pairs(before.stream().map(j::overlap).toList()))
            .toArray(double[][]::new);
  }

  static double[] pairs(List<Complex> values) {
    double[] pairs = new double[2 * values.size()];
    for (int i = 0; i < values.size(); i++) {
      WaveEquation.put(pairs, 2 * i, values.get(i));
    }
    return pairs;
  }

  /** The sum of the products, with no conjugates. */
  static Complex dot(double[] a, double[] b) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < a.length; i += 2) {
      real += ModeFunction.real(a, i, b, i);
      imaginary += ModeFunction.imaginary(a, i, b, i);
    }
    return new Complex(real, imaginary);
  }

  double[] apply(double[] amplitudes) {
    double[] after = new double[2 * rows.length];
    for (int j = 0; j < rows.length; j++) {
      WaveEquation.put(after, 2 * j, dot(rows[j], amplitudes));
    }
    return after;
  }
}
