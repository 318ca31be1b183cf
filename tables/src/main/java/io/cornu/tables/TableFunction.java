package io.cornu.tables;

/**
 * A function that a {@link ForeignTable} may hold. Angles are in turns, unless a {@link TableSpec}
 * says otherwise.
 */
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
  ATAN,
  /** The logarithm to base 2. */
  LOG2,
  /** Two to the power of the argument. */
  EXP2,
  /** The square root. */
  SQRT,
  /** The tangent of an argument in turns. */
  TAN,
  /** The arcsine, in turns. */
  ASIN,
  /** The arctangent of two to the power of minus the argument, in turns. */
  CORDIC
}
