package io.cornu.propagation;

/**
 * A transmitter, a receiver and a frequency. Immutable.
 *
 * <p>Paths run from 100 km to the antipode, at 3 to 60 kHz, on a sphere of 6,371 km unless a {@code
 * with} method says otherwise.
 */
public final class Path {
  private static final int MEAN_EARTH_RADIUS_METRES = 6371000;
  private static final int MIN_LENGTH_METRES = 100000;
  private static final int ANTIPODE_ZONE_METRES = 1000000;
  private static final long LIGHT_MILLIMETRES_PER_SECOND = 299792458000L;

  final int earthRadiusMetres;
  final boolean nearAntipode;
  final long wavelengthMetresQ14;

  /** 2/&lambda; per metre, Q60. */
  final long twiceWavenumber;

  /** Null for a path known by its length alone. */
  final GreatCircle circle;

  final int frequencyMillihertz;
  private final int lengthMetres;
  private final boolean flat;
  private final long turnsPerMetreQ85;

  private Path(GreatCircle circle, int length, int millihertz, int earthRadius, boolean flat) {
    int antipodeMetres = GreatCircle.toMetres(Q60.ONE / 2, earthRadius);
    if (circle != null) {
      length = GreatCircle.toMetres(circle.lengthTurns, earthRadius);
    }
    this.circle = circle;
    this.flat = flat;
    lengthMetres = Ranges.require("lengthMetres", length, MIN_LENGTH_METRES, antipodeMetres);
    frequencyMillihertz = millihertz;
    earthRadiusMetres = earthRadius;
    nearAntipode = antipodeMetres - length <= ANTIPODE_ZONE_METRES;
    wavelengthMetresQ14 = (LIGHT_MILLIMETRES_PER_SECOND << 14) / millihertz;
    twiceWavenumber = Q60.quotient(2L * millihertz, LIGHT_MILLIMETRES_PER_SECOND, 60);
    turnsPerMetreQ85 = Q60.quotient(1, Q60.multiply((long) earthRadius << 36, Q60.PI), 120);
  }

  /**
   * A path known by its length alone.
   *
   * @throws IllegalArgumentException unless 100 to 20,015.087 km and 3 to 60 kHz
   */
  public static Path ofLength(int lengthMetres, int frequencyHertz) {
    return new Path(
        null, lengthMetres, millihertz(frequencyHertz), MEAN_EARTH_RADIUS_METRES, false);
  }

  /**
   * The short great-circle path between two positions.
   *
   * @throws IllegalArgumentException unless latitudes are within &plusmn;90 degrees, longitudes
   *     within &plusmn;360, the ends at least 100 km apart, and the frequency 3 to 60 kHz
   */
  public static Path between(
      int txLatitudeMicrodegrees,
      int txLongitudeMicrodegrees,
      int rxLatitudeMicrodegrees,
      int rxLongitudeMicrodegrees,
      int frequencyHertz) {
    int pole = GreatCircle.MAX_LATITUDE_MICRODEGREES;
    int turn = GreatCircle.MAX_LONGITUDE_MICRODEGREES;
    GreatCircle circle =
        new GreatCircle(
            Ranges.require("txLatitudeMicrodegrees", txLatitudeMicrodegrees, -pole, pole),
            Ranges.require("txLongitudeMicrodegrees", txLongitudeMicrodegrees, -turn, turn),
            Ranges.require("rxLatitudeMicrodegrees", rxLatitudeMicrodegrees, -pole, pole),
            Ranges.require("rxLongitudeMicrodegrees", rxLongitudeMicrodegrees, -turn, turn));
    return new Path(circle, 0, millihertz(frequencyHertz), MEAN_EARTH_RADIUS_METRES, false);
  }

  /** This path with the flat Fresnel zones of eq. 6. Positions still lie on the sphere. */
  public Path withFlatEarth() {
    return new Path(circle, lengthMetres, frequencyMillihertz, earthRadiusMetres, true);
  }

  /**
   * This path on another sphere. A path between positions changes its length with it.
   *
   * @throws IllegalArgumentException unless 3,000 to 10,000 km, and large enough for the path
   */
  public Path withEarthRadiusMetres(int radiusMetres) {
    Ranges.require("earthRadiusMetres", radiusMetres, 3000000, 10000000);
    return new Path(circle, lengthMetres, frequencyMillihertz, radiusMetres, flat);
  }

  /**
   * This path at a frequency that need not be whole hertz, such as that of a round wavelength.
   *
   * @throws IllegalArgumentException unless 3 to 60 kHz
   */
  public Path withFrequencyMillihertz(int millihertz) {
    Ranges.require("frequencyMillihertz", millihertz, 3000000, 60000000);
    return new Path(circle, lengthMetres, millihertz, earthRadiusMetres, flat);
  }

  /** From transmitter to receiver. */
  public int lengthMetres() {
    return lengthMetres;
  }

  /** Rounded to the nearest hertz. */
  public int frequencyHertz() {
    return (frequencyMillihertz + 500) / 1000;
  }

  /**
   * Measures a position along and off the path, each within 1 m, with a fixed amount of work. Every
   * distance along the path is equally near the two points a quarter turn off it; the bound on that
   * distance holds up to 10 km from them.
   *
   * @return {@link Validity#OK}; {@link Validity#OUTSIDE_PATH} if the place is not between the
   *     ends; or {@link Validity#OUT_OF_RANGE}, with the place zero, for a position that {@link
   *     #between} would refuse or a path made by {@link #ofLength}
   */
  public int locate(int latitudeMicrodegrees, int longitudeMicrodegrees, Place place) {
    int pole = GreatCircle.MAX_LATITUDE_MICRODEGREES;
    int turn = GreatCircle.MAX_LONGITUDE_MICRODEGREES;
    if (circle == null
        || !Ranges.within(latitudeMicrodegrees, -pole, pole)
        || !Ranges.within(longitudeMicrodegrees, -turn, turn)) {
      place.set(0, 0);
      return Validity.OUT_OF_RANGE;
    }
    circle.project(latitudeMicrodegrees, longitudeMicrodegrees, earthRadiusMetres, place);
    return contains(place.alongMetres()) ? Validity.OK : Validity.OUTSIDE_PATH;
  }

  /** Whether it has the same length, frequency and ends, as far as both know their ends. */
  boolean isSameAs(Path other) {
    boolean same =
        lengthMetres == other.lengthMetres && frequencyMillihertz == other.frequencyMillihertz;
    for (int i = 0;
        i < 4 && circle != null && other.circle != null && circle != other.circle;
        i++) {
      same &= (circle.endsMicrodegrees[i] - other.circle.endsMicrodegrees[i]) % 360000000 == 0;
    }
    return same;
  }

  boolean contains(int alongMetres) {
    return alongMetres > 0 && alongMetres < lengthMetres;
  }

  /** What turns eq. 6 into eq. 13: a distance d counts as R sin(d/R) on the sphere. Metres, Q35. */
  long reducedLengthQ35(int metres) {
    if (flat) {
      return (long) metres << 35;
    }
    long sin = Q60Angles.sin(Q60.multiply((long) metres << 35, turnsPerMetreQ85));
    // The antipode itself, rounded to a metre, must not reach zero or pass it.
    return Math.max(Q60.multiply((long) earthRadiusMetres << 35, sin), 1L << 33);
  }

  private static int millihertz(int frequencyHertz) {
    return 1000 * Ranges.require("frequencyHertz", frequencyHertz, 3000, 60000);
  }
}
