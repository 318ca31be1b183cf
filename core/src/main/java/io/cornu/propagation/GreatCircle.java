package io.cornu.propagation;

/** The great circle through two positions, as axes at the first: up, forward and right. */
final class GreatCircle {
  static final int MAX_LATITUDE_MICRODEGREES = 90000000;
  static final int MAX_LONGITUDE_MICRODEGREES = 360000000;

  /** The first position's latitude and longitude, then the second's. */
  final int[] endsMicrodegrees;

  // At the first position, Q60.
  final long sinLatitude;
  final long cosLatitude;
  final long sinAzimuth;
  final long cosAzimuth;

  /** From the first position to the second, Q60. */
  final long lengthTurns;

  GreatCircle(int fromLatitude, int fromLongitude, int toLatitude, int toLongitude) {
    endsMicrodegrees = new int[] {fromLatitude, fromLongitude, toLatitude, toLongitude};
    long latitude = Q60Angles.fromMicrodegrees(fromLatitude);
    sinLatitude = Q60Angles.sin(latitude);
    cosLatitude = Q60Angles.cos(latitude);
    Place end = new Place();
    toLocalAxes(toLatitude, toLongitude, end);
    long azimuth = Q60Angles.atan2(end.east, end.north);
    sinAzimuth = Q60Angles.sin(azimuth);
    cosAzimuth = Q60Angles.cos(azimuth);
    // At the antipode the angle may come out as minus half a turn.
    lengthTurns = Math.abs(Q60Angles.atan2(forward(end), end.up));
  }

  /** Sets the distances to the foot of the perpendicular, and from there to the position. */
  void project(int latitude, int longitude, int earthRadiusMetres, Place place) {
    toLocalAxes(latitude, longitude, place);
    long forward = forward(place);
    long right = Q60.multiply(place.east, cosAzimuth) - Q60.multiply(place.north, sinAzimuth);
    long inPlane = Q60.sqrt(Q60.multiply(forward, forward) + Q60.multiply(place.up, place.up));
    place.set(
        toMetres(Q60Angles.atan2(forward, place.up), earthRadiusMetres),
        toMetres(Q60Angles.atan2(right, inPlane), earthRadiusMetres));
  }

  static int toMetres(long turnsQ60, int earthRadiusMetres) {
    long halfTurnMetresQ30 = Q60.multiply((long) earthRadiusMetres << 30, Q60.PI);
    return (int) ((Q60.multiply(2 * turnsQ60, halfTurnMetresQ30) + (1L << 29)) >> 30);
  }

  private long forward(Place place) {
    return Q60.multiply(place.north, cosAzimuth) + Q60.multiply(place.east, sinAzimuth);
  }

  private void toLocalAxes(int latitudeMicrodegrees, int longitudeMicrodegrees, Place place) {
    long latitude = Q60Angles.fromMicrodegrees(latitudeMicrodegrees);
    long longitude = Q60Angles.fromMicrodegrees(longitudeMicrodegrees - endsMicrodegrees[1]);
    long polar = Q60Angles.sin(latitude);
    long equatorial = Q60Angles.cos(latitude);
    long meridian = Q60.multiply(equatorial, Q60Angles.cos(longitude));
    place.east = Q60.multiply(equatorial, Q60Angles.sin(longitude));
    place.north = Q60.multiply(cosLatitude, polar) - Q60.multiply(sinLatitude, meridian);
    place.up = Q60.multiply(sinLatitude, polar) + Q60.multiply(cosLatitude, meridian);
  }
}
