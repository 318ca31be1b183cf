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
  private static final double LIGHT_KM_PER_SECOND = 299792.458;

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
