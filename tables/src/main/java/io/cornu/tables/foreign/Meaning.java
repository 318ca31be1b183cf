package io.cornu.tables.foreign;

import java.math.BigDecimal;

/**
 * What a table is said to hold: entry i is bias + scale * curve(from + i * step).
 *
 * @param turn a whole turn in the unit of angles
 */
public record Meaning(
    Curve curve, double from, double step, double scale, double bias, double turn) {
  double argument(double index) {
    return from + index * step;
  }

  double exact(double index) {
    return curve.at(argument(index), turn);
  }

  double entry(double index) {
    return bias + scale * exact(index);
  }

  /** An entry outside the function's domain may hold anything. */
  boolean isFiller(int index) {
    return !Double.isFinite(entry(index));
  }

  public Meaning over(double newFrom, double newStep) {
    return new Meaning(curve, newFrom, newStep, scale, bias, turn);
  }

  public Meaning scaled(double newScale, double newBias) {
    return new Meaning(curve, from, step, newScale, newBias, turn);
  }

  public Meaning of(Curve newCurve, double newTurn) {
    return new Meaning(newCurve, from, step, scale, bias, newTurn);
  }

  /** Negative unless the scale is a power of two. */
  int fractionBits() {
    return scale == Math.scalb(1.0, Math.getExponent(scale)) ? Math.getExponent(scale) : -1;
  }

  String options() {
    return "--function "
        + curve.option()
        + (turn == 1 ? "" : " --angle-unit " + unit())
        + (scale == 1
            ? ""
            : fractionBits() > 0 ? " --q " + fractionBits() : " --scale " + spell(scale))
        + (bias == 0 ? "" : " --bias " + spell(bias))
        + (from == 0 ? "" : " --from " + spell(from))
        + " --step "
        + spell(step);
  }

  String unit() {
    return turn == 1 ? "turns" : turn == 360 ? "degrees" : "radians";
  }

  /** As a whole number or a simple fraction, if it is one. */
  static String spell(double number) {
    for (int above = 0; above <= 360; above++) {
      double below = above == 0 ? 1 : Math.rint(above / Math.abs(number));
      double top = above == 0 ? Math.rint(number) : Math.copySign(above, number);
      if (below >= 1 && below < 1e8 && Math.abs(top / below - number) <= 1e-13 * Math.abs(number)) {
        return new BigDecimal(top).toPlainString() + (below == 1 ? "" : "/" + (long) below);
      }
    }
    return BigDecimal.valueOf(number).toPlainString();
  }
}
