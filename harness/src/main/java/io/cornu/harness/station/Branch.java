package io.cornu.harness.station;

import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Validity;
import java.util.OptionalDouble;

/**
 * Follows h' and beta through a flare on one path. Several ionospheres may give one change, so each
 * minute's is sought near the last.
 */
final class Branch {
  // The table's range, in the steps of the search.
  private static final double LOWEST_KM = 56;
  private static final double STEP_KM = 0.1;
  private static final int HEIGHTS = 221;
  private static final double LOWEST_BETA = 0.25;
  private static final double STEP_BETA = 0.005;
  private static final int BETAS = 81;

  // One unit of misfit: the errors of a measurement, of a minute's move, and of the usual beta.
  private static final double DECIBELS = 0.3;
  private static final double DEGREES = 3;
  private static final double MOVE_KM = 4;
  private static final double BETA = 0.05;
  private static final double USUAL_BETA_PER_KM = 0.013;
  private static final double HOPELESS = 16;

  /** A height is decided if all that fit within one unit of the best lie this near it. */
  private static final double DECIDED_KM = 3;

  /** An amplitude alone is lost once it is so far into a null, whose two sides look alike. */
  private static final double NULL_SHARE = 0.6;

  private static final double LEAST_NULL_DECIBELS = -4;

  private final float[][] decibels = new float[HEIGHTS][BETAS];
  private final float[][] degrees = new float[HEIGHTS][BETAS];
  private final double[][] misfits = new double[HEIGHTS][BETAS];
  private final double quietKm;
  private final double quietBeta;
  private double deepestDecibels;
  private double lastKm;
  private boolean lost;

  /** Either is empty where the signal does not decide it. */
  record Profile(OptionalDouble hprimeKm, OptionalDouble betaPerKm) {
    static final Profile UNKNOWN = new Profile(OptionalDouble.empty(), OptionalDouble.empty());
  }

  Branch(PathTable table) {
    quietKm = table.quietHprimeMetres() / 1e3;
    quietBeta = table.quietBetaMillionths() / 1e6;
    Perturbation effect = new Perturbation();
    for (int h = 0; h < HEIGHTS; h++) {
      for (int b = 0; b < BETAS; b++) {
        boolean beyond =
            table.predictFlare(
                    (int) Math.round(1e3 * km(h)), (int) Math.round(1e6 * beta(b)), effect)
                == Validity.OUT_OF_RANGE;
        decibels[h][b] = beyond ? 1e6f : effect.amplitudeMicrodecibels() / 1e6f;
        degrees[h][b] = beyond ? 1e6f : effect.phaseMicrodegrees() / 1e6f;
      }
      deepestDecibels =
          km(h) < quietKm ? Math.min(deepestDecibels, decibels[h][usual(h)]) : deepestDecibels;
    }
  }

  /** The ionosphere is quiet again. */
  void restart() {
    lastKm = quietKm;
    lost = false;
  }

  /** Takes a minute's changes, either of which may be NaN. One alone says nothing of beta. */
  Profile next(double changeDecibels, double changeDegrees) {
    boolean both = !Double.isNaN(changeDecibels + changeDegrees);
    if (Double.isNaN(changeDegrees)) {
      lost |=
          deepestDecibels < LEAST_NULL_DECIBELS && changeDecibels < NULL_SHARE * deepestDecibels;
      if (lost || Double.isNaN(changeDecibels)) {
        return Profile.UNKNOWN;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    int bestH = 0;
    int bestB = 0;
    for (int h = 0; h < HEIGHTS; h++) {
      for (int b = both ? 0 : usual(h); b <= (both ? BETAS - 1 : usual(h)); b++) {
        misfits[h][b] =
            square((decibels[h][b] - changeDecibels) / DECIBELS)
                + square((degrees[h][b] - changeDegrees) / DEGREES)
                + square((b - usual(h)) * STEP_BETA / BETA);
        // A move only chooses among branches, and must not hold the answer back.
        misfits[h][b] += square(Math.max(Math.abs(km(h) - lastKm) / MOVE_KM - 1, 0) * 2);
        if (misfits[h][b] < least) {
          least = misfits[h][b];
          bestH = h;
          bestB = b;
        }
      }
    }
    if (least > HOPELESS) {
      // The amplitude follows the model less well than the phase does.
      return both ? next(Double.NaN, changeDegrees) : Profile.UNKNOWN;
    }
    lastKm = km(bestH);
    return decided(bestH, bestB, least + 1, both);
  }

  private Profile decided(int bestH, int bestB, double plausible, boolean both) {
    int heights = 0;
    int betas = 0;
    for (int h = 0; h < HEIGHTS; h++) {
      for (int b = both ? 0 : usual(h); b <= (both ? BETAS - 1 : usual(h)); b++) {
        if (misfits[h][b] <= plausible) {
          heights = Math.max(heights, Math.abs(h - bestH));
          betas = Math.max(betas, Math.abs(b - bestB));
        }
      }
    }
    boolean hasHeight = heights * STEP_KM <= DECIDED_KM && bestH > 0 && bestH < HEIGHTS - 1;
    // With the usual beta counted in, a signal that says nothing of it leaves a span of BETA.
    boolean hasBeta = hasHeight && both && betas * STEP_BETA < BETA;
    return new Profile(
        hasHeight ? OptionalDouble.of(km(bestH)) : OptionalDouble.empty(),
        hasBeta ? OptionalDouble.of(beta(bestB)) : OptionalDouble.empty());
  }

  private int usual(int h) {
    double beta = quietBeta + USUAL_BETA_PER_KM * (quietKm - km(h));
    return (int) Math.max(Math.min(Math.round((beta - LOWEST_BETA) / STEP_BETA), BETAS - 1), 0);
  }

  private static double km(int h) {
    return LOWEST_KM + STEP_KM * h;
  }

  private static double beta(int b) {
    return LOWEST_BETA + STEP_BETA * b;
  }

  /** What was not measured does not count. */
  private static double square(double value) {
    return Double.isNaN(value) ? 0 : value * value;
  }
}
