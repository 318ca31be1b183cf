package io.cornu.monitor;

import io.cornu.fixed.Decibels;

/**
 * The probability of each X-ray flux, given what the signals show. Fluxes are in millidecibels
 * above class C1.
 */
final class FluxPosterior {
  /** From C0.5 to X40. */
  private static final int LEAST = -3000;

  private static final int STEP = 1500;
  private static final int COUNT = 27;
  private static final int MOST_SCATTER = 10000;

  /** The greatest flux that is weighed, which is where an open range ends. */
  static final int MOST = LEAST + (COUNT - 1) * STEP;

  // A range is open if a flux so many steps above the median explains the signals nearly as well.
  private static final int OPEN_STEPS = 5;
  private static final int OPEN_MILLIDECIBELS = 2000;

  /** After {@link #settle}, the running sum of the probabilities. */
  private final int[] weights = new int[COUNT];

  /** In millidecibels from an arbitrary zero. */
  private final int[] likelihoods = new int[COUNT];

  /** The signals' summed weight against the doubt about the station. */
  private int stationWeight;

  private boolean calibrated;

  /** Whether every signal is saturated. */
  private boolean saturated;

  /** The least of the signals' calibrated scatters. */
  private int scatter;

  /** The prior begins at each signal's own least flux, wherever its calibration has put that. */
  private int first;

  void clear() {
    scatter = MOST_SCATTER;
    first = COUNT;
    stationWeight = 0;
    calibrated = false;
    saturated = true;
    for (int i = 0; i < COUNT; i++) {
      likelihoods[i] = 0;
    }
  }

  void weigh(SignalState signal) {
    scatter = Math.min(scatter, signal.scatter());
    stationWeight += signal.sizingWeight();
    calibrated |= signal.isCalibrated();
    saturated &= signal.isSaturated();
    long cosine = Math.max(signal.cosineMillionths(), 1);
    int sun = Decibels.ofPowerQ60(((cosine << 40) / 1000000) << 20) / 1000;
    int offset = Levels.percent(sun, Tuning.SUN_POWER_PERCENT) - Tuning.KNEE_MILLIDECIBELS;
    for (int i = 0; i < COUNT; i++) {
      int own = signal.ownFlux(LEAST + i * STEP);
      first = i < first && own > LEAST - STEP / 2 ? i : first;
      likelihoods[i] += signal.likelihood(dropMetres(own + offset));
    }
  }

  /** Ends the weighing with the prior: a flare ten times as strong is ten times as rare. */
  void settle() {
    first = first == COUNT ? 0 : first; // No signal was weighed.
    int best = Integer.MIN_VALUE;
    for (int i = first; i < COUNT; i++) {
      best = Math.max(best, likelihoods[i] - i * STEP);
    }
    int sum = 0;
    for (int i = 0; i < COUNT; i++) {
      // The gain is of an amplitude, so twice the decibels give a probability.
      int worse = i < first ? 100000 : Math.min(best - likelihoods[i] + i * STEP, 100000);
      sum += (int) (Decibels.gainQ30(2000 * worse) >> 10);
      weights[i] = sum;
    }
  }

  int median() {
    return percentile(50);
  }

  /** Whether the flare is surely too small for an alert. */
  boolean isTooSmall() {
    return percentile(90) < Tuning.LEAST_MILLIDECIBELS;
  }

  /** The same with a margin, so that an alert near the limit does not end at its flare's peak. */
  boolean hasFaded() {
    return percentile(90) < Tuning.LEAST_MILLIDECIBELS - STEP;
  }

  /** Whether the signals have stopped responding, so that only the prior limits the flux. */
  boolean isOpen() {
    int at = Math.min((median() - LEAST + STEP / 2) / STEP, COUNT - 1);
    int above = Math.min(at + OPEN_STEPS, COUNT - 1);
    return saturated || likelihoods[above] > likelihoods[at] - OPEN_MILLIDECIBELS;
  }

  /**
   * How far the 10th or the 90th percentile lies from the median. That includes the flares' own
   * scatter, and the doubt about a station that is not calibrated.
   */
  int reach(int percent) {
    int own = percentile(percent) - median();
    long squared = (long) own * own + (long) scatter * scatter;
    int doubt = calibrated ? 0 : Tuning.STATION_MILLIDECIBELS;
    squared += (long) doubt * doubt / Math.max(stationWeight, 1);
    int root = Math.abs(own) + scatter + doubt + 1;
    for (int i = 0; i < 4; i++) {
      root = (int) (root + squared / root + 1) / 2;
    }
    return root;
  }

  private int percentile(int percent) {
    int wanted = Levels.percent(weights[COUNT - 1], percent);
    int i = 0;
    while (weights[i] < wanted) {
      i++;
    }
    int before = i == 0 ? 0 : weights[i - 1];
    return LEAST
        + i * STEP
        - STEP / 2
        + (int) ((long) STEP * (wanted - before) / (weights[i] - before));
  }

  /** The drop grows with the logarithm of the ionisation: the quiet sun's, and the flare's. */
  private static int dropMetres(int aboveQuiet) {
    long weakerQ30 = Decibels.gainQ30(1000 * Math.abs(aboveQuiet));
    int sum =
        Math.max(aboveQuiet, 0) + Decibels.ofPowerQ60((1L << 60) + weakerQ30 * weakerQ30) / 1000;
    return (int) ((long) sum * Tuning.METRES_PER_DECADE / 10000);
  }
}
