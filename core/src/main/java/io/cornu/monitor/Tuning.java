package io.cornu.monitor;

/**
 * The detector's fitted constants. {@code harness/fit} finds them and writes them here. Odds are in
 * decibels, 10 log10 of their ratio, and a flux is in decibels above class C1.
 */
final class Tuning {
  // The quiet spread.

  /** The least spread of an amplitude. */
  static final int FLOOR_MILLIDECIBELS = 44;

  /** The least spread of a phase. */
  static final int FLOOR_MILLIDEGREES = 1391;

  /** What twilight adds at every scale, as a share of the floor. */
  static final int QUICK_TWILIGHT_PERCENT = 642;

  /** What it adds beyond that at the slowest scale. */
  static final int SLOW_TWILIGHT_PERCENT = 4000;

  /** How much of that counts while the sun's place is unknown. */
  static final int UNKNOWN_SUN_PERCENT = 65;

  /** The weight of the last two hours' changes. */
  static final int RECENT_PERCENT = 57;

  /** The weight of this half hour's changes on earlier days. */
  static final int PROFILE_PERCENT = 73;

  /** The weight of the noise. */
  static final int NOISE_PERCENT = 147;

  /** The weight of a jump that was withheld and never released. */
  static final int UNSTEADY_PERCENT = 137;

  // Odds.

  /** The table's error, as a share of the change that it predicts. */
  static final int ERROR_PERCENT = 21;

  /** Its further error in amplitude, for each km of drop. */
  static final int ERROR_MILLIDECIBELS_PER_KM = 135;

  /** The most that an amplitude can count against a flare. */
  static final int AGAINST_MILLIDECIBELS = 5070;

  /** The odds against a change of gain, before anything is seen. */
  static final int GAIN_MILLIDECIBELS = 16000;

  /** The odds from which one signal has a slow event. */
  static final int SIGNAL_MILLIDECIBELS = 13000;

  /** The odds from which a receiver has an alert. */
  static final int RECEIVER_MILLIDECIBELS = 20000;

  /** The same while it hears only one signal, which nothing can confirm. */
  static final int LONE_MILLIDECIBELS = 11000;

  /** How far past a receiver's odds one signal's can count, for a flare or against it. */
  static final int CAP_MARGIN_MILLIDECIBELS = 1500;

  /** A change of this share of the spread is a slow event, whatever the table says. */
  static final int UNEXPLAINED_PERCENT = 900;

  /** The same by day for an amplitude that goes as a rise of h' would take it, as in an eclipse. */
  static final int RISE_PERCENT = 500;

  // Size.

  /** How far h' drops for each tenfold rise of a strong flux. */
  static final int METRES_PER_DECADE = 9500;

  /** The flux that ionises as much as the quiet sun does. */
  static final int KNEE_MILLIDECIBELS = 5600;

  /** A flux acts in proportion to this power of the cosine of the sun's zenith angle. */
  static final int SUN_POWER_PERCENT = 45;

  /** The share of the table's errors that counts in sizing a flare. */
  static final int SIZE_ERROR_PERCENT = 52;

  /** The same for the quiet spread. */
  static final int SIZE_QUIET_PERCENT = 85;

  /** How far the flux of flares with the same drop scatters, to its 90th percentile. */
  static final int SCATTER_MILLIDECIBELS = 2400;

  /** How far the sizes from one uncalibrated amplitude are off, to the 90th percentile. */
  static final int STATION_MILLIDECIBELS = 3500;

  /** An alert needs the 90th percentile of its flux to be above this. */
  static final int LEAST_MILLIDECIBELS = 5750;

  private Tuning() {}
}
