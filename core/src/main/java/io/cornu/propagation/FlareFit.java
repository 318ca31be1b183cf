package io.cornu.propagation;

/**
 * The way back from a flare's effect to the h' and &beta; behind it. The caller owns it; it holds
 * the last answer.
 *
 * <p>The misfit is (amplitude error / 0.3 dB)&sup2; + (phase error / 3&deg;)&sup2;. The search runs
 * down lines of constant &beta; in steps of 2 km, solves each step as if it were straight, and
 * takes only the promising ones again in quarters. It makes at most 1,800 predictions.
 */
public final class FlareFit {
  /** An amplitude or a phase that was not measured; the same value as the monitor's. */
  public static final int NO_VALUE = Integer.MIN_VALUE;

  // Errors are counted in 256ths of their tolerance, and so misfits in Q16.
  private static final int MICRODECIBELS_PER_COUNT = 1172;
  private static final int MICRODEGREES_PER_COUNT = 11719;
  private static final int HALF_TURN_COUNTS = 180000000 / MICRODEGREES_PER_COUNT;

  /** What fits this much worse than the best still fits. */
  private static final int PLAUSIBLE_Q16 = 4 << 16;

  /** Room for a coarse step's curvature. */
  private static final int PROMISING_Q16 = 40 << 16;

  /** Five times the tolerance: no such flare gave this change. */
  private static final int HOPELESS_Q16 = 25 << 16;

  private static final int COARSE_METRES = 2000;
  private static final int FINE_METRES = 500;
  private static final int COARSE_BETA = 25000;
  private static final int FINE_BETA = 5000;

  // While a flare is followed, each of these adds 1 to the misfit: a beta so far from the usual
  // one,
  // and a move of h' so far beyond the free one.
  private static final int USUAL_BETA_ERROR = 50000;
  private static final int MOVE_ERROR_METRES = 2000;
  private static final int FREE_MOVE_METRES = 4000;

  private static final int AMBIGUOUS_METRES = 3000;
  private static final int AMBIGUOUS_BETA = 150000;
  private static final int BIN_METRES = 250;
  private static final int HEIGHT_BINS =
      (PathTable.HIGHEST_METRES - PathTable.LOWEST_METRES) / BIN_METRES + 1;
  private static final int BETA_BINS =
      (PathTable.HIGHEST_BETA - PathTable.LOWEST_BETA) / FINE_BETA + 1;

  private final PathTable table;
  private final Perturbation trial = new Perturbation();

  /** The least misfit met in each bin of h', and then of &beta;. */
  private final int[] bins = new int[HEIGHT_BINS + BETA_BINS];

  private int observedAmplitude;
  private int observedPhase;

  /** The h' that {@link #follow} starts from; NO_VALUE for {@link #fit}. */
  private int previousMetres;

  private int amplitudeError;
  private int phaseError;

  // The line being searched: its beta at the quiet height, and its rise for each metre of drop.
  private int lineBeta;
  private int lineSlope;

  private int least;
  private int hprimeMetres;
  private int betaMillionths;
  private int lowestMetres;
  private int highestMetres;
  private int lowestBeta;
  private int highestBeta;

  /** For the path of this table. */
  public FlareFit(PathTable table) {
    this.table = table;
  }

  /**
   * Searches every h' and &beta; of the table. One of the two changes alone leaves a whole curve of
   * answers. The likeliest is then the least change of h' along which &beta; goes as it usually
   * does, and there is none if no such change fits.
   *
   * @param amplitudeMicrodecibels the change from the quiet level, or {@link #NO_VALUE}
   * @param phaseMicrodegrees the change with its whole turns, or {@link #NO_VALUE}
   * @return the {@link Validity} of the likeliest answer; {@link Validity#OUT_OF_RANGE}, with every
   *     answer zero, if nothing was measured or nothing in the table fits
   */
  public int fit(int amplitudeMicrodecibels, int phaseMicrodegrees) {
    return follow(amplitudeMicrodecibels, phaseMicrodegrees, NO_VALUE);
  }

