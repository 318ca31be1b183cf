package io.cornu.harness.validation.bench;

import io.cornu.fixed.Fresnel;
import java.util.function.DoubleUnaryOperator;

/** The tables of the tuned strip, as large as helps. Each step has a value and then a slope. */
final class TunedTables {
  static final int STEPS = 256;
  static final int TURN = 4 * STEPS;
  static final double DECIBELS_PER_OCTAVE = 3.010299956639812;

  // In these the value is the line's at 0, so that a lookup needs no subtraction.
  static final float[] F = lines(STEPS, x -> auxiliary(STEPS / x - 1, true));
  static final float[] G = lines(STEPS, x -> auxiliary(STEPS / x - 1, false));
  static final float[] DEGREES = lines(STEPS, x -> Math.toDegrees(Math.atan(x / STEPS)));
  static final float[] GAIN = lines(8 * TURN, x -> Math.pow(10, -x / 32 / 20));

  // In these it is the step's own, since their arguments wrap.
  static final float[] SINE =
      narrowed(steps(TURN + STEPS, x -> Math.sin(2 * Math.PI * x / TURN), 1));
  static final float[] DECIBELS =
      narrowed(steps(STEPS, x -> 10 * Math.log10(1 + x / STEPS), 0x1p-15));

  private TunedTables() {}

  static float[] narrowed(double[] table) {
    float[] floats = new float[table.length];
    for (int i = 0; i < table.length; i++) {
      floats[i] = (float) table[i];
    }
    return floats;
  }

  private static float[] lines(int count, DoubleUnaryOperator function) {
    double[] table = steps(count, function, 1);
    for (int i = 0; i <= count; i++) {
      table[2 * i] -= i * table[2 * i + 1];
    }
    return narrowed(table);
  }

  private static double[] steps(int count, DoubleUnaryOperator function, double slopeScale) {
    double[] table = new double[2 * count + 2];
    for (int i = 0; i <= count; i++) {
      table[2 * i] = function.applyAsDouble(i);
      table[2 * i + 1] =
          i < count ? (function.applyAsDouble(i + 1) - table[2 * i]) * slopeScale : 0;
    }
    return table;
  }

  /** f or g, from C and S. */
  private static double auxiliary(double v, boolean isF) {
    if (Double.isInfinite(v)) {
      return 0;
    }
    long vQ31 = Math.round(Math.scalb(v, 31));
    long pair = Fresnel.integrals(vQ31);
    double c = Fresnel.cosineQ30(pair) / 0x1p30 - 0.5;
    double s = 0.5 - Fresnel.sineQ30(pair) / 0x1p30;
    double t = Math.PI / 2 * Math.pow(vQ31 / 0x1p31, 2);
    return isF ? c * Math.sin(t) + s * Math.cos(t) : s * Math.sin(t) - c * Math.cos(t);
  }
}
