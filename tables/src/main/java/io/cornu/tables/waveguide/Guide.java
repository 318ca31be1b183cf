package io.cornu.tables.waveguide;

/**
 * All that the modes depend on, but for the ionosphere's profile.
 *
 * @param dipDegrees positive where the field points down, as in the north
 * @param azimuthDegrees the direction of travel, clockwise from magnetic north
 */
public record Guide(
    double frequencyHertz,
    double groundSiemensPerMetre,
    double groundPermittivity,
    double fieldMicroteslas,
    double dipDegrees,
    double azimuthDegrees) {
  static final double LAND_SIEMENS_PER_METRE = 0.003;
  static final double SEA_SIEMENS_PER_METRE = 4;
  static final double LAND_PERMITTIVITY = 15;
  static final double SEA_PERMITTIVITY = 81;
  private static final double LIGHT_KM_PER_SECOND = 299792.458;

  /** With the field in microteslas: along the path, to its left, and downwards. */
  static Guide of(
      double hertz,
      double siemensPerMetre,
      double permittivity,
      double along,
      double left,
      double down) {
    return new Guide(
        hertz,
        siemensPerMetre,
        permittivity,
        Math.sqrt(along * along + left * left + down * down),
        Math.toDegrees(StrictMath.atan2(down, StrictMath.hypot(along, left))),
        Math.toDegrees(StrictMath.atan2(left, along)));
  }

  /** As a table's header records it. Throws IllegalArgumentException for what is out of range. */
  public Guide rounded(boolean mayLackValues) {
    return new Guide(
        PathRecipe.rounded("frequency", frequencyHertz, 3000, 60000, 1e3),
        rounded(mayLackValues, "conductivity", groundSiemensPerMetre, 1e-5, 100, 1e6),
        rounded(mayLackValues, "permittivity", groundPermittivity, 1, 100, 1e3),
        rounded(mayLackValues, "field", fieldMicroteslas, 0, 100, 1e3),
        rounded(mayLackValues, "dip", dipDegrees, -90, 90, 1e6),
        rounded(mayLackValues, "azimuth", azimuthDegrees, -360, 360, 1e6));
  }

  private static double rounded(
      boolean mayLack, String name, double value, double min, double max, double perUnit) {
    return mayLack && Double.isNaN(value)
        ? value
        : PathRecipe.rounded(name, value, min, max, perUnit);
  }

  /** This guide, with the other's value for each that is NaN. */
  Guide or(Guide other) {
    return new Guide(
        frequencyHertz,
        or(groundSiemensPerMetre, other.groundSiemensPerMetre),
        or(groundPermittivity, other.groundPermittivity),
        or(fieldMicroteslas, other.fieldMicroteslas),
        or(dipDegrees, other.dipDegrees),
        or(azimuthDegrees, other.azimuthDegrees));
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  double radiansPerSecond() {
    return 2 * Math.PI * frequencyHertz;
  }

  double wavenumberPerKm() {
    return radiansPerSecond() / LIGHT_KM_PER_SECOND;
  }

  /** The guide whose modes are orthogonal to this one's. */
  Guide twin() {
    return new Guide(
        frequencyHertz,
        groundSiemensPerMetre,
        groundPermittivity,
        fieldMicroteslas,
        dipDegrees,
        180 - azimuthDegrees);
  }
}
