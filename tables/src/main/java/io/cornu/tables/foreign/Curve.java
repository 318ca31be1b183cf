package io.cornu.tables.foreign;

import io.cornu.tables.exact.ExactFresnel;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** The functions that a table may hold, with angles in turns. */
public enum Curve {
  SIN(Angle.IN, Math::sin),
  COS(Angle.IN, Math::cos),
  ATAN(Angle.OUT, Math::atan),
  FRESNEL_C(Angle.NONE, x -> ExactFresnel.integrals(x).first()),
  FRESNEL_S(Angle.NONE, x -> ExactFresnel.integrals(x).second()),
  LOG2(Angle.NONE, x -> Math.log(x) / Math.log(2)),
  EXP2(Angle.NONE, x -> Math.pow(2, x)),
  SQRT(Angle.NONE, Math::sqrt),
  TAN(Angle.IN, x -> Math.abs(Math.cos(x)) < 1e-12 ? Double.NaN : Math.tan(x)),
  ASIN(Angle.OUT, x -> Math.asin(Math.abs(Math.abs(x) - 1) < 1e-12 ? Math.signum(x) : x)),
  CORDIC(Angle.OUT, x -> Math.atan(Math.pow(2, -x)));

  /** Which side of a function is an angle. */
  enum Angle {
    IN,
    OUT,
    NONE
  }

  final Angle angle;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final DoubleUnaryOperator inRadians;

  Curve(Angle angle, DoubleUnaryOperator inRadians) {
    this.angle = angle;
    this.inRadians = inRadians;
  }

  /** The turn is 1, 2 pi or 360, by the unit of angles. */
  double at(double x, double turn) {
    double value = inRadians.applyAsDouble(angle == Angle.IN ? 2 * Math.PI * (x / turn) : x);
    return angle == Angle.OUT ? value / (2 * Math.PI) * turn : value;
  }

  String option() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
