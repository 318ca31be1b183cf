package io.cornu.propagation;

/**
 * A depression of the ionosphere, for {@link Screen#predictPatch}. The caller owns it and can set
 * it again and again. It predicts {@link Validity#OUT_OF_RANGE} until it has been set, and after a
 * setting was refused.
 *
 * <p>The radius is 1 to 5,000 km, the central ray's phase within &plusmn;1,440 degrees and its loss
 * 0 to 200 dB. Away from the centre the loss falls with the depth summed along the ray.
 */
public final class Patch {
  /** The radius across the path of a patch that has no end to either side. */
  public static final int RIDGE = Integer.MAX_VALUE;

  /** What {@link #leastDepthMetres} gives if no depth fits. */
  public static final int NO_DEPTH = -1;

  private static final int MAX_ACROSS_METRES = 50000000;
  private static final int MIN_RADIUS_METRES = 1000;
  private static final int MAX_RADIUS_METRES = 5000000;

  /** Zero while the patch is not set. */
  int radiusMetres;

  final Rays rays;
  private final PatchIntegral integral;

  /** Null unless it is from a ray table. */
  private EchoFit echoFit;

  private Patch(Rays rays) {
    this.rays = rays;
    integral = new PatchIntegral(rays);
  }

  /** The paper's patch: depth &times; cos(&pi;&rho;/2&rho;<sub>0</sub>) inside the radius. */
  public static Patch cosine() {
    return new Patch(new FormulaRays(PatchShape.COSINE));
  }

  /** A patch of depth &times; exp(-&rho;&sup2;/&rho;<sub>0</sub>&sup2;). */
  public static Patch gaussian() {
    return new Patch(new FormulaRays(PatchShape.GAUSSIAN));
  }

  /**
   * A cosine patch in the daytime waveguide of a path table, whose modes it couples. It is set by
   * {@link #setDepth(Path, int, int, int, int)} alone: with the table's path and quiet h', a depth
   * of 0 to 10 km, and no loss. A new setting, or a new distance along the path, costs 12 to 48
   * rays of a step for each 20 km.
   */
  public static Patch cosine(PathTable table) {
    return new Patch(new ModeRays(PatchShape.COSINE, table));
  }

  /** The same for a Gaussian patch. */
  public static Patch gaussian(PathTable table) {
    return new Patch(new ModeRays(PatchShape.GAUSSIAN, table));
  }

  /**
   * A Gaussian patch from a ray table, with r within 1e-3 of the table's own value away from nulls.
   * Its radius along the path is the table's. Set it by {@link #setDepth(int, int)}. An {@link
   * Explainer} takes it with the radius across the path and the table's quiet h'.
   */
  public static Patch fromRayTable(RayTable table) {
    Patch patch = new Patch(new TableRays(table));
    patch.echoFit = new EchoFit(patch);
    return patch;
  }

  /**
   * Sets a patch from a ray table.
   *
   * @param depthMetres at the centre, negative for a rise, within the table's range
   * @param radiusAcrossMetres 1 to 50,000 km, or {@link #RIDGE}
   * @return {@link Validity#OK} or {@link Validity#OUT_OF_RANGE}
   */
  public int setDepth(int depthMetres, int radiusAcrossMetres) {
    boolean accepted =
        radiusAcrossMetres == RIDGE
            || Ranges.within(radiusAcrossMetres, MIN_RADIUS_METRES, MAX_ACROSS_METRES);
    return set(radiusAcrossMetres, accepted && rays.setDepth(depthMetres));
  }

  /**
   * The least drop at which a patch from a ray table, centred on the path, gives an echo of this
   * size. The echo's angle depends on the night, and is not used. It takes at most 18 predictions,
   * and leaves the patch set to that drop.
   *
   * @param echoMillionths |r - 1|, as a monitor's event gives it
   * @return {@link #NO_DEPTH} if no drop in the table gives so much, or an argument is out of range
   */
  public int leastDepthMetres(Screen screen, int radiusAcrossMetres, int echoMillionths) {
    return echoFit == null
        ? NO_DEPTH
        : echoFit.leastDepthMetres(screen, radiusAcrossMetres, echoMillionths);
  }

  /**
   * Sets the patch by its depth. Without a path table, that goes through the first mode's phase
   * velocity, which gives a phase only, and can be wrong by a factor of five.
   *
   * @param path gives the wavelength and the earth's radius; set the patch again for another
   * @param heightMetres of the undisturbed ionosphere, 40 to 120 km
   * @param depthMetres at the centre, negative for a rise, at most half the height
   * @return {@link Validity#OK} or {@link Validity#OUT_OF_RANGE}
   */
  public int setDepth(
      Path path, int radiusMetres, int heightMetres, int depthMetres, int lossMicrodecibels) {
    return set(
        radiusMetres,
        accepts(radiusMetres)
            && rays.setDepth(path, radiusMetres, heightMetres, depthMetres, lossMicrodecibels));
  }

  /**
   * Sets the patch by the phase advance of its central ray.
   *
   * @return {@link Validity#OK} or {@link Validity#OUT_OF_RANGE}
   */
  public int setRayPhase(int radiusMetres, int rayPhaseMicrodegrees, int lossMicrodecibels) {
    return set(
        radiusMetres,
        accepts(radiusMetres) && rays.setRayPhase(rayPhaseMicrodegrees, lossMicrodecibels));
  }

  /**
   * The phase advance of the central ray, not wrapped; zero while the patch is not set. With a
   * table it is that of the last prediction, and a ray table wraps it.
   */
  public int rayPhaseMicrodegrees() {
    return radiusMetres == 0 ? 0 : rays.centralMicrodegrees;
  }

  /** Readies the rays for a screen so far along the path. */
  void moveTo(int alongMetres) {
    if (rays.moveTo(alongMetres)) {
      integral.forget();
    }
  }

  /** r - 1 for this patch so far along and off the path. */
  PatchIntegral integrate(int alongMetres, FresnelScale scale, int centreMetres) {
    moveTo(alongMetres);
    if (radiusMetres == RIDGE) {
      integral.takeCentralRay();
    } else {
      integral.integrate(scale.vQ31(2L * radiusMetres), scale.vQ31(2L * centreMetres));
    }
    return integral;
  }

  /** Whether its radii cover a point that lies so far along and across from its centre. */
  boolean covers(long alongMetres, long acrossMetres) {
    long radius = rays.radiusAlongMetres(radiusMetres);
    long across = acrossMetres * radius / radiusMetres;
    return across < radius && alongMetres * alongMetres + across * across < radius * radius;
  }

  private static boolean accepts(int radiusMetres) {
    return Ranges.within(radiusMetres, MIN_RADIUS_METRES, MAX_RADIUS_METRES);
  }

  private int set(int radius, boolean accepted) {
    radiusMetres = accepted ? radius : 0;
    integral.forget();
    return accepted ? Validity.OK : Validity.OUT_OF_RANGE;
  }
}