  /**
   * The same for one minute of a flare. Several ionospheres may give one change, so it prefers an
   * h' within 4 km of the last minute's, and the usual &beta;. The ranges hold what fits within 1
   * of the least misfit, and beyond a misfit of 16 nothing fits. With one change alone, &beta; is
   * the usual one.
   *
   * @param previousHprimeMetres the last minute's answer, or the quiet h'
   */
  public int follow(int amplitudeMicrodecibels, int phaseMicrodegrees, int previousHprimeMetres) {
    previousMetres = previousHprimeMetres;
    observedAmplitude = amplitudeMicrodecibels;
    observedPhase = phaseMicrodegrees;
    least = Integer.MAX_VALUE;
    for (int i = 0; i < bins.length; i++) {
      bins[i] = Integer.MAX_VALUE;
    }
    if (amplitudeMicrodecibels != NO_VALUE || phaseMicrodegrees != NO_VALUE) {
      search();
    }
    if (least > (previousMetres == NO_VALUE ? HOPELESS_Q16 : 16 << 16)) {
      hprimeMetres = 0;
      betaMillionths = 0;
      lowestMetres = 0;
      highestMetres = 0;
      lowestBeta = 0;
      highestBeta = 0;
      return Validity.OUT_OF_RANGE;
    }
    lowestMetres =
        Math.min(PathTable.LOWEST_METRES + BIN_METRES * firstPlausible(0, 1), hprimeMetres);
    highestMetres =
        Math.max(
            PathTable.LOWEST_METRES + BIN_METRES * firstPlausible(HEIGHT_BINS - 1, -1),
            hprimeMetres);
    lowestBeta =
        Math.min(
            PathTable.LOWEST_BETA + FINE_BETA * (firstPlausible(HEIGHT_BINS, 1) - HEIGHT_BINS),
            betaMillionths);
    highestBeta =
        Math.max(
            PathTable.LOWEST_BETA + FINE_BETA * (firstPlausible(bins.length - 1, -1) - HEIGHT_BINS),
            betaMillionths);
    return table.predictFlare(hprimeMetres, betaMillionths, trial);
  }

  /** The likeliest h'. */
  public int hprimeMetres() {
    return hprimeMetres;
  }

  /** The likeliest &beta;, in millionths per km. */
  public int betaMillionths() {
    return betaMillionths;
  }

  /** Whether the answers that fit span over 3 km, or over 0.15 in &beta;. Then report the range. */
  public boolean isAmbiguous() {
    return highestMetres - lowestMetres > AMBIGUOUS_METRES
        || highestBeta - lowestBeta > AMBIGUOUS_BETA;
  }

  /** The lowest h' whose misfit is within 4 of the least, to about 0.5 km. */
  public int lowestHprimeMetres() {
    return lowestMetres;
  }

  /** The highest such h'. */
  public int highestHprimeMetres() {
    return highestMetres;
  }

  /** The lowest such &beta;, to about 0.025 per km. */
  public int lowestBetaMillionths() {
    return lowestBeta;
  }

  /** The highest such &beta;. */
  public int highestBetaMillionths() {
    return highestBeta;
  }

  private void search() {
    // The first of equal fits is kept, so the usual line goes first.
    searchLine(table.quietBetaMillionths(), PathTable.usualBetaRiseMillionths(1));
    // Some freak beta can give any one change. Other lines then only widen the range.
    boolean alone = observedAmplitude == NO_VALUE || observedPhase == NO_VALUE;
    if (alone && previousMetres != NO_VALUE) {
      return;
    }
    int usualLeast = least;
    int usualMetres = hprimeMetres;
    int usualBeta = betaMillionths;
    for (int beta = PathTable.LOWEST_BETA; beta <= PathTable.HIGHEST_BETA; beta += COARSE_BETA) {
      searchLine(beta, 0);
    }
    for (int step = 2 * FINE_BETA;
        step > 0 && least > 0 && least < Integer.MAX_VALUE;
        step -= FINE_BETA) {
      int best = betaMillionths;
      searchLine(best - step, 0);
      searchLine(best + step, 0);
    }
    if (alone) {
      least = usualLeast > PLAUSIBLE_Q16 ? Integer.MAX_VALUE : least;
      hprimeMetres = usualMetres;
      betaMillionths = usualBeta;
    }
  }

  private void searchLine(int beta, int slope) {
    lineBeta = beta;
    lineSlope = slope;
    // Drops go first, since of equal fits the first is kept.
    int middle = Math.min(table.quietHprimeMetres() + 1000, PathTable.HIGHEST_METRES);
    walk(middle, PathTable.LOWEST_METRES, COARSE_METRES);
    walk(PathTable.HIGHEST_METRES, middle, COARSE_METRES);
  }

