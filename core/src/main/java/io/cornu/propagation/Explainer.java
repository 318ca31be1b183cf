package io.cornu.propagation;

/**
 * The way back: which patches of a given radius, at a given distance along the path, would produce
 * an observed change. The caller owns it; it holds the last answer.
 *
 * <p>One path never gives one answer. It cannot tell left from right, so each offset stands for
 * both, and it has a solution in each Fresnel zone. The search covers drops of up to 30 km or half
 * the height, without loss, out to the offset at which the model stops, in at most 20,300
 * predictions.
 */
public final class Explainer {
  /** The most candidates kept: the shallowest. */
  public static final int MAX_CANDIDATES = 16;

  private static final int MAX_DEPTH_METRES = 30000;
  private static final int MAX_PREDICTIONS = 20000;
  private static final int MAX_RISE_MICRODECIBELS = 20000000;
  private static final int MAX_FALL_MICRODECIBELS = 100000000;

  /** Depths are searched in bands over which the ray's phase turns by about this much. */
  private static final int BAND_MICRODEGREES = 45000000;

  /** The search ends after so many steps, well outside the patch, with no effect strong enough. */
  private static final int FAINT_STEPS = 16;

  // Solutions this close together count as one.
  private static final int SAME_OFFSET_METRES = 1500;
  private static final int SAME_DEPTH_METRES = 150;

  /** 2e-5, which the arithmetic itself may miss by. */
  private static final long NOISE_Q24 = 336;

  private static final int OFFSET = 0;
  private static final int DEPTH = 1;
  private static final int RAY_PHASE = 2;
  private static final int RESIDUAL = 3;
  private static final int FIELDS = 4;

  private final DepthFit fit;
  private final int[] candidates = new int[FIELDS * (MAX_CANDIDATES + 1)];
  private int count;
  private boolean complete;
  private long toleranceQ24;

  // The depths of the band being searched, and those that its fits may stray to.
  private int bandTop;
  private int bandBottom;
  private int shallow;
  private int deep;

  /**
   * Searches among patches of this one's shape. The explainer takes the patch over as working
   * space.
   */
  public Explainer(Patch patch) {
    fit = new DepthFit(patch);
  }

  /**
   * Finds the candidates, shallowest first. There are none if nothing fits, or nothing changed.
   *
   * @param radiusMetres 1 to 5,000 km
   * @param heightMetres of the undisturbed ionosphere, 40 to 120 km
   * @param amplitudeMicrodecibels the observed change, -100 to 20 dB
   * @param tolerancePercent the largest residual that counts as a fit, as a share of the observed
   *     |r - 1|: 0 to 50
   * @return the {@link Validity} of such a patch on the path
   */
  public int explain(
      Screen screen,
      int radiusMetres,
      int heightMetres,
      int amplitudeMicrodecibels,
      int phaseMicrodegrees,
      int tolerancePercent) {
    count = 0;
    complete = true;
    if (fit.patch.setDepth(screen.path, radiusMetres, heightMetres, 0, 0) != Validity.OK
        || !Ranges.within(amplitudeMicrodecibels, -MAX_FALL_MICRODECIBELS, MAX_RISE_MICRODECIBELS)
        || !Ranges.within(tolerancePercent, 0, 50)) {
      return Validity.OUT_OF_RANGE;
    }
    if (screen.nearerEndMetres == 0) {
      return Validity.OUTSIDE_PATH;
    }
    fit.observe(screen, radiusMetres, heightMetres, amplitudeMicrodecibels, phaseMicrodegrees);
    fit.setDepth(0);
    int validity =
        screen.validityAt(0) == Validity.OK ? fit.patch.rays.validity : screen.validityAt(0);
    long change = DepthFit.magnitude(fit.observedPower);
    toleranceQ24 = NOISE_Q24 + change * tolerancePercent / 100;
    if (change > 2 * NOISE_Q24) {
      searchBands(
          screen,
          radiusMetres,
          Math.min(MAX_DEPTH_METRES, fit.patch.rays.deepestMetres(heightMetres)));
    }
    return screen.nearerEndMetres < radiusMetres ? Validity.NEAR_END : validity;
  }

  /** How many candidates the last search found. */
  public int count() {
    return count;
  }

  /** False if there may be more candidates: the list was full, or the search met a limit. */
  public boolean isComplete() {
    return complete;
  }

  /**
   * A candidate's distance from the path, on either side; -1 for an index that has no candidate.
   */
  public int offsetMetres(int index) {
    return field(index, OFFSET);
  }

  /** A candidate's central depth; -1 for an index that has no candidate. */
  public int depthMetres(int index) {
    return field(index, DEPTH);
  }

  /** The advance of a candidate's central ray; -1 for an index that has no candidate. */
  public int rayPhaseMicrodegrees(int index) {
    return field(index, RAY_PHASE);
  }

  /** |r predicted - r observed| in millionths; -1 for an index that has no candidate. */
  public int residualMillionths(int index) {
    return field(index, RESIDUAL);
  }

  private int field(int index, int field) {
    return index >= 0 && index < count ? candidates[FIELDS * index + field] : -1;
  }

