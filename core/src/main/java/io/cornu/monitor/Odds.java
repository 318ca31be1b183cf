package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/**
 * Step 4: the odds for a flare against none, in millidecibels, for each scale and for drops of h'
 * from 0.5 to 16 km.
 */
final class Odds {
  /** The scales below this one show the start of a flare. */
  static final int QUICK_SCALES = 3;

  private static final int DEGREES = 4;
  private static final int DROPS = 6;
  private static final int LEAST_DROP_METRES = 500;

  private final int[] cells = new int[Slopes.SCALES * DROPS];
  private final int[] quietLikelihoods = new int[Slopes.SCALES];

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
   * @param veto the most that it may count against a flare
   */
  void weigh(int[] changes, int[] spreads, Curve curve, int litPercent, int veto) {
    for (int k = 0; k < Slopes.SCALES; k++) {
      quietLikelihoods[k] = likelihood(changes[k], (long) spreads[k] * spreads[k], DEGREES);
    }
    for (int drop = 0; drop < DROPS; drop++) {
      int dropMetres = LEAST_DROP_METRES << drop;
      int expected = Levels.percent(curve.at(dropMetres), litPercent);
      long errorSquared = curve.errorSquared(expected, dropMetres * litPercent / 100);
      for (int k = 0; k < Slopes.SCALES; k++) {
        long quiet = (long) spreads[k] * spreads[k];
        long miss = changes[k] - expected;
        int odds = likelihood(miss, quiet + errorSquared, DEGREES) - quietLikelihoods[k];
        // The long tails would take any large change for a flare, an eclipse's too.
        if (odds > 0 && k >= QUICK_SCALES && (changes[k] ^ expected) < 0) {
          odds = 0;
        }
        cells[k * DROPS + drop] += odds > -veto ? odds : -veto;
      }
    }
  }

  /** Step 5: adds a signal's odds to the receiver's, capped so that no one signal decides. */
  void pool(Odds signal) {
    int cap = cap();
    for (int i = 0; i < cells.length; i++) {
      cells[i] += Levels.clamp(signal.cells[i], cap);
    }
  }

  /** The best odds among so many of the quickest scales. */
  int best(int scales) {
    int best = 0;
    for (int i = 0; i < scales * DROPS; i++) {
      best = cells[i] > best ? cells[i] : best;
    }
    return best;
  }
}
