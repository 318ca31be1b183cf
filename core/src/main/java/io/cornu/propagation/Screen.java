package io.cornu.propagation;

import io.cornu.fixed.Fresnel;

/**
 * The wavefront at one distance along a path, where a disturbance acts as a thin screen.
 *
 * <p>This is the prepared form: what depends on the path and that distance is computed once, by the
 * constructor or {@link #moveTo}. Each prediction fills a {@link Perturbation} and returns its
 * {@link Validity}. Offsets, edges and widths must stay below 2<sup>26</sup> m, about 67,000 km. A
 * strip's ray phase may be anything, and its loss anything but negative.
 */
public final class Screen {
  /** The edge of a strip that has no end on the left. */
  public static final int LEFT_INFINITY = Integer.MIN_VALUE;

  /** The edge of a strip that has no end on the right. */
  public static final int RIGHT_INFINITY = Integer.MAX_VALUE;

  private static final int MAX_OFFSET_METRES = (1 << Strip.OFFSET_BITS) - 1;
  private static final int MAX_PROFILE_STRIPS = 4096;
  private static final long ONE_Q30 = 1L << 30;

  /** The first Fresnel zone ends at v = &plusmn;&radic;2. */
  private static final long ZONE_WIDTH_Q16 = 185364;

  final Path path;
  final FresnelScale scale = new FresnelScale();
  private final Perturbation batchResult = new Perturbation();

  int alongMetres;

  /** min(a, b); zero outside the path. */
  int nearerEndMetres;

  /** The code of a prediction whose own arguments give no cause for another. */
  private int placeValidity;

  /** The offset beyond which a prediction is {@link Validity#WIDE_ANGLE}. */
  private int wideAngleMetres;

  /** Prepares the screen at any distance from the transmitter; see {@link #moveTo}. */
  public Screen(Path path, int alongMetres) {
    this.path = path;
    moveTo(alongMetres);
  }

  /**
   * Prepares for another distance from the transmitter, with a fixed amount of work.
   *
   * @return {@link Validity#OK}, {@link Validity#OUTSIDE_PATH} or {@link Validity#NEAR_ANTIPODE}
   */
  public int moveTo(int alongMetres) {
    this.alongMetres = alongMetres;
    if (path.contains(alongMetres)) {
      scale.set(path, alongMetres);
      nearerEndMetres = Math.min(alongMetres, path.lengthMetres() - alongMetres);
      placeValidity = path.nearAntipode ? Validity.NEAR_ANTIPODE : Validity.OK;
    } else {
      nearerEndMetres = 0;
      placeValidity = Validity.OUTSIDE_PATH;
    }
    wideAngleMetres = placeValidity == Validity.OK ? nearerEndMetres / 2 : Integer.MAX_VALUE;
    return placeValidity;
  }

  /** The full width of the first Fresnel zone here, 2&radic;2 &sigma;; zero outside the path. */
  public long zoneWidthMetres() {
    return nearerEndMetres == 0 ? 0 : scale.metres(ZONE_WIDTH_Q16);
  }

  /**
   * A uniform strip along the path (eq. 10), with r within 5e-5 and at most 800 bytecodes. The
   * result remembers the ray, so a call that repeats its phase and loss, as in a map, is a fifth
   * cheaper.
   *
   * @param offsetMetres of the strip's centre
   * @param widthMetres not negative
   * @param rayPhaseMicrodegrees the advance of a ray that passes through it
   * @param lossMicrodecibels the attenuation of that ray
   */
  public int predictStrip(
      int offsetMetres,
      int widthMetres,
      int rayPhaseMicrodegrees,
      int lossMicrodecibels,
      Perturbation result) {
    // Left and right look alike.
    if (offsetMetres < 0) {
      offsetMetres = -offsetMetres;
    }
    if ((offsetMetres | widthMetres) >>> Strip.OFFSET_BITS != 0 || lossMicrodecibels < 0) {
      return refuse(false, result);
    }
    if (nearerEndMetres == 0) {
      return refuse(true, result);
    }
    long ray = result.ray(rayPhaseMicrodegrees, lossMicrodecibels);
    long ratio = Strip.ratio(scale.chord(2 * offsetMetres, widthMetres), ray);
    return result.setRatio(Ratio.real(ratio), Ratio.imaginary(ratio), validityAt(offsetMetres));
  }

  /**
   * A strip given by its edges, either of which may be {@link #LEFT_INFINITY} or {@link
   * #RIGHT_INFINITY}. The left edge must not lie right of the right one.
   */
  public int predictStripBetween(
      int leftMetres,
      int rightMetres,
      int rayPhaseMicrodegrees,
      int lossMicrodecibels,
      Perturbation result) {
    boolean inRange = isStrip(leftMetres, rightMetres, lossMicrodecibels);
    if (!inRange || nearerEndMetres == 0) {
      return refuse(inRange, result);
    }
    long chord = integralsAt(rightMetres) - integralsAt(leftMetres);
    long ratio = Strip.ratio(chord, Strip.ray(rayPhaseMicrodegrees, lossMicrodecibels));
    return result.setRatio(
        Ratio.real(ratio), Ratio.imaginary(ratio), validityAt(centreOf(leftMetres, rightMetres)));
  }

