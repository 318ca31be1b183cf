package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/**
 * The odds for a flare, in millidecibels, at one scale and for drops of h' from 0.5 to 16 km. They
 * are against the likelier of two other explanations: quiet, and a change of gain.
 */
final class LikelihoodRatio {
  /** The scales below this one show the start of a flare. */
  static final int QUICK_SCALES = 3;

  private static final int DEGREES = 4;
  private static final int DROPS = 6;
  private static final int LEAST_DROP_METRES = 500;

  /** A change of gain moves the amplitude alone, usually by about 3 dB. This is its square. */
  private static final long GAIN_SQUARED = 9L * Levels.UNIT * Levels.UNIT;

  /** One path's drop may be twice or half the others', at half the odds. */
  private static final int NEIGHBOUR_MILLIDECIBELS = 3000;

  private final int[] cells = new int[DROPS];

  /**
   * The likelihood of a residual, in millidecibels from an arbitrary zero. It follows Student's t,
   * whose long tails forgive a wild value: the more so, the fewer its degrees of freedom.
   */
  static int likelihood(long residual, long spreadSquared, long degrees) {
    return (int)
        ((degrees * Decibels.ofPowerQ60(spreadSquared)
                - (degrees + 1)
                    * Decibels.ofPowerQ60(degrees * spreadSquared + residual * residual))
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
   */
  void weigh(int change, int spread, boolean slow, FlareResponse response, int litPercent) {
    long quietSquared = (long) spread * spread;
    int other = likelihood(change, quietSquared, DEGREES);
    int mostAgainst = cap();
    if (!response.ofPhase) {
      other =
          Math.max(other, likelihood(change, GAIN_SQUARED, DEGREES) - Tuning.GAIN_MILLIDECIBELS);
      mostAgainst = Tuning.AGAINST_MILLIDECIBELS;
    }
    for (int drop = 0; drop < DROPS; drop++) {
      int dropMetres = LEAST_DROP_METRES << drop;
      int expected = Levels.percent(response.at(dropMetres), litPercent);
      long errorSquared = response.errorSquared(expected, dropMetres * litPercent / 100);
      int odds = likelihood((long) change - expected, quietSquared + errorSquared, DEGREES) - other;
      // The long tails would take any large change for a flare, an eclipse's too.
      if (odds > 0 && slow && (change ^ expected) < 0) {
        odds = 0;
      }
      cells[drop] += odds > -mostAgainst ? odds : -mostAgainst;
    }
  }

  /**
   * Adds a signal's odds to the receiver's, capped so that no one signal decides. The drops need
   * not agree exactly, since the sun stands at a different height over each path.
   */
  void pool(LikelihoodRatio signal) {
    int cap = cap();
    int[] own = signal.cells;
    for (int i = 0; i < DROPS; i++) {
      int neighbour = Math.max(own[Math.max(i - 1, 0)], own[Math.min(i + 1, DROPS - 1)]);
      cells[i] += Levels.clamp(Math.max(own[i], neighbour - NEIGHBOUR_MILLIDECIBELS), cap);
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
