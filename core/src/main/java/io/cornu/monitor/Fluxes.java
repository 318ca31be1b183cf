package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/**
 * Step 6: how well each X-ray flux explains what the signals show. Fluxes are in millidecibels
 * above class C1.
 */
final class Fluxes {
  /** From C0.5 to X40. */
  private static final int LEAST = -3000;

  private static final int STEP = 1500;
  private static final int COUNT = 27;
  private static final int MOST_SCATTER = 10000;

  /** The tails are shorter than the detector's, or the prior would explain any flare away. */
  private static final int DEGREES = 16;

  /** Logarithms of the chances; after {@link #settle}, their running sum. */
  private final int[] chances = new int[COUNT];

  /** That of the surest signal. */
  private int scatter;

  /** The prior begins at each signal's own least flux, wherever its calibration has put that. */
  private int first;

  /** Starts from the prior: a flare ten times as strong is ten times as rare. */
  void clear() {
    scatter = MOST_SCATTER;
    first = COUNT;
    for (int i = 0; i < COUNT; i++) {
      chances[i] = -i * STEP;
    }
  }

  void weigh(Member member) {
    Detector signal = member.detector;
    Departure departure = member.departure;
    scatter = Math.min(scatter, member.scatter());
    int litPercent = signal.light().litPercent();
    long cosine = Math.max(signal.light().cosineMillionths(), 1);
    int sun = Decibels.ofPowerQ60(((cosine << 40) / 1000000) << 20) / 1000;
    int offset = Levels.percent(sun, Tuning.SUN_POWER_PERCENT) - Tuning.KNEE_MILLIDECIBELS;
    for (int i = 0; i < COUNT; i++) {
      int own = member.ownFlux(LEAST + i * STEP);
      first = i < first && own > LEAST - STEP / 2 ? i : first;
      int dropMetres = dropMetres(own + offset);
      for (int q = 0; q < Detector.QUANTITIES; q++) {
        if (departure.has(q)) {
          int expected = Levels.percent(signal.curve(q).at(dropMetres), litPercent);
          long quiet = Levels.percent(departure.error(q), Tuning.SIZE_QUIET_PERCENT);
          long error = signal.curve(q).errorSquared(expected, dropMetres) / 10000;
          error *= Tuning.SIZE_ERROR_PERCENT * Tuning.SIZE_ERROR_PERCENT;
          chances[i] +=
              Odds.likelihood(departure.of(q) - expected, quiet * quiet + error + 1, DEGREES);
        }
      }
    }
  }

  /** Ends the weighing. */
  void settle() {
    first = first == COUNT ? 0 : first; // No signal was weighed.
    int best = Integer.MIN_VALUE;
    for (int i = first; i < COUNT; i++) {
      best = Math.max(best, chances[i]);
    }
    int sum = 0;
    for (int i = 0; i < COUNT; i++) {
      // The gain is of an amplitude, so twice the decibels give a chance.
      int worse = i < first ? 100000 : Math.min(best - chances[i], 100000);
      sum += (int) (Decibels.gainQ30(2000 * worse) >> 10);
      chances[i] = sum;
    }
  }

  int median() {
    return percentile(50);
  }

  /** Whether the flare is surely too small for an alert. */
  boolean isSlight() {
    return percentile(90) < Tuning.LEAST_MILLIDECIBELS;
  }

  /** How far the 10th or the 90th percentile lies from the median, with the flares' own scatter. */
  int reach(int percent) {
    int own = percentile(percent) - median();
    long squared = (long) own * own + (long) scatter * scatter;
    int root = Math.abs(own) + scatter + 1;
    for (int i = 0; i < 3; i++) {
      root = (int) (root + squared / root + 1) / 2;
    }
    return root;
  }

  private int percentile(int percent) {
    int wanted = Levels.percent(chances[COUNT - 1], percent);
    int i = 0;
    while (chances[i] < wanted) {
      i++;
    }
    int before = i == 0 ? 0 : chances[i - 1];
    return LEAST
        + i * STEP
        - STEP / 2
        + (int) ((long) STEP * (wanted - before) / (chances[i] - before));
  }

  /** The drop grows with the logarithm of the ionisation: the quiet sun's, and the flare's. */
  private static int dropMetres(int aboveQuiet) {
    long weakerQ30 = Decibels.gainQ30(1000 * Math.abs(aboveQuiet));
    int sum =
        Math.max(aboveQuiet, 0) + Decibels.ofPowerQ60((1L << 60) + weakerQ30 * weakerQ30) / 1000;
    return (int) ((long) sum * Tuning.METRES_PER_DECADE / 10000);
  }
}
