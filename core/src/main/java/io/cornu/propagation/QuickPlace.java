package io.cornu.propagation;

import io.cornu.fixed.Angles;

/**
 * {@link GreatCircle#project} in single products, good to 3e-9 radians. That settles the nearest
 * metre nine times in ten. Otherwise it declines, so the result is always that of the Q60 series.
 */
final class QuickPlace {
  private static final int KNOT_BITS = 9;
  private static final int KNOTS = 1 << KNOT_BITS;

  /** The sine of each knot, and for the cosines a quarter turn more. Q38. */
  private static final long[] SINES = new long[KNOTS + KNOTS / 4];

  private static final long TURNS_PER_MICRODEGREE_Q64 = 51240955760L;
  private static final long RADIANS_PER_TURN_Q28 = 1686629713;
  private static final long RADIANS_PER_KNOT_Q52 = 55267482437722L;
  private static final long THIRD_Q16 = 21845;

  /** Each value is rounded to Q31, and all such roundings together stay below 3.5e-9. */
  private static final long DOUBT_Q36 = 240;

  /** Behind the transmitter's antipode the sign is in doubt too. */
  private static final long NEARLY_HALF_TURN_Q36 = 215779156951L;

  static {
    for (int i = 0; i < SINES.length; i++) {
      SINES[i] = round(WideAngles.sin((long) i << (60 - KNOT_BITS)), 22);
    }
  }

  /**
   * Forward, right and up at the transmitter, by their parts along its meridian, east and north.
   */
  private final long[] axesQ31;

  private final int originMicrodegrees;

  QuickPlace(GreatCircle circle) {
    originMicrodegrees = circle.endsMicrodegrees[1];
    axesQ31 =
        new long[] {
          -Wide.multiply(circle.sinLatitude, circle.cosAzimuth),
          circle.sinAzimuth,
          Wide.multiply(circle.cosLatitude, circle.cosAzimuth),
          Wide.multiply(circle.sinLatitude, circle.sinAzimuth),
          circle.cosAzimuth,
          -Wide.multiply(circle.cosLatitude, circle.sinAzimuth),
          circle.cosLatitude,
          0,
          circle.sinLatitude
        };
    for (int i = 0; i < axesQ31.length; i++) {
      axesQ31[i] = round(axesQ31[i], 29);
    }
  }

  /** Returns false, leaving the place as it was, if a metre is in doubt. */
  boolean project(int latitudeMicrodegrees, int longitudeMicrodegrees, int radius, Place place) {
    long latitude = latitudeMicrodegrees * TURNS_PER_MICRODEGREE_Q64;
    long longitude = (longitudeMicrodegrees - originMicrodegrees) * TURNS_PER_MICRODEGREE_Q64;
    long polar = sinQ31(latitude, 0);
    long equatorial = sinQ31(latitude, 1);
    long east = round(equatorial * sinQ31(longitude, 0), 31);
    long meridian = round(equatorial * sinQ31(longitude, 1), 31);
    long[] axes = axesQ31;
    long forward = round(axes[0] * meridian + axes[1] * east + axes[2] * polar, 31);
    long right = round(axes[3] * meridian + axes[4] * east + axes[5] * polar, 31);
    long up = round(axes[6] * meridian + axes[8] * polar, 31);

    int alongKnot = nearestKnot(forward, up);
    long length = alongQ62(forward, up, alongKnot);
    if (length < 1L << 61) {
      return false;
    }
    int offsetKnot = nearestKnot(right, length >> 31);
    long tangent = tangentQ36(forward, up, alongKnot);
    long inPlane = round(length + (length >> 38) * ((tangent * tangent) >> 35), 31);
    long along = radiansQ36(alongKnot, tangent);
    long offset = radiansQ36(offsetKnot, tangentQ36(right, inPlane, offsetKnot));

    // Meridians of the path close up away from it: 3 - 2 cos is no less than 1/cos.
    long doubt = radius * ((DOUBT_Q36 * ((3L << 30) - inPlane)) >> 30);
    long alongMetresQ36 = along * radius + (1L << 35);
    long offsetMetresQ36 = offset * radius + (1L << 35);
    if (isNearWhole(alongMetresQ36, doubt)
        || isNearWhole(offsetMetresQ36, radius * DOUBT_Q36)
        || Math.abs(along) > NEARLY_HALF_TURN_Q36) {
      return false;
    }
    place.set((int) (alongMetresQ36 >> 36), (int) (offsetMetresQ36 >> 36));
    return true;
  }

  /** The sine so many quarter turns further on: the nearest knot's, turned by what is left. */
  private static long sinQ31(long turnsQ64, int quarters) {
    int knot = (int) ((turnsQ64 + (1L << (63 - KNOT_BITS))) >>> (64 - KNOT_BITS));
    long leftQ38 = ((turnsQ64 << KNOT_BITS >> 32) * RADIANS_PER_TURN_Q28) >> (22 + KNOT_BITS);
    long versine = (leftQ38 * leftQ38) >> 39;
    long sine = leftQ38 - ((((leftQ38 * THIRD_Q16) >> 16) * versine) >> 38);
    knot = (knot + quarters * (KNOTS / 4)) & (KNOTS - 1);
    return round(
        SINES[knot]
            + (((SINES[knot + KNOTS / 4] >> 7) * sine - (SINES[knot] >> 7) * versine) >> 31),
        7);
  }

  /** From minus to plus half a turn. */
  private static int nearestKnot(long yQ31, long xQ31) {
    return (int) round(Angles.atan2((int) (yQ31 >> 2), (int) (xQ31 >> 2)), 32 - KNOT_BITS);
  }

  /** The part of a vector that lies along a knot's direction. */
  private static long alongQ62(long yQ31, long xQ31, int knot) {
    int at = knot & (KNOTS - 1);
    return xQ31 * round(SINES[at + KNOTS / 4], 7) + yQ31 * round(SINES[at], 7);
  }

  /** Of the angle from the knot to the vector. */
  private static long tangentQ36(long yQ31, long xQ31, int knot) {
    return (alongQ62(-xQ31, yQ31, knot) << 8) / (alongQ62(yQ31, xQ31, knot) >> 28);
  }

  private static long radiansQ36(int knot, long tangentQ36) {
    long cube = (((tangentQ36 * tangentQ36) >> 36) * tangentQ36) >> 36;
    return ((knot * RADIANS_PER_KNOT_Q52 - cube * THIRD_Q16) >> 16) + tangentQ36;
  }

  private static boolean isNearWhole(long valueQ36, long doubtQ36) {
    return (valueQ36 - doubtQ36) >> 36 != (valueQ36 + doubtQ36) >> 36;
  }

  private static long round(long value, int bits) {
    return (value + (1L << (bits - 1))) >> bits;
  }
}