  /** Goes down the line, and leaves the errors at the bottom. */
  private void walk(int top, int bottom, int stepMetres) {
    predict(top);
    for (int high = top; high > bottom; high -= stepMetres) {
      int low = Math.max(high - stepMetres, bottom);
      long amplitude = amplitudeError;
      long phase = phaseError;
      predict(low);
      long amplitudeRun = amplitudeError - amplitude;
      long phaseRun = phaseError - phase;
      long run = Math.max(amplitudeRun * amplitudeRun + phaseRun * phaseRun, 1);
      long shareQ16 =
          (Math.min(Math.max(-amplitude * amplitudeRun - phase * phaseRun, 0), run) << 16) / run;
      // Round a null the phase gains a whole turn, and takes none of the values between.
      boolean jumps = Math.abs(phaseRun) > HALF_TURN_COUNTS;
      shareQ16 = jumps ? (shareQ16 >> 15 == 0 ? 0 : 1 << 16) : shareQ16;
      amplitude += (amplitudeRun * shareQ16) / (1 << 16);
      phase += (phaseRun * shareQ16) / (1 << 16);
      // A count either way is only rounding.
      long misfit = Math.max(amplitude * amplitude + phase * phase - 2, 0);
      if (stepMetres == FINE_METRES) {
        int height = high - (int) (((high - low) * shareQ16) >> 16);
        record(height, (int) Math.min(misfit + priorQ16(height), Integer.MAX_VALUE));
      } else if (misfit < 2L * Math.min(least, HOPELESS_Q16) + PROMISING_Q16) {
        walk(high, low, FINE_METRES);
      }
    }
  }

  private long priorQ16(int heightMetres) {
    if (previousMetres == NO_VALUE) {
      return 0;
    }
    int usual = PathTable.usualBetaRiseMillionths(table.quietHprimeMetres() - heightMetres);
    long betaQ8 =
        (betaAt(heightMetres) - table.quietBetaMillionths() - usual) * 256L / USUAL_BETA_ERROR;
    long move = Math.max(Math.abs((long) heightMetres - previousMetres) - FREE_MOVE_METRES, 0);
    long moveQ8 = move * 256 / MOVE_ERROR_METRES;
    return betaQ8 * betaQ8 + moveQ8 * moveQ8;
  }

  private void record(int heightMetres, int misfit) {
    int beta = betaAt(heightMetres);
    int heightBin = (heightMetres - PathTable.LOWEST_METRES + BIN_METRES / 2) / BIN_METRES;
    int betaBin = HEIGHT_BINS + (beta - PathTable.LOWEST_BETA + FINE_BETA / 2) / FINE_BETA;
    bins[heightBin] = Math.min(bins[heightBin], misfit);
    bins[betaBin] = Math.min(bins[betaBin], misfit);
    if (misfit < least) {
      least = misfit;
      hprimeMetres = heightMetres;
      betaMillionths = beta;
    }
  }

  private void predict(int heightMetres) {
    boolean beyond =
        table.predictFlare(heightMetres, betaAt(heightMetres), trial) == Validity.OUT_OF_RANGE;
    amplitudeError =
        beyond
            ? HALF_TURN_COUNTS
            : error(trial.amplitudeMicrodecibels(), observedAmplitude, MICRODECIBELS_PER_COUNT);
    phaseError =
        beyond
            ? 4 * HALF_TURN_COUNTS
            : error(trial.phaseMicrodegrees(), observedPhase, MICRODEGREES_PER_COUNT);
  }

  private int betaAt(int heightMetres) {
    int beta = lineBeta + lineSlope * (table.quietHprimeMetres() - heightMetres);
    return Math.max(Math.min(beta, PathTable.HIGHEST_BETA), PathTable.LOWEST_BETA);
  }

  /** The best fit lies in a bin of each kind, so this ends. */
  private int firstPlausible(int bin, int direction) {
    while (bins[bin] > least + (previousMetres == NO_VALUE ? PLAUSIBLE_Q16 : 1 << 16)) {
      bin += direction;
    }
    return bin;
  }

  private static int error(int predicted, int observed, int perCount) {
    return observed == NO_VALUE ? 0 : (int) (((long) predicted - observed) / perCount);
  }
}
