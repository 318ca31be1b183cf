package io.cornu.monitor;

import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Validity;

/**
 * How one quantity of a signal changes as a flare lowers h', from which a change gives the drop.
 */
final class DropCurve {
  private static final int KILOMETRES = 14;

  /** In real flares beta rises by about 0.013 per km for each km of drop. */
  private static final int BETA_PER_KILOMETRE = 13000;

  /** The change for each km of drop, as far as it goes on in one direction. */
  private final int[] levels = new int[KILOMETRES + 1];

  private int last;

  DropCurve(PathTable table, boolean ofPhase) {
    Perturbation effect = new Perturbation();
    for (int km = 1; km <= KILOMETRES && last == km - 1; km++) {
      int validity =
          table.predictFlare(
              table.quietHprimeMetres() - 1000 * km,
              table.quietBetaMillionths() + BETA_PER_KILOMETRE * km,
              effect);
      levels[km] =
          (ofPhase ? effect.phaseMicrodegrees() : effect.amplitudeMicrodecibels()) >> Levels.SHIFT;
      int rise = levels[km] - levels[km - 1];
      last =
          validity != Validity.OUT_OF_RANGE && rise != 0 && (rise > 0) == (levels[1] > 0)
              ? km
              : last;
    }
  }

  /** The size of the change that a middling flare makes, and so how much this curve can tell. */
  int reach() {
    return Math.abs(levels[Math.min(last, 4)]);
  }

  /**
   * Negative if no drop gives this change. Beyond the curve's end, a drop grows at its mean rate,
   * by half at most.
   */
  int dropMetres(int change) {
    if (last == 0 || (change > 0) != (levels[1] > 0)) {
      return -1;
    }
    for (int km = 1; km <= last; km++) {
      if (Math.abs(change) <= Math.abs(levels[km])) {
        return 1000 * (km - 1)
            + (int) (1000L * (change - levels[km - 1]) / (levels[km] - levels[km - 1]));
      }
    }
    return (int) Math.min(1000L * last * change / levels[last], 1500L * last);
  }
}
