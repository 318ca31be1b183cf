package io.cornu.harness.station.report;

import io.cornu.harness.station.replay.Track;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Validity;
import io.cornu.tables.waveguide.PathRecipe;
import java.util.OptionalDouble;

/** Follows h' and beta through a flare on one path, a minute at a time. */
final class ProfileTracker {
  /** An answer is given if all that fit nearly as well lie this near it. */
  private static final int DECIDED_METRES = 3000;

  private static final int DECIDED_BETA_MILLIONTHS = 50000;

  /** An amplitude alone is lost once it is this far into a null, whose two sides look alike. */
  private static final double NULL_SHARE = 0.6;

  private static final double LEAST_NULL_DECIBELS = -4;

  private final FlareFit fit;
  private final int quietMetres;
  private double deepestDecibels;
  private int lastMetres;
  private boolean lost;

  /** Either is empty where the signal does not decide it. */
  record Profile(OptionalDouble hprimeKm, OptionalDouble betaPerKm) {
    static final Profile UNKNOWN = new Profile(OptionalDouble.empty(), OptionalDouble.empty());
  }

  ProfileTracker(PathTable table) {
    fit = new FlareFit(table);
    quietMetres = table.quietHprimeMetres();
    Perturbation effect = new Perturbation();
    for (int drop = 0; quietMetres - drop >= 1000 * PathRecipe.LOWEST_KM; drop += 100) {
      int beta = table.quietBetaMillionths() + PathTable.usualBetaRiseMillionths(drop);
      table.predictFlare(quietMetres - drop, beta, effect);
      deepestDecibels = Math.min(deepestDecibels, effect.amplitudeMicrodecibels() / 1e6);
    }
  }

  /** The ionosphere is quiet again. */
  void restart() {
    lastMetres = quietMetres;
    lost = false;
  }

  /** Takes a minute's changes, either of which may be NaN. One alone says nothing of beta. */
  Profile next(double decibels, double degrees) {
    boolean both = !Double.isNaN(decibels + degrees);
    if (Double.isNaN(degrees)) {
      lost |= deepestDecibels < LEAST_NULL_DECIBELS && decibels < NULL_SHARE * deepestDecibels;
      if (lost) {
        return Profile.UNKNOWN;
      }
    }
    if (fit.follow(Track.micro(decibels), Track.micro(degrees), lastMetres)
        == Validity.OUT_OF_RANGE) {
      // The amplitude follows the model less well than the phase does.
      return both ? next(Double.NaN, degrees) : Profile.UNKNOWN;
    }
    lastMetres = fit.hprimeMetres();
    double km = lastMetres / 1e3;
    int beta = fit.betaMillionths();
    if (km <= PathRecipe.LOWEST_KM
        || km >= PathRecipe.HIGHEST_KM
        || Math.max(lastMetres - fit.lowestHprimeMetres(), fit.highestHprimeMetres() - lastMetres)
            > DECIDED_METRES) {
      return Profile.UNKNOWN;
    }
    boolean hasBeta =
        both
            && Math.max(beta - fit.lowestBetaMillionths(), fit.highestBetaMillionths() - beta)
                < DECIDED_BETA_MILLIONTHS;
    return new Profile(
        OptionalDouble.of(Math.round(10 * km) / 10.0),
        hasBeta ? OptionalDouble.of(Math.round(beta / 1e3) / 1e3) : OptionalDouble.empty());
  }
}