  private void searchBands(Screen screen, int radiusMetres, int deepest) {
    while (!fit.setDepth(deepest)) {
      deepest -= deepest / 8;
      complete = false;
    }
    int bands = 1 + Math.abs(fit.patch.rayPhaseMicrodegrees()) / BAND_MICRODEGREES;
    int overlap = deepest / bands / 8;
    for (int band = 0; band < bands; band++) {
      bandTop = deepest * band / bands;
      bandBottom = deepest * (band + 1) / bands;
      shallow = Math.max(bandTop - overlap, 0);
      deep = Math.min(bandBottom + overlap, deepest);
      complete &= count < MAX_CANDIDATES;
      if (count < MAX_CANDIDATES) {
        scanOffsets(screen, radiusMetres);
      }
    }
  }

  /** Walks outwards from the path, and looks closer where the miss changes side or only dips. */
  private void scanOffsets(Screen screen, int radiusMetres) {
    int limit = screen.nearerEndMetres / 2;
    long radiusQ16 = screen.scale.vQ31(2L * radiusMetres) >> 15;
    int before = 0;
    int here = 0;
    long residualBefore = Long.MAX_VALUE;
    long residualHere = Long.MAX_VALUE;
    boolean leftHere = false;
    boolean crossedBefore = false;
    int faint = 0;
    for (int next = 0; faint < FAINT_STEPS; next = stepFrom(screen, here, radiusQ16, limit)) {
      if (fit.predictions >= MAX_PREDICTIONS) {
        complete = false;
        return;
      }
      boolean pastLimit = next > limit;
      long residual = pastLimit ? Long.MAX_VALUE : fit.fit(next, shallow, deep);
      faint = next > radiusMetres && fit.deepestPower < fit.observedPower / 64 ? faint + 1 : 0;
      boolean crossed = !pastLimit && next > 0 && fit.missesLeft != leftHere;
      leftHere = fit.missesLeft;
      // Between steps the effect turns by less than 30 degrees, so a true fit is never far off.
      if (residualHere < fit.observedPower / 2) {
        if (crossed) {
          consider(fit.bestOffset(here, next, -1, shallow, deep), toleranceQ24);
        } else if (!crossedBefore && residualHere <= residualBefore && residualHere < residual) {
          refine(before, Math.min(next, limit));
        }
      }
      crossedBefore = crossed;
      if (pastLimit) {
        return;
      }
      before = here;
      here = next;
      residualBefore = residualHere;
      residualHere = residual;
    }
  }

  /**
   * A sixteenth of a Fresnel zone at the patch's near side, but no finer than its own smoothness
   * needs.
   */
  private static int stepFrom(Screen screen, int offsetMetres, long radiusQ16, int limit) {
    long outsideQ16 = (screen.scale.vQ31(2L * offsetMetres) >> 15) - radiusQ16;
    long stepQ16 =
        (1L << 32) / (8 * (Math.max(outsideQ16, 0) + Math.min(radiusQ16, 2 << 16) + (1 << 16)));
    long step = screen.scale.metres(outsideQ16 < 0 ? Math.max(stepQ16, radiusQ16 / 128) : stepQ16);
    step = Math.max(Math.min(step, limit / 16), 1);
    return offsetMetres == limit ? limit + 1 : (int) Math.min(offsetMetres + step, limit);
  }

  /** Two solutions can share a dip, so a second is sought with the first divided out. */
  private void refine(int low, int high) {
    int first = fit.bestOffset(low, high, -1, shallow, deep);
    if (consider(first, toleranceQ24)) {
      consider(fit.bestOffset(low, high, first, shallow, deep), NOISE_Q24 / 4);
    }
  }

  /**
   * Keeps the fit at this offset if it is new and in this band, and returns whether it fits at all.
   */
  private boolean consider(int offsetMetres, long allowedQ24) {
    long residual = DepthFit.magnitude(fit.fit(offsetMetres, shallow, deep));
    boolean wanted =
        residual <= allowedQ24 && fit.depthMetres > bandTop && fit.depthMetres <= bandBottom;
    for (int i = 0; i < count; i++) {
      wanted &=
          Math.abs(offsetMetres(i) - offsetMetres) > SAME_OFFSET_METRES
              || Math.abs(depthMetres(i) - fit.depthMetres) > SAME_DEPTH_METRES;
    }
    if (wanted) {
      insert(offsetMetres, fit.depthMetres, (int) ((residual * 1000000) >> 24));
    }
    return residual <= allowedQ24;
  }

  private void insert(int offsetMetres, int depthMetres, int residualMillionths) {
    int at = FIELDS * count;
    while (at > 0 && candidates[at - FIELDS + DEPTH] > depthMetres) {
      at -= FIELDS;
      System.arraycopy(candidates, at, candidates, at + FIELDS, FIELDS);
    }
    candidates[at + OFFSET] = offsetMetres;
    candidates[at + DEPTH] = depthMetres;
    fit.setDepth(depthMetres);
    candidates[at + RAY_PHASE] = fit.patch.rayPhaseMicrodegrees();
    candidates[at + RESIDUAL] = residualMillionths;
    complete &= count < MAX_CANDIDATES;
    count = Math.min(count + 1, MAX_CANDIDATES);
  }
}
