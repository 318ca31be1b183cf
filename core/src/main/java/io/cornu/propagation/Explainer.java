package io.cornu.propagation;

/**
 * The way back: which patches of a given radius, at a given distance along the path, would produce
 * an observed change. The caller owns it; it holds the last answer.
 *
 * <p>One path never gives one answer. It cannot tell left from right, so each offset stands for
 * both, and it has a solution in each Fresnel zone. The search covers drops of up to 30 km or half
 * the height, without loss, out to the offset at which the model stops. With a ray table it covers
 * that table's drops and rises. It can be run in slices, and takes at most ten million bytecodes.
 * With a path table it may take 200 settings of the patch more, and with a ray table 40 million in
 * all.
 */
public final class Explainer {
  /** The most candidates kept: the shallowest. */
  public static final int MAX_CANDIDATES = 16;

  private static final int MAX_DEPTH_METRES = 30000;

  private static final int MAX_RISE_MICRODECIBELS = 20000000;
  private static final int MAX_FALL_MICRODECIBELS = 100000000;

  /**
   * No step starts beyond this, so that the costliest one cannot take the whole past ten million.
   */
  private static final int MAX_BYTECODES = 9300000;

  // Work is charged in bytecodes of the cldc jar. ExplainerChargesIT checks every charge.
  private static final int STEP_BYTECODES = 3000;
  private static final int COARSE_PAIR_BYTECODES = 350;

  // Solutions this close together count as one.
  private static final int SAME_OFFSET_METRES = 1500;
  private static final int SAME_DEPTH_METRES = 150;

  private static final int OFFSET = 0;
  private static final int DEPTH = 1;
  private static final int RAY_PHASE = 2;
  private static final int RESIDUAL = 3;
  private static final int FIELDS = 4;

  private final Patch patch;
  private final CoarsePatchIntegral coarse = new CoarsePatchIntegral();
  private final DepthFit fit = new DepthFit();
  private final OffsetScan scan;
  private final int[] candidates = new int[FIELDS * (MAX_CANDIDATES + 1)];
  private int count;
  private boolean complete;

  // The question.
  private Path path;
  private int alongMetres;
  private int heightMetres;

  private int bandsLeft;

  /** 1 while drops are searched, and then -1 for rises. The search counts both as positive. */
  private int direction;

  private long bytecodesLeft;

  /**
   * Searches among patches of this one's shape. The explainer takes the patch over as working
   * space.
   */
  public Explainer(Patch patch) {
    this.patch = patch;
    scan = new OffsetScan(fit, patch.rays.shape);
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
    int validity =
        begin(
            screen,
            radiusMetres,
            heightMetres,
            amplitudeMicrodecibels,
            phaseMicrodegrees,
            tolerancePercent);
    while (isSearching()) {
      step();
    }
    return validity;
  }

  /**
   * Starts {@link #explain} and returns its code, but leaves the search to {@link #resume}. The
   * screen is not needed after this call.
   */
  public int begin(
      Screen screen,
      int radiusMetres,
      int heightMetres,
      int amplitudeMicrodecibels,
      int phaseMicrodegrees,
      int tolerancePercent) {
    count = 0;
    complete = true;
    bandsLeft = 0;
    direction = -1;
    scan.stage = OffsetScan.ENDED;
    if (patch.setDepth(screen.path, radiusMetres, heightMetres, 0, 0) != Validity.OK
        || !Ranges.within(amplitudeMicrodecibels, -MAX_FALL_MICRODECIBELS, MAX_RISE_MICRODECIBELS)
        || !Ranges.within(tolerancePercent, 0, 50)) {
      return Validity.OUT_OF_RANGE;
    }
    if (screen.nearerEndMetres == 0) {
      return Validity.OUTSIDE_PATH;
    }
    path = screen.path;
    alongMetres = screen.alongMetres;
    this.heightMetres = heightMetres;
    scan.scale.set(path, alongMetres);
    scan.radiusMetres = radiusMetres;
    scan.limitMetres = Math.max(screen.nearerEndMetres / 2, 1);
    scan.wantedMetres = MAX_DEPTH_METRES;
    fit.observe(amplitudeMicrodecibels, phaseMicrodegrees);
    scan.toleranceQ24 = OffsetScan.NOISE_Q24 + fit.observed * tolerancePercent / 100;

    bytecodesLeft = MAX_BYTECODES + patch.rays.extraSearchBytecodes;
    setDepth(0);
    int validity = screen.validityAt(0) == Validity.OK ? patch.rays.validity : screen.validityAt(0);
    if (fit.observed > 2 * OffsetScan.NOISE_Q24) {
      direction = 1;
      divideDepths(Math.min(MAX_DEPTH_METRES, patch.rays.deepestMetres(heightMetres)));
    }
    return patch.covers(screen.nearerEndMetres, 0) ? Validity.NEAR_END : validity;
  }

  /**
   * Goes on with the search that {@link #begin} started. However it is sliced, it ends with the
   * same candidates; until then it lists those found so far.
   *
   * @param budgetBytecodes it starts no step after this much work, but takes at least one. The
   *     manual gives the cost of a step.
   * @return whether the search has ended
   */
  public boolean resume(int budgetBytecodes) {
    long until = bytecodesLeft - Math.max(budgetBytecodes, 1);
    while (bytecodesLeft > until && isSearching()) {
      step();
    }
    return !isSearching();
  }

