package io.cornu.tables;

import io.cornu.tables.exact.ExactFresnel;

/** A function that a {@link ForeignTable} may hold. Angles are in turns. */
public enum TableFunction {
  /** The Fresnel integral C(v). */
  FRESNEL_C,
  /** The Fresnel integral S(v). */
  FRESNEL_S,
  /** The sine of an argument in turns. */
  SIN,
  /** The cosine of an argument in turns. */
  COS,
  /** The arctangent, in turns. */
  ATAN;

  double exact(double x) {
    return switch (this) {
      case FRESNEL_C -> ExactFresnel.integrals(x).first();
      case FRESNEL_S -> ExactFresnel.integrals(x).second();
      case SIN -> Math.sin(2 * Math.PI * x);
      case COS -> Math.cos(2 * Math.PI * x);
      case ATAN -> Math.atan(x) / (2 * Math.PI);
    };
  }
}
