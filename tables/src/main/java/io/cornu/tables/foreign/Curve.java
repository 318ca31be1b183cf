package io.cornu.tables.foreign;

import io.cornu.tables.exact.ExactFresnel;
import java.util.Locale;

/** The functions that a table may hold, with angles in turns. */
public enum Curve {
  SIN,
  COS,
  ATAN,
  FRESNEL_C,
  FRESNEL_S,
  LOG2,
  EXP2;

  /** The turn is 1, 2 pi or 360, by the unit of angles. */
  double at(double x, double turn) {
    return switch (this) {
      case SIN -> Math.sin(2 * Math.PI * (x / turn));
      case COS -> Math.cos(2 * Math.PI * (x / turn));
      case ATAN -> Math.atan(x) / (2 * Math.PI) * turn;
      case FRESNEL_C -> ExactFresnel.integrals(x).first();
      case FRESNEL_S -> ExactFresnel.integrals(x).second();
      case LOG2 -> Math.log(x) / Math.log(2);
      case EXP2 -> Math.pow(2, x);
    };
  }

  String option() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