  /**
   * Strips side by side (eq. 11). Work grows with their number, and so may the error.
   *
   * @param edgesMetres {@code count + 1} edges from left to right; the outer ones may be infinite
   * @param count 1 to 4,096 strips; arrays too short for it are {@link Validity#OUT_OF_RANGE}
   */
  public int predictProfile(
      int[] edgesMetres,
      int[] rayPhasesMicrodegrees,
      int[] lossesMicrodecibels,
      int count,
      Perturbation result) {
    int held = Math.min(rayPhasesMicrodegrees.length, lossesMicrodecibels.length);
    boolean inRange =
        Ranges.within(
            count, 1, Math.min(MAX_PROFILE_STRIPS, Math.min(held, edgesMetres.length - 1)));
    for (int i = 0; inRange && i < count; i++) {
      inRange = isStrip(edgesMetres[i], edgesMetres[i + 1], lossesMicrodecibels[i]);
    }
    if (!inRange || nearerEndMetres == 0) {
      return refuse(inRange, result);
    }
    long real = ONE_Q30;
    long imaginary = 0;
    long left = integralsAt(edgesMetres[0]);
    for (int i = 0; i < count; i++) {
      long right = integralsAt(edgesMetres[i + 1]);
      long ratio =
          Strip.ratio(right - left, Strip.ray(rayPhasesMicrodegrees[i], lossesMicrodecibels[i]));
      real += Ratio.real(ratio) - ONE_Q30;
      imaginary += Ratio.imaginary(ratio);
      left = right;
    }
    return result.setLargeRatio(
        real, imaginary, validityAt(centreOf(edgesMetres[0], edgesMetres[count])));
  }

  /**
   * {@link #predictStrip} for the first {@code count} elements of each array, with the same bits.
   *
   * @return {@link Validity#OK}, or {@link Validity#OUT_OF_RANGE} with nothing written if the count
   *     is negative, an array is too short for it, or an output array is passed twice
   */
  public int predictStrips(
      int[] offsetsMetres,
      int[] widthsMetres,
      int[] rayPhasesMicrodegrees,
      int[] lossesMicrodecibels,
      int count,
      int[] amplitudesMicrodecibels,
      int[] phasesMicrodegrees,
      int[] validities) {
    int[] amplitudes = amplitudesMicrodecibels;
    int[] phases = phasesMicrodegrees;
    if (count < 0
        || !isApart(offsetsMetres, count, amplitudes, phases, validities)
        || !isApart(widthsMetres, count, amplitudes, phases, validities)
        || !isApart(rayPhasesMicrodegrees, count, amplitudes, phases, validities)
        || !isApart(lossesMicrodecibels, count, amplitudes, phases, validities)
        || !isApart(amplitudes, count, null, phases, validities)
        || !isApart(phases, count, null, null, validities)
        || validities.length < count) {
      return Validity.OUT_OF_RANGE;
    }
    for (int i = 0; i < count; i++) {
      validities[i] =
          predictStrip(
              offsetsMetres[i],
              widthsMetres[i],
              rayPhasesMicrodegrees[i],
              lossesMicrodecibels[i],
              batchResult);
      amplitudes[i] = batchResult.amplitudeMicrodecibels;
      phases[i] = batchResult.phaseMicrodegrees;
    }
    return Validity.OK;
  }

  /**
   * A patch centred on this screen, with r within 5e-4, from at most 1,024 rays. The patch
   * remembers its rays, so a call that changes only the offset is usually several times cheaper.
   */
  public int predictPatch(Patch patch, int offsetMetres, Perturbation result) {
    boolean inRange = patch.radiusMetres != 0 && patch.rays.suits(path) && isFinite(offsetMetres);
    if (!inRange || nearerEndMetres == 0) {
      return refuse(inRange, result);
    }
    int centre = patch.radiusMetres == Patch.RIDGE ? 0 : Math.abs(offsetMetres);
    PatchIntegral change = patch.integrate(alongMetres, scale, centre);
    result.setLargeRatio(
        ONE_Q30 + change.real,
        change.imaginary,
        patch.covers(nearerEndMetres, centre) ? Validity.NEAR_END : validityAt(centre));
    return result.qualify(patch.rays.validity);
  }

  int validityAt(int centreMetres) {
    return centreMetres > wideAngleMetres ? Validity.WIDE_ANGLE : placeValidity;
  }

  private long integralsAt(int edgeMetres) {
    if (isFinite(edgeMetres)) {
      return Fresnel.integrals(scale.vQ31(2L * edgeMetres));
    }
    return Fresnel.integrals(edgeMetres == LEFT_INFINITY ? Long.MIN_VALUE : Long.MAX_VALUE);
  }

  private static int refuse(boolean inRange, Perturbation result) {
    return result.set(0, 0, inRange ? Validity.OUTSIDE_PATH : Validity.OUT_OF_RANGE);
  }

  /** How far off the path a span's centre is. An endless span counts by its nearest point. */
  private static int centreOf(int leftMetres, int rightMetres) {
    if (isFinite(leftMetres) && isFinite(rightMetres)) {
      return (Math.abs(leftMetres + rightMetres) + 1) / 2;
    }
    return leftMetres > 0 ? leftMetres : rightMetres < 0 ? -rightMetres : 0;
  }

  private static boolean isStrip(int leftMetres, int rightMetres, int lossMicrodecibels) {
    return (isFinite(leftMetres) || leftMetres == LEFT_INFINITY)
        && (isFinite(rightMetres) || rightMetres == RIGHT_INFINITY)
        && leftMetres <= rightMetres
        && lossMicrodecibels >= 0;
  }

  /** Whether an array is long enough, and none of three others. */
  private static boolean isApart(int[] array, int count, int[] first, int[] second, int[] third) {
    return array.length >= count && array != first && array != second && array != third;
  }

  private static boolean isFinite(int metres) {
    return Ranges.within(metres, -MAX_OFFSET_METRES, MAX_OFFSET_METRES);
  }
}
