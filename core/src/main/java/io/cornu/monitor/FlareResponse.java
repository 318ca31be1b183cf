package io.cornu.monitor;

import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Validity;

/** What each drop of h' does to one quantity of a signal, and how far that may be wrong. */
final class FlareResponse {
  private static final int KILOMETRES = 18;

  /** A fall of this much on the way is a null, where modes cancel. */
  private static final int NULL_LEVEL = -4 * Levels.UNIT;

  private final int[] levels = new int[KILOMETRES + 1];
  final boolean ofPhase;
  private final int errorPerKilometre;

  /** How far a flare can take the amplitude down into a null; zero if there is none. */
  final int nullDepth;

  /** Without a table the phase advances, and the amplitude may go either way but usually rises. */
  FlareResponse(boolean ofPhase) {
    this.ofPhase = ofPhase;
    errorPerKilometre = ofPhase ? 0 : Levels.UNIT / 4;
    nullDepth = 0;
    for (int km = 1; km <= KILOMETRES; km++) {
      levels[km] = km * (ofPhase ? 8 * Levels.UNIT : Levels.UNIT / 3);
    }
  }

  FlareResponse(boolean ofPhase, PathTable table) {
    this.ofPhase = ofPhase;
    errorPerKilometre = ofPhase ? 0 : Levels.ofThousandths(Tuning.ERROR_MILLIDECIBELS_PER_KM);
    Perturbation effect = new Perturbation();
    int deepest = 0;
    for (int km = 1; km <= KILOMETRES; km++) {
      int validity =
          table.predictFlare(
              table.quietHprimeMetres() - 1000 * km,
              table.quietBetaMillionths() + PathTable.usualBetaRiseMillionths(1000 * km),
              effect);
      int micro = ofPhase ? effect.phaseMicrodegrees() : effect.amplitudeMicrodecibels();
      levels[km] =
          validity == Validity.OUT_OF_RANGE ? beyond(km - 1, 1000 * km) : micro >> Levels.SHIFT;
      // Beyond a null the amplitude comes back. The depth that it passed says more than its level.
      levels[km] = !ofPhase && deepest < NULL_LEVEL ? Math.min(levels[km], deepest) : levels[km];
      deepest = Math.min(deepest, levels[km]);
    }
    nullDepth = deepest < NULL_LEVEL ? -deepest : 0;
  }

  int at(int dropMetres) {
    int km = dropMetres / 1000;
    return km >= KILOMETRES
        ? beyond(KILOMETRES, dropMetres)
        : levels[km] + (levels[km + 1] - levels[km]) / 1000 * (dropMetres - 1000 * km);
  }

  /** The square of the error of a change that is expected from this drop. */
  long errorSquared(int expected, int dropMetres) {
    long relative = Levels.percent(expected, Tuning.ERROR_PERCENT);
    long absolute = (long) errorPerKilometre * dropMetres / 1000;
    return relative * relative + absolute * absolute;
  }

  /** Past the table's end the phase goes on at its mean rate, and the amplitude stays. */
  private int beyond(int lastKm, int dropMetres) {
    return ofPhase && lastKm > 0
        ? Levels.limit((long) levels[lastKm] * dropMetres / (1000L * lastKm))
        : levels[lastKm];
  }
}
