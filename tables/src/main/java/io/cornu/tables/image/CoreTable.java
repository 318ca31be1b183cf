package io.cornu.tables.image;

import io.cornu.tables.exact.ExactFresnel;
import java.util.Arrays;

/** The core's six tables, in image order: what each holds at positions 0 to 1, and how. */
public enum CoreTable {
  FRESNEL_F("fresnel-f", 30, 256, 1.75),
  FRESNEL_G("fresnel-g", 30, 256, 1.45),
  SINE("sin", 30, 256, Math.PI * Math.PI / 4),
  ARCTANGENT("atan", 32, 128, 0.65 / (2 * Math.PI)),
  LOG2("log2", 30, 128, 1.4427),
  EXP2("exp2", 30, 128, 0.4805);

  static final int MIN_INTERVALS = 64;
  static final int MAX_INTERVALS = 2048;

  /** Rounding the entries costs half a step, and the interpolation's shift a whole one. */
  private static final double ROUNDING_STEPS = 1.5;

  final String label;
  final int fractionBits;
  final int standardIntervals;
  private final double maxSecondDerivative;

  CoreTable(String label, int fractionBits, int standardIntervals, double maxSecondDerivative) {
    this.label = label;
    this.fractionBits = fractionBits;
    this.standardIntervals = standardIntervals;
    this.maxSecondDerivative = maxSecondDerivative;
  }

  double exact(double position) {
    return switch (this) {
      case FRESNEL_F -> ExactFresnel.auxiliary(1 / position - 1).first();
      case FRESNEL_G -> ExactFresnel.auxiliary(1 / position - 1).second();
      case SINE -> StrictMath.sin(Math.PI / 2 * position);
      case ARCTANGENT -> StrictMath.atan(position) / (2 * Math.PI);
      case LOG2 -> StrictMath.log1p(position) / StrictMath.log(2);
      case EXP2 -> StrictMath.pow(2, -position);
    };
  }

  /**
   * The entries. A chord lies wholly on one side of its arc, so each inner knot is moved by half
   * the error beside it. The end knots stay exact: no disturbance must give exactly no change.
   */
  int[] entries(int intervals) {
    double[] halves = new double[2 * intervals + 1];
    Arrays.setAll(halves, i -> exact(i / (2.0 * intervals)));
    int[] entries = new int[intervals + 1];
    for (int knot = 0; knot <= intervals; knot++) {
      double value = halves[2 * knot];
      if (knot > 0 && knot < intervals) {
        value -= (chordError(halves, 2 * knot - 1) + chordError(halves, 2 * knot + 1)) / 4;
      }
      entries[knot] = (int) Math.round(Math.scalb(value, fractionBits));
    }
    return entries;
  }

  /** The textbook bound of linear interpolation, h^2/8 max|f''|, plus rounding. */
  double bound(int intervals) {
    return maxSecondDerivative / (8.0 * intervals * intervals)
        + Math.scalb(ROUNDING_STEPS, -fractionBits);
  }

  /** The bound as a share of the field: a turn is 2 pi radians, and an octave of power ln(2)/2. */
  double effect(int intervals) {
    return bound(intervals)
        * switch (this) {
          case ARCTANGENT -> 2 * Math.PI;
          case LOG2 -> StrictMath.log(2) / 2;
          default -> 1;
        };
  }

  private static double chordError(double[] halves, int middle) {
    return (halves[middle - 1] + halves[middle + 1]) / 2 - halves[middle];
  }
}
