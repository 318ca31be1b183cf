package io.cornu.monitor;

import io.cornu.propagation.Sunlight;

/** What the sun, or the caller's word, means for the detector. Cosines are in millionths. */
final class Light {
  private static final int REFRESH_MILLIS = 120000;

  /** A clock that still says 1970 has not been set. */
  private static final long FIRST_DATE_MILLIS = 365 * 86400000L;

  /** A point is fully lit from this cosine of the sun's zenith angle. */
  private static final int LIT_COSINE = 300000;

  /** Twilight begins as the path's darkest point falls below this one. */
  private static final int TWILIGHT_COSINE = 150000;

  /** Twilight is over once the path's brightest point has fallen below this one. */
  private static final int NIGHT_COSINE = -250000;

  private static final int USUAL_COSINE = 600000;

  /** Null if the monitor has no path. */
  private final Sunlight sun;

  private boolean saidTwilight;
  private long period = Long.MIN_VALUE;
  private int state = Sunlight.UNKNOWN;
  private int litPercent = 100;
  private int twilightPercent;
  private boolean night;
  private int cosine = USUAL_COSINE;

  Light(Sunlight sun) {
    this.sun = sun;
  }

  void setTwilight(boolean twilight) {
    saidTwilight = twilight;
  }

  /** Looks at fixed times, so that a restored monitor sees what the saved one did. */
  void look(long nowMillis) {
    if (sun == null || nowMillis / REFRESH_MILLIS == period) {
      return;
    }
    period = nowMillis / REFRESH_MILLIS;
    state = nowMillis >= FIRST_DATE_MILLIS ? sun.at(period * REFRESH_MILLIS) : Sunlight.UNKNOWN;
    litPercent = 100;
    twilightPercent = 0;
    night = false;
    cosine = USUAL_COSINE;
    if (isSunKnown()) {
      // The cosine is taken to run evenly from its lowest to its highest.
      int lowest = sun.lowestMillionths();
      int highest = Math.max(sun.highestMillionths(), lowest + 1000);
      litPercent = (int) (100 * (litUpTo(highest) - litUpTo(lowest)) / (highest - lowest));
      twilightPercent = Levels.median(0, 100, 100 - 100 * lowest / TWILIGHT_COSINE);
      night = highest < NIGHT_COSINE;
      cosine = Math.min((int) (100L * sun.meanMillionths() / Math.max(litPercent, 1)), highest);
    }
  }

  boolean isSunKnown() {
    return state != Sunlight.UNKNOWN;
  }

  /** Whether sunrise or sunset lies across the path. */
  boolean isCrossed() {
    return state == Sunlight.TWILIGHT;
  }

  /** The share of the path on which a flare acts. */
  int litPercent() {
    return saidTwilight ? 0 : litPercent;
  }

  /** Zero by full day, and 100 once any part of the path is dark. */
  int twilightPercent() {
    return saidTwilight ? 100 : twilightPercent;
  }

  /** Whether the signal now says nothing of how quiet it is by day. */
  boolean isRestless() {
    return twilightPercent() >= 60;
  }

  boolean isNight() {
    return night && !saidTwilight;
  }

  /** The mean cosine of the sun's zenith angle over the lit part. */
  int cosineMillionths() {
    return cosine;
  }

  /** The integral of the lit share over the cosine. */
  private static long litUpTo(long cosine) {
    long ramp = Math.max(Math.min(cosine, LIT_COSINE), 0);
    return ramp * ramp / (2 * LIT_COSINE) + Math.max(cosine - LIT_COSINE, 0);
  }
}
