package io.cornu.propagation;

/**
 * {@link GreatCircle#projectBySeries} from tables, in Q37 and with no division. Within 45 degrees
 * of the path that settles the nearest metre 99 times in 100. Otherwise it declines, so the result
 * is always that of the series.
 */
final class QuickPlace {
  private static final int KNOT_BITS = 9;
  private static final int KNOTS = 1 << KNOT_BITS;
  private static final long ONE = 1L << 37;

  /** The sine of each knot, and for the cosines a quarter turn more. */
  private static final long[] SINES = new long[KNOTS + KNOTS / 4];

  // The way back: the angles whose sines are whole steps of 1/512, to a little past 45 degrees.
  private static final int STEP_BITS = 9;
  private static final int STEPS = 365;
  private static final long[] ARCS = new long[STEPS];
  private static final long[] ARC_COSINES = new long[STEPS];
  private static final int[] ARC_SECANTS_Q30 = new int[STEPS];

  private static final long TURNS_PER_MICRODEGREE_Q64 = 51240955760L;
  private static final long RADIANS_PER_TURN_Q28 = 1686629713;
  private static final long QUARTER_TURN = Wide.PI >> 24;
  private static final long SIXTH_Q16 = 10923;
  private static final long SINE_OF_45_DEGREES = ONE * 707 / 1000;

  /** 5e-10 radians. The terms left out and all the rounding make up to 4e-10. */
  private static final long DOUBT = 69;

  /** At the transmitter's antipode the sign is in doubt too. */
  private static final long NEARLY_HALF_TURN = ONE * 314 / 100;

  static {
    for (int i = 0; i < SINES.length; i++) {
      SINES[i] = WideAngles.sin((long) i << (60 - KNOT_BITS)) >> 23;
    }
    for (int i = 0; i < STEPS; i++) {
      long sine = (long) i << (60 - STEP_BITS);
      long cosine = Wide.sqrt(Wide.ONE - Wide.multiply(sine, sine));
      ARCS[i] = Wide.multiply(2 * WideAngles.atan2(sine, cosine), Wide.PI) >> 23;
      ARC_COSINES[i] = cosine >> 23;
      ARC_SECANTS_Q30[i] = (int) ((1L << 62) / (cosine >> 28));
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
    long sine = Math.abs(right);
    if (sine > SINE_OF_45_DEGREES) {
      return false;
    }
    // Taylor's series of the arcsine and its slope, in u = (sine - step) sec and t = tan.
    int step = nearestStep(sine);
    long secantQ30 = ARC_SECANTS_Q30[step];
    long u = ((sine - ((long) step << (37 - STEP_BITS))) * secantQ30) >> 30;
    long tu = (((step * secantQ30) >> STEP_BITS) * u) >> 30;
    long bend = (u * u + 3 * tu * tu) >> 38;
    long offset = ARCS[step] + u + ((u * (tu + ((bend * 4 * SIXTH_Q16) >> 16))) >> 38);
    long along =
        angleOf(Math.abs(forward), up, secantQ30, secantQ30 + ((secantQ30 * (tu + bend)) >> 37));

    long alongMetres = along * radius + ONE / 2;
    long offsetMetres = offset * radius + ONE / 2;
    if (isNearWhole(alongMetres, DOUBT * radius)
        || isNearWhole(offsetMetres, DOUBT * radius)
        || along > NEARLY_HALF_TURN) {
      return false;
    }
    place.set(withSign(alongMetres >> 37, forward), withSign(offsetMetres >> 37, right));
    return true;
  }

  /**
   * The angle of a vector in the upper half plane. Its inverse length is given twice, since the
   * rough one is known sooner and is enough to choose a step.
   */
  private static long angleOf(long y, long x, long roughInverseQ30, long inverseQ30) {
    long angle = 0;
    while (Math.abs(y) > x) {
      long turned = -x;
      x = y;
      y = turned;
      angle += QUARTER_TURN;
    }
    long height = Math.abs(y);
    int step = nearestStep(((height >> 7) * roughInverseQ30) >> 23);

    // A unit vector's part across a step is the sine of the angle between them.
    long across = dot(height, ARC_COSINES[step], 0, 0) - ((x * step) >> STEP_BITS);
    long sine = (across * inverseQ30) >> 30;
    long arc = ARCS[step] + sine + ((((sine * SIXTH_Q16) >> 16) * ((sine * sine) >> 37)) >> 37);
    return y < 0 ? angle - arc : angle + arc;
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

  private static int nearestStep(long sine) {
    return (int) ((sine + (ONE >> (STEP_BITS + 1))) >> (37 - STEP_BITS));
  }

  private static int withSign(long metres, long sign) {
    return (int) ((metres ^ (sign >> 63)) - (sign >> 63));
  }

  /** a b + c d, for two vectors no longer than 1. */
  private static long dot(long a, long b, long c, long d) {
    return ((a >> 12) * b + (c >> 12) * d + (((a & 0xFFF) * b + (c & 0xFFF) * d) >> 12)) >> 25;
  }

  private static boolean isNearWhole(long value, long doubt) {
    return (value - doubt) >> 37 != (value + doubt) >> 37;
  }
}
