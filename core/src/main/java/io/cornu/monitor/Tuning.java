package io.cornu.monitor;

/** The thresholds of what the monitor flags; times and limits stay with their stages. */
final class Tuning {
  // Cleaning.

  /** Second differences of pure noise average 22.5 degrees, once folded to 45. */
  static final int RANDOM_SCATTER_DEGREES = 17;

  /**
   * With samples 20 s apart, a phase that scatters more than this cannot be followed through a
   * flare.
   */
  static final int UNUSABLE_SCATTER_DEGREES = 7;

  /**
   * A locked receiver drifts by under 1,500 degrees an hour, and no flare keeps up this rate for
   * long.
   */
  static final int UNUSABLE_DEGREES_PER_MINUTE = 90;

  /** A jump this near a multiple of 90 degrees is a slip, whatever ambiguity was declared. */
  static final int SLIP_MARGIN_DEGREES = 12;

  // Presence.

  /** Nothing in the ionosphere moves the amplitude this far within a sample, beyond its jitter. */
  static final int COLLAPSE_MILLIBELS = 600;

  /** Without a phase to show that the signal lives, a smaller fall is doubted too. */
  static final int DOUBTED_MILLIBELS = 200;

  /** A transmitter may cut its power by less than this, but is off if it falls further. */
  static final int POWER_CUT_MILLIBELS = 1200;

  /**
   * What leaks in while a transmitter is off may have a phase too, but with samples 20 s apart no
   * cleaner than this.
   */
  static final int CLEAN_SCATTER_DEGREES = 2;

  /** With a random phase, an amplitude that jitters more than this is noise too. */
  static final int NOISE_JITTER_MILLIBELS = 20;

  /**
   * How long a weaker signal must last to become the new level: with a clean phase, or with only
   * its old jitter.
   */
  static final int CLEAN_WAIT_MILLIS = 600000;

  static final int BLIND_WAIT_MILLIS = 7200000;

  /** The same after a fall that was only doubted. */
  static final int SHALLOW_WAIT_MILLIS = 180000;

  /** A transmitter tests itself in bursts of a few minutes before it returns. */
  static final int PROOF_MILLIS = 360000;

  // Steps.

  /**
   * A step's least size, in tenths of what such changes usually are: with samples a second apart,
   * and slower.
   */
  static final int STEP_TENTHS = 58;

  static final int SLOW_STEP_TENTHS = 100;

  /** These keep a very clean signal from flagging what no one would call an event. */
  static final int STEP_FLOOR_MILLIBELS = 3;

  static final int STEP_FLOOR_CENTIDEGREES = 15;

  /** Lightning's effect is over within this. */
  static final int MAX_STEP_MILLIS = 300000;

  // Rises.

  /**
   * How far a slow sample may run ahead of the last one's change, in tenths of it. Fitted, 0 to 40.
   */
  static final int TRUST_TENTHS = 14;

  /** The bar for a rise, in tenths of the wander at its scale. Fitted, 15 to 90. */
  static final int AMPLITUDE_TENTHS = 38;

  /** The same for the phase. Fitted, 20 to 120. */
  static final int PHASE_TENTHS = 56;

  /**
   * How much the longest scale's wander, a sign of restlessness, counts at the others; percent.
   * Fitted, 0 to 60.
   */
  static final int RESTLESS_PERCENT = 8;

  /** The least rise that counts, however quiet the signal. Fitted, 5 to 50. */
  static final int FLOOR_MILLIBELS = 21;

  /** The same for the phase. Fitted, 50 to 350. */
  static final int FLOOR_CENTIDEGREES = 165;

  /**
   * Unless it is known to be day, the floor grows with the square of the time, as a gentle sunrise
   * does: at five minutes.
   */
  static final int CURVE_MILLIBELS = 10;

  /** The same for the phase. */
  static final int CURVE_CENTIDEGREES = 250;

  /**
   * A trend within so many tenths of the wander is noise, and is not extrapolated. Fitted, 0 to 40.
   */
  static final int TREND_TENTHS = 13;

