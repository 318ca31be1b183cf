package io.cornu.harness.model.scenario;

/** A path: two ends, or only a length, in which case the ends are null. */
public record Route(
    Position tx,
    Position rx,
    double lengthMetres,
    double frequencyHertz,
    boolean flat,
    double earthRadiusMetres) {
  public static final double EARTH_RADIUS_METRES = 6371e3;
  public static final double LIGHT_METRES_PER_SECOND = 299792458;

  public static Route ofLength(double lengthMetres, double frequencyHertz, boolean flat) {
    return new Route(null, null, lengthMetres, frequencyHertz, flat, EARTH_RADIUS_METRES);
  }

  public static Route between(Position tx, Position rx, double frequencyHertz) {
    return new Route(tx, rx, Double.NaN, frequencyHertz, false, EARTH_RADIUS_METRES);
  }

  public boolean hasEnds() {
    return tx != null;
  }

  public double wavelengthMetres() {
    return LIGHT_METRES_PER_SECOND / frequencyHertz;
  }
}
