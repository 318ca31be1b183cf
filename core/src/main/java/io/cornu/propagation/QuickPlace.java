package io.cornu.propagation;

import io.cornu.fixed.Angles;

/**
 * {@link GreatCircle#projectBySeries} from a table of knots, in Q37. That settles the nearest metre
 * 99 times in 100. Otherwise it declines, so the result is always that of the series.
 */
final class QuickPlace {
  private static final int KNOT_BITS = 9;
  private static final int KNOTS = 1 << KNOT_BITS;
  private static final long ONE = 1L << 37;

  /** The sine of each knot, and for the cosines a quarter turn more. */
  private static final long[] SINES = new long[KNOTS + KNOTS / 4];

  /** A knot near the arcsine, for equal steps from -1 to 1. */
  private static final byte[] ARCSINES = new byte[2 * KNOTS];

  private static final long TURNS_PER_MICRODEGREE_Q64 = 51240955760L;
  private static final long RADIANS_PER_TURN_Q28 = 1686629713;
  private static final long RADIANS_PER_KNOT_Q53 = 110534964875444L;
  private static final long SIXTH_Q16 = 10923;
  private static final long SINE_OF_60_DEGREES = ONE * 866 / 1000;

  /** 5e-10 radians. The terms left out make up to 3e-10, and all the rounding 1.5e-10. */
  private static final long DOUBT = 69;

  /** At the transmitter's antipode the sign is in doubt too. */
  private static final long NEARLY_HALF_TURN = ONE * 314 / 100;

  static {
    for (int i = 0; i < SINES.length; i++) {
      SINES[i] = WideAngles.sin((long) i << (60 - KNOT_BITS)) >> 23;
    }
    for (int i = 0; i < ARCSINES.length; i++) {
      long sine = (2L * i + 1 - ARCSINES.length) << (59 - KNOT_BITS);
      long cosine = Wide.sqrt(Wide.ONE - Wide.multiply(sine, sine));
      ARCSINES[i] = (byte) nearestKnot(sine >> 23, cosine >> 23);
    }
  }

  private final int originMicrodegrees;
  private final long sinLatitude;
  private final long cosLatitude;
  private final long sinAzimuth;
  private final long cosAzimuth;

  QuickPlace(GreatCircle circle) {
    originMicrodegrees = circle.endsMicrodegrees[1];
    sinLatitude = circle.sinLatitude >> 23;
    cosLatitude = circle.cosLatitude >> 23;
    sinAzimuth = circle.sinAzimuth >> 23;
    cosAzimuth = circle.cosAzimuth >> 23;
  }

  /** Returns false, leaving the place as it was, if a metre is in doubt. */
  boolean project(int latitudeMicrodegrees, int longitudeMicrodegrees, int radius, Place place) {
    long latitude = latitudeMicrodegrees * TURNS_PER_MICRODEGREE_Q64;
    long longitude = (longitudeMicrodegrees - originMicrodegrees) * TURNS_PER_MICRODEGREE_Q64;
    long polar = sin(latitude, 0);
    long equatorial = sin(latitude, 1);
    long east = dot(equatorial, sin(longitude, 0), 0, 0);
    long meridian = dot(equatorial, sin(longitude, 1), 0, 0);
    long north = dot(polar, cosLatitude, meridian, -sinLatitude);
    return measure(
        dot(north, cosAzimuth, east, sinAzimuth),
        dot(east, cosAzimuth, north, -sinAzimuth),
        dot(polar, sinLatitude, meridian, cosLatitude),
        radius,
        place);
  }

  /** From a unit vector in the transmitter's axes. */
  private static boolean measure(long forward, long right, long up, int radius, Place place) {

    if (Math.abs(right) > SINE_OF_60_DEGREES) {
      return false;
    }
    int knot = nearestKnot(forward, up);
    long length = along(forward, up, knot);
    long tangent = (along(forward, up, knot + KNOTS / 4) << 32) / (length >> 5);
    long square = (tangent * tangent) >> 37;
    long along =
        ((knot * RADIANS_PER_KNOT_Q53 - ((square * tangent) >> 37) * 2 * SIXTH_Q16) >> 16)
            + tangent;

    // A unit vector's part across a knot is the sine of the angle between them.
    knot = ARCSINES[(int) ((right + ONE) >> (37 - KNOT_BITS))];
    long sine = along(right, length + ((length * square) >> 38), knot + KNOTS / 4);
    long cube = (((sine * sine) >> 37) * sine) >> 37;
    long offset = ((knot * RADIANS_PER_KNOT_Q53 + cube * SIXTH_Q16) >> 16) + sine;

    // An error along the path grows as 1/length, which is at most 3 - 2 length.
    long alongMetres = along * radius + ONE / 2;
    long offsetMetres = offset * radius + ONE / 2;
    if (isNearWhole(alongMetres, (DOUBT * radius * ((3 * ONE - 2 * length) >> 27)) >> 10)
        || isNearWhole(offsetMetres, DOUBT * radius)
        || Math.abs(along) > NEARLY_HALF_TURN) {
      return false;
    }
    place.set((int) (alongMetres >> 37), (int) (offsetMetres >> 37));
    return true;
  }

  /** The sine so many quarter turns further on: the nearest knot's, turned by what is left. */
  private static long sin(long turnsQ64, int quarters) {
    int knot = (int) ((turnsQ64 + (1L << (63 - KNOT_BITS))) >>> (64 - KNOT_BITS));
    long left = ((turnsQ64 << KNOT_BITS >> 32) * RADIANS_PER_TURN_Q28) >> (23 + KNOT_BITS);
    long square = (left * left) >> 37;
    long sine = left - ((((left * SIXTH_Q16) >> 16) * square) >> 37);
    knot = (knot + quarters * (KNOTS / 4)) & (KNOTS - 1);
    return SINES[knot]
        + (((SINES[knot + KNOTS / 4] >> 5) * sine - (SINES[knot] >> 6) * square) >> 32);
  }

  /** From minus to plus half a turn. */
  private static int nearestKnot(long y, long x) {
    long angle = Angles.atan2((int) (y >> 8), (int) (x >> 8));
    return (int) ((angle + (1 << (31 - KNOT_BITS))) >> (32 - KNOT_BITS));
  }

  /** The part of a vector that lies along a knot's direction. */
  private static long along(long y, long x, int knot) {
    return dot(x, SINES[(knot & (KNOTS - 1)) + KNOTS / 4], y, SINES[knot & (KNOTS - 1)]);
  }

  /** a b + c d, for two vectors no longer than 1. */
  private static long dot(long a, long b, long c, long d) {
    return ((a >> 12) * b + (c >> 12) * d + (((a & 0xFFF) * b + (c & 0xFFF) * d) >> 12)) >> 25;
  }

  private static boolean isNearWhole(long value, long doubt) {
    return (value - doubt) >> 37 != (value + doubt) >> 37;
  }
}