  /**
   * With a sample a minute, how much of a rise's steepest bin is discounted as a possible step;
   * percent. Fitted, 20 to 100.
   */
  static final int STEEPEST_PERCENT = 67;

  /**
   * A bin within so many times the shortest scale's wander is noise, and no step. Fitted, 1 to 8.
   */
  static final int JAGGED_TIMES = 3;

  /**
   * A flare is smooth, so the phase's bar grows with its scatter, by so many tenths of it. Fitted,
   * 0 to 80.
   */
  static final int SCATTER_TENTHS = 42;

  /**
   * A transmitter that has just failed plays with its power and phase, for so many minutes. Fitted,
   * 10 to 90.
   */
  static final int UNSTEADY_MINUTES = 39;

  /** The bar in that time; percent. Fitted, 100 to 900. */
  static final int UNSTEADY_PERCENT = 574;

  /** How much of the phase's bar the amplitude may stand in for; percent. Fitted, 20 to 85. */
  static final int SUPPORT_PERCENT = 85;

  /**
   * The wander is a mean over 2^n bins while it grows, and a shorter one while it falls. Fitted, 5
   * to 9.
   */
  static final int GROWTH_SHIFT = 7;

  /** See above. Fitted, 4 to 7. */
  static final int DECAY_SHIFT = 6;

  /**
   * A flare usually raises the amplitude, so a fall needs more proof; percent. Fitted, 110 to 220.
   */
  static final int FALL_PERCENT = 200;

  /** With a phase at hand, a change that its advance does not lead needs more still; percent. */
  static final int UNLED_PERCENT = 500;

  /**
   * The bar while the sun is 4 degrees up at the path's darkest point, in percent of noon's.
   * Fitted, 100 to 500.
   */
  static final int LOW_SUN_PERCENT = 500;

  /**
   * The cosine of the zenith angle there, in hundredths, from which the bar is noon's. Fitted, 12
   * to 50.
   */
  static final int HIGH_SUN_HUNDREDTHS = 15;

  /**
   * The bar with a sample a minute, where a flare has only a few samples to show in; percent.
   * Fitted, 50 to 120.
   */
  static final int LONG_BIN_PERCENT = 95;

  /** The bar without knowledge of the sun, in percent of noon's. Fitted, 100 to 200. */
  static final int UNKNOWN_SUN_PERCENT = 105;

  /**
   * Sunrise moves a signal further than any flare, and the night wanders; only a sharp change
   * passes these.
   */
  static final int TWILIGHT_PERCENT = 800;

  static final int NIGHT_PERCENT = 400;

  // A receiver's signals together.

  /**
   * How near its own bar a second signal must come to confirm a flare; percent. Fitted, 20 to 100.
   */
  static final int CONFIRMING_PERCENT = 71;

  /**
   * How far past its bar a signal must go to need no confirmation, if it is the only one. Fitted,
   * 100 to 400.
   */
  static final int ALONE_PERCENT = 157;

  /** The same while others watch and see nothing. Fitted, 150 to 900. */
  static final int UNCONFIRMED_PERCENT = 150;

  /** The least flux that is worth an alert, as 1000 log10 of C units. Fitted, -100 to 480. */
  static final int LEAST_LOG_FLUX = 480;

  /** From this flux on, a second signal must pass its own bar. Fitted, 400 to 1600. */
  static final int LARGE_LOG_FLUX = 1371;

  /** That logarithm is a line in the drop of h'. Its value with no drop. Fitted, -600 to 600. */
  static final int LOG_FLUX = 150;

  /** Its rise for each km. Fitted, 80 to 250. */
  static final int LOG_FLUX_PER_KM = 129;

  /** Its rise for each tenfold fall of the sun's mean cosine. Fitted, 0 to 1200. */
  static final int LOG_FLUX_PER_SUN = 502;

  /** A drop counts by how far its signal moves; a decibel as so many degrees. Fitted, 1 to 12. */
  static final int DEGREES_PER_DECIBEL = 3;

  private Tuning() {}
}
