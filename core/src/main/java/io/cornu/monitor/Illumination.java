package io.cornu.monitor;

import io.cornu.propagation.Sunlight;

/**
 * How much of the path is sunlit, from the sun's place or the caller's setting. Cosines are in
 * millionths.
 */
final class Illumination {
  private static final int REFRESH_MILLIS = 120000;

  /** A point is fully lit from this cosine of the sun's zenith angle. */
  private static final int LIT_COSINE = 300000;

  /** Twilight begins as the path's darkest point falls below this one. */
  private static final int TWILIGHT_COSINE = 150000;

  /** Twilight is over once the path's brightest point has fallen below this one. */
  private static final int NIGHT_COSINE = -250000;

  private static final int USUAL_COSINE = 600000;

  /** Null if the monitor has no path. */
  private final Sunlight sun;

  private boolean declaredTwilight;
  private long period = Long.MIN_VALUE;
  private int state = Sunlight.UNKNOWN;
  private int litPercent = 100;
  private int twilightPercent;
  private boolean night;
  private int cosine = USUAL_COSINE;

  Illumination(Sunlight sun) {
    this.sun = sun;
  }

  void setTwilight(boolean twilight) {
    declaredTwilight = twilight;
  }

  /** Looks at fixed times, so that a restored monitor sees what the saved one did. */
  void look(long nowMillis) {
    if (sun == null || nowMillis / REFRESH_MILLIS == period) {
      return;
    }
    period = nowMillis / REFRESH_MILLIS;
    state = Clock.isSet(nowMillis) ? sun.at(period * REFRESH_MILLIS) : Sunlight.UNKNOWN;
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
    return declaredTwilight ? 0 : litPercent;
  }

  /** Zero by full day, and 100 once any part of the path is dark. */
  int twilightPercent() {
    return declaredTwilight ? 100 : twilightPercent;
  }

  /** Whether the signal now says nothing of how quiet it is by day. */
  boolean isTwilightOrNight() {
    return twilightPercent() >= 60;
  }

  boolean isNight() {
    return night && !declaredTwilight;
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
