package io.cornu.propagation;

import io.cornu.fixed.Angles;

/**
 * How the sun lights a path, judged at nine points from end to end. The sun's place is good to a
 * tenth of a degree within a century of 2000. Times are milliseconds since 1970, UTC.
 */
public final class Sunlight {
  /** The sun is at least 4 degrees up everywhere, so the daytime ionosphere has settled. */
  public static final int DAY = 0;

  /** Sunrise or sunset lies across the path. */
  public static final int TWILIGHT = 1;

  /** The sun is at least 12 degrees down everywhere, and no longer lights the D region. */
  public static final int NIGHT = 2;

  /** The path has no positions. */
  public static final int UNKNOWN = 3;

  private static final int DAY_SINE_MILLIONTHS = 69756;
  private static final int NIGHT_SINE_MILLIONTHS = -207912;
  private static final int POINTS = 9;

  // The sun's mean anomaly and longitude, and the sidereal time: binary angles at noon on
  // 2000-01-01, and their growth in a millisecond in 2^-64 turns.
  private static final long EPOCH_MILLIS = 946728000000L;
  private static final int ANOMALY = -29468248;
  private static final int LONGITUDE = -948949163;
  private static final long ANOMALY_RATE = 584526636L;
  private static final long LONGITUDE_RATE = 584554570L;
  private static final long SIDEREAL_RATE = 214088536904L;

  /** How far the orbit's eccentricity moves the sun, as a binary angle. */
  private static final long ECCENTRIC_SWING = 22846840;

  private static final long COS_TILT_Q30 = 985133578;
  private static final long SIN_TILT_Q30 = 427122157;

  private final Path path;
  private int lowestMillionths;
  private int highestMillionths;
  private int meanMillionths;

  /** For one path; the caller owns it. */
  public Sunlight(Path path) {
    this.path = path;
  }

  /**
   * Looks at the sun at a time, with a fixed amount of work.
   *
   * @return {@link #DAY}, {@link #TWILIGHT}, {@link #NIGHT} or {@link #UNKNOWN}
   */
  public int at(long timeMillis) {
    GreatCircle circle = path.circle;
    if (circle == null) {
      return UNKNOWN;
    }
    long millis = timeMillis - EPOCH_MILLIS;
    int anomaly = ANOMALY + (int) ((millis * ANOMALY_RATE) >> 32);
    int longitude =
        LONGITUDE
            + (int) ((millis * LONGITUDE_RATE) >> 32)
            + (int) times(ECCENTRIC_SWING, Angles.sinQ30(anomaly));
    int sidereal =
        LONGITUDE
            + (int) ((millis * SIDEREAL_RATE) >> 32)
            + Angles.fromMicrodegrees(circle.endsMicrodegrees[1]);
    long x = Angles.cosQ30(longitude);
    long y = times(Angles.sinQ30(longitude), COS_TILT_Q30);
    long polar = times(Angles.sinQ30(longitude), SIN_TILT_Q30);

    // The sun's direction in the transmitter's axes.
    long meridian = times(x, Angles.cosQ30(sidereal)) + times(y, Angles.sinQ30(sidereal));
    long east = times(y, Angles.cosQ30(sidereal)) - times(x, Angles.sinQ30(sidereal));
    long north = times(polar, circle.cosLatitude >> 30) - times(meridian, circle.sinLatitude >> 30);
    long up = times(polar, circle.sinLatitude >> 30) + times(meridian, circle.cosLatitude >> 30);
    samplePath(
        up,
        times(north, circle.cosAzimuth >> 30) + times(east, circle.sinAzimuth >> 30),
        (int) ((circle.lengthTurns / (POINTS - 1)) >> 28));
    return lowestMillionths >= DAY_SINE_MILLIONTHS
        ? DAY
        : highestMillionths <= NIGHT_SINE_MILLIONTHS ? NIGHT : TWILIGHT;
  }

  /**
   * Marks a result from a {@link PathTable} as {@link Validity#NIGHT} if the path is not wholly
   * sunlit at that time. A result that is zero for want of an answer keeps its code.
   *
   * @return the result's {@link Validity}
   */
  public int requireDay(long timeMillis, Perturbation result) {
    int light = at(timeMillis);
    int code = result.validity();
    if (light == DAY
        || light == UNKNOWN
        || code == Validity.OUT_OF_RANGE
        || code == Validity.OUTSIDE_PATH) {
      return code;
    }
    return result.set(result.amplitudeMicrodecibels(), result.phaseMicrodegrees(), Validity.NIGHT);
  }

  /**
   * The least cosine of the sun's zenith angle along the path, at the last look; negative if it has
   * set.
   */
  public int lowestMillionths() {
    return lowestMillionths;
  }

  /** The greatest such cosine. */
  public int highestMillionths() {
    return highestMillionths;
  }

  /** The mean of that cosine, counted as zero where the sun has set. */
  public int meanMillionths() {
    return meanMillionths;
  }

  private void samplePath(long upQ30, long forwardQ30, int stepAngle) {
    lowestMillionths = Integer.MAX_VALUE;
    highestMillionths = Integer.MIN_VALUE;
    int sum = 0;
    for (int i = 0; i < POINTS; i++) {
      long cosineQ30 =
          times(upQ30, Angles.cosQ30(i * stepAngle))
              + times(forwardQ30, Angles.sinQ30(i * stepAngle));
      int cosine = (int) times(cosineQ30, 1000000);
      lowestMillionths = Math.min(lowestMillionths, cosine);
      highestMillionths = Math.max(highestMillionths, cosine);
      // Each end stands for half as much of the path.
      sum += Math.max(cosine, 0) * (i == 0 || i == POINTS - 1 ? 1 : 2);
    }
    meanMillionths = sum / (2 * (POINTS - 1));
  }

  private static long times(long value, long factorQ30) {
    return (value * factorQ30) >> 30;
  }
}
