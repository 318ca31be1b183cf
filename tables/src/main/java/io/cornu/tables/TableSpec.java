package io.cornu.tables;

import io.cornu.tables.foreign.Curve;
import io.cornu.tables.foreign.Meaning;

/**
 * What a {@link ForeignTable} should hold: entry i is bias + scale * function(from + i * step).
 * Immutable.
 */
public final class TableSpec {
  private static final int MAX_FRACTION_BITS = 63;

  final Meaning meaning;

  private TableSpec(Meaning meaning) {
    this.meaning = meaning;
  }

  /** Real numbers, with angles in turns, from the first entry's argument in equal steps. */
  public static TableSpec of(TableFunction function, double from, double step) {
    return new TableSpec(new Meaning(Curve.valueOf(function.name()), from, step, 1, 0, 1));
  }

  /**
   * With a scale of 2 to this power.
   *
   * @throws IllegalArgumentException outside 0 to 63
   */
  public TableSpec withFractionBits(int bits) {
    if (bits < 0 || bits > MAX_FRACTION_BITS) {
      throw new IllegalArgumentException("Q" + bits + " is outside Q0 to Q" + MAX_FRACTION_BITS);
    }
    return withScale(Math.scalb(1.0, bits));
  }

  /**
   * With this for the function's 1.
   *
   * @throws IllegalArgumentException if it is zero or not finite
   */
  public TableSpec withScale(double scale) {
    if (scale == 0 || !Double.isFinite(scale)) {
      throw new IllegalArgumentException("the scale is " + scale + "; it must be finite and not 0");
    }
    return new TableSpec(meaning.scaled(scale, meaning.bias()));
  }

  /** With this for the function's 0. */
  public TableSpec withBias(double bias) {
    return new TableSpec(meaning.scaled(meaning.scale(), bias));
  }

  /** With angles in this unit. */
  public TableSpec withAngleUnit(AngleUnit unit) {
    return new TableSpec(
        meaning.of(
            meaning.curve(),
            unit == AngleUnit.TURNS ? 1 : unit == AngleUnit.DEGREES ? 360 : 2 * Math.PI));
  }
}
