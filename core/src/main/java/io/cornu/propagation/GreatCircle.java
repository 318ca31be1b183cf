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
    long latitude = WideAngles.fromMicrodegrees(fromLatitude);
    sinLatitude = WideAngles.sin(latitude);
    cosLatitude = WideAngles.cos(latitude);
    Place end = new Place();
    toLocalAxes(toLatitude, toLongitude, end);
    long azimuth = WideAngles.atan2(end.east, end.north);
    sinAzimuth = WideAngles.sin(azimuth);
    cosAzimuth = WideAngles.cos(azimuth);
    // At the antipode the angle may come out as minus half a turn.
    lengthTurns = Math.abs(WideAngles.atan2(forward(end), end.up));
  }

  /** Sets the distances to the foot of the perpendicular, and from there to the position. */
  void project(int latitude, int longitude, int earthRadiusMetres, Place place) {
    toLocalAxes(latitude, longitude, place);
    long forward = forward(place);
    long right = Wide.multiply(place.east, cosAzimuth) - Wide.multiply(place.north, sinAzimuth);
    long inPlane = Wide.sqrt(Wide.multiply(forward, forward) + Wide.multiply(place.up, place.up));
    place.set(
        toMetres(WideAngles.atan2(forward, place.up), earthRadiusMetres),
        toMetres(WideAngles.atan2(right, inPlane), earthRadiusMetres));
  }

  static int toMetres(long turnsQ60, int earthRadiusMetres) {
    long halfTurnMetresQ30 = Wide.multiply((long) earthRadiusMetres << 30, Wide.PI);
    return (int) ((Wide.multiply(2 * turnsQ60, halfTurnMetresQ30) + (1L << 29)) >> 30);
  }

  private long forward(Place place) {
    return Wide.multiply(place.north, cosAzimuth) + Wide.multiply(place.east, sinAzimuth);
  }

  private void toLocalAxes(int latitudeMicrodegrees, int longitudeMicrodegrees, Place place) {
    long latitude = WideAngles.fromMicrodegrees(latitudeMicrodegrees);
    long longitude = WideAngles.fromMicrodegrees(longitudeMicrodegrees - endsMicrodegrees[1]);
    long polar = WideAngles.sin(latitude);
    long equatorial = WideAngles.cos(latitude);
    long meridian = Wide.multiply(equatorial, WideAngles.cos(longitude));
    place.east = Wide.multiply(equatorial, WideAngles.sin(longitude));
    place.north = Wide.multiply(cosLatitude, polar) - Wide.multiply(sinLatitude, meridian);
    place.up = Wide.multiply(sinLatitude, polar) + Wide.multiply(cosLatitude, meridian);
  }
}
