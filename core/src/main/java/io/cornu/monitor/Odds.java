package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/**
 * Step 4: the odds for a flare against none, in millidecibels, at one scale and for drops of h'
 * from 0.5 to 16 km.
 */
final class Odds {
  /** The scales below this one show the start of a flare. */
  static final int QUICK_SCALES = 3;

  private static final int DEGREES = 4;
  private static final int DROPS = 6;
  private static final int LEAST_DROP_METRES = 500;

  private final int[] cells = new int[DROPS];

  /**
   * The likelihood of a miss, in millidecibels from an arbitrary zero. It follows Student's t,
   * whose long tails forgive a wild value: the more so, the fewer its degrees of freedom.
   */
  static int likelihood(long miss, long spreadSquared, long degrees) {
    return (int)
        ((degrees * Decibels.ofPowerQ60(spreadSquared)
                - (degrees + 1) * Decibels.ofPowerQ60(degrees * spreadSquared + miss * miss))
            / 2000);
  }

  /** The most that one signal counts, for a flare or against it. */
  static int cap() {
    return Tuning.RECEIVER_MILLIDECIBELS + Tuning.CAP_MARGIN_MILLIDECIBELS;
  }

  void clear() {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = 0;
    }
  }

  /**
   * Adds what one quantity says.
   *
   * @param slow whether the scale is not a quick one
   * @param veto the most that it may count against a flare
   */
  void weigh(int change, int spread, boolean slow, Curve curve, int litPercent, int veto) {
    long quietSquared = (long) spread * spread;
    int quiet = likelihood(change, quietSquared, DEGREES);
    for (int drop = 0; drop < DROPS; drop++) {
      int dropMetres = LEAST_DROP_METRES << drop;
      int expected = Levels.percent(curve.at(dropMetres), litPercent);
      long errorSquared = curve.errorSquared(expected, dropMetres * litPercent / 100);
      int odds = likelihood((long) change - expected, quietSquared + errorSquared, DEGREES) - quiet;
      // The long tails would take any large change for a flare, an eclipse's too.
      if (odds > 0 && slow && (change ^ expected) < 0) {
        odds = 0;
      }
      cells[drop] += odds > -veto ? odds : -veto;
    }
  }

  /** Step 5: adds a signal's odds to the receiver's, capped so that no one signal decides. */
  void pool(Odds signal) {
    int cap = cap();
    for (int i = 0; i < cells.length; i++) {
      cells[i] += Levels.clamp(signal.cells[i], cap);
    }
  }

  /** The odds for the likeliest drop; zero if none is likelier than no flare. */
  int best() {
    int best = 0;
    for (int i = 0; i < DROPS; i++) {
      best = cells[i] > best ? cells[i] : best;
    }
    return best;
  }
}