  /** How many candidates the last search found. */
  public int count() {
    return count;
  }

  /**
   * False if there may be more candidates: the list was full, or the search met a limit or has not
   * ended.
   */
  public boolean isComplete() {
    return complete && !isSearching();
  }

  /**
   * A candidate's distance from the path, on either side; -1 for an index that has no candidate.
   */
  public int offsetMetres(int index) {
    return field(index, OFFSET);
  }

  /** A candidate's central depth, negative for a rise; -1 for an index that has no candidate. */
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

  private boolean isSearching() {
    return bandsLeft > 0
        || scan.stage != OffsetScan.ENDED
        || (direction > 0 && patch.rays.highestRiseMetres() > 0);
  }

  private void divideDepths(int deepest) {
    while (!setDepth(deepest)) {
      deepest -= deepest / 8;
      complete = false;
    }
    bandsLeft = patch.rays.depthBands();
    fit.deepestMetres = deepest;
    fit.stepMetres = deepest / (Math.max(bandsLeft, 1) * (CoarsePatchIntegral.DEPTHS - 1));
    fit.topMetres = -(CoarsePatchIntegral.DEPTHS - 1) * fit.stepMetres;
  }

  /** One piece of work, on which nothing but this object's fields has a bearing. */
  private void step() {
    bytecodesLeft -= STEP_BYTECODES;
    long centreQ31 = scan.scale.vQ31(2L * scan.offsetMetres);
    if (bytecodesLeft < 0 || (scan.stage == OffsetScan.ENDED && count == MAX_CANDIDATES)) {
      complete = false;
      bandsLeft = 0;
      direction = -1;
      scan.stage = OffsetScan.ENDED;
    } else if (scan.stage == OffsetScan.ENDED && bandsLeft == 0) {
      direction = -1;
      divideDepths(patch.rays.highestRiseMetres());
    } else if (scan.stage == OffsetScan.ENDED) {
      bandsLeft--;
      fit.topMetres += (CoarsePatchIntegral.DEPTHS - 1) * fit.stepMetres;
      coarse.untraced = CoarsePatchIntegral.DEPTHS;
      scan.start();
    } else if (scan.stage == OffsetScan.FOUND) {
      keep(scan.bestOffsetMetres, scan.bestDepthMetres, scan.bestResidual);
      scan.goOn();
    } else if (scan.stage == OffsetScan.CHECKING) {
      setDepth(fit.depthMetres);
      PatchIntegral exact = patch.integrate(alongMetres, scan.scale, scan.offsetMetres);
      bytecodesLeft -= (long) exact.traced * patch.rays.rayBytecodes;
      scan.take(exact, coarse.changes);
    } else if (coarse.covers(centreQ31)) {
      coarse.sum(centreQ31);
      bytecodesLeft -= (long) coarse.pairs * COARSE_PAIR_BYTECODES;
      scan.take(coarse.changes);
    } else {
      setDepth(fit.topMetres + (coarse.untraced - 1) * fit.stepMetres);
      coarse.trace(
          patch.rays,
          scan.scale.vQ31(2L * scan.radiusMetres),
          centreQ31,
          scan.scale.vQ31(2L * scan.limitMetres));
      bytecodesLeft -= (long) coarse.pairs * patch.rays.rayBytecodes;
    }
  }

  /** Gives the patch this depth, and returns whether it took it. */
  private boolean setDepth(int depthMetres) {
    boolean taken =
        patch.setDepth(path, scan.radiusMetres, heightMetres, direction * depthMetres, 0)
            == Validity.OK;
    if (taken) {
      patch.moveTo(alongMetres);
    }
    bytecodesLeft -= patch.rays.settingBytecodes;
    return taken;
  }

  /** Lists a solution by its depth, if it fits and is new. */
  private void keep(int offsetMetres, int depthMetres, long residualQ24) {
    boolean wanted = residualQ24 <= scan.toleranceQ24;
    for (int at = 0; at < FIELDS * count; at += FIELDS) {
      wanted &=
          Math.abs(candidates[at + OFFSET] - offsetMetres) > SAME_OFFSET_METRES
              || Math.abs(candidates[at + DEPTH] - direction * depthMetres) > SAME_DEPTH_METRES;
    }
    if (!wanted) {
      return;
    }
    int at = FIELDS * count;
    while (at > 0 && Math.abs(candidates[at - FIELDS + DEPTH]) > depthMetres) {
      at -= FIELDS;
      System.arraycopy(candidates, at, candidates, at + FIELDS, FIELDS);
    }
    setDepth(depthMetres);
    candidates[at + OFFSET] = offsetMetres;
    candidates[at + DEPTH] = direction * depthMetres;
    candidates[at + RAY_PHASE] = patch.rayPhaseMicrodegrees();
    candidates[at + RESIDUAL] = (int) ((residualQ24 * 1000000) >> 24);
    count = Math.min(count + 1, MAX_CANDIDATES);
    if (count == MAX_CANDIDATES) {
      complete = false;
      scan.wantedMetres = Math.abs(depthMetres(MAX_CANDIDATES - 1));
    }
  }
}
