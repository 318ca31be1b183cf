package io.cornu.propagation;

import io.cornu.fixed.Angles;

/** What a patch does to each ray that crosses it, by one model or another. */
abstract class Rays {
  final PatchShape shape;

  /** The central ray's advance, with its whole turns. */
  int centralMicrodegrees;

  /** The {@link Validity} of the model itself. */
  int validity;

  /** Whether vector files list this setting's results, whose bits must then never change. */
  boolean isInVectorFiles;

  /**
   * For a search's budget: the most bytecodes that the present setting took, and that each ray
   * takes with its share of a sum.
   */
  int settingBytecodes;

  int rayBytecodes;

  /** What a search may take beyond the budget of one by the paper's model. */
  long extraSearchBytecodes;

  /** How many radii out the present setting matters. */
  int reach;

  /** Each traced value is too small by this many halvings, so that sums of large ones fit. */
  int scaleShift;

  /** The last {@link #trace}, Q30. */
  long real;

  long imaginary;

  Rays(PatchShape shape) {
    this.shape = shape;
    reach = shape.reach();
  }

  /** Returns false if the model does not cover this patch. */
  abstract boolean setDepth(
      Path path, int radiusMetres, int heightMetres, int depthMetres, int lossMicrodecibels);

  /** The same for a model that knows the path and the height. */
  boolean setDepth(int depthMetres) {
    return false;
  }

  /** The same for a model that needs no depth. */
  boolean setRayPhase(int rayPhaseMicrodegrees, int lossMicrodecibels) {
    return false;
  }

  /** Whether a screen on this path can take the rays. */
  boolean suits(Path path) {
    return true;
  }

  int radiusAlongMetres(int radiusMetres) {
    return radiusMetres;
  }

  // The depths that a search covers.
  abstract int deepestMetres(int heightMetres);

  int highestRiseMetres() {
    return 0;
  }

  /**
   * How many cubics follow r from no depth to the present one: one for each 45 degrees of the ray.
   */
  int depthBands() {
    return Math.max(1 + Math.abs(centralMicrodegrees) / 45000000, 2);
  }

  /** Puts the patch so far along the path, and returns whether that changed its rays. */
  abstract boolean moveTo(int alongMetres);

  /** How far the rays' transmission turns from rim to centre, in radians and nepers, rounded up. */
  abstract int strength();

  /** What {@link #trace} needs of u alone, and so may be kept from one setting to the next. */
  int factorQ30(long uQ30) {
    return shape.chordQ30(uQ30);
  }

  /**
   * The integrand of eq. 11's limit, (g e^i&phi; - 1) e^(-i&pi;v^2/2), at u radii from the centre.
   *
   * @param factorQ30 {@link #factorQ30} of u
   */
  abstract void trace(long uQ30, int factorQ30, long vQ31);

  /** Sets the traced value to a Q28 change times e^(-i&pi;v^2/2). */
  final void turn(long changeReal, long changeImaginary, long vQ31) {
    int delay = -(int) ((vQ31 * vQ31) >>> 32);
    long cos = Angles.cosQ30(delay);
    long sin = Angles.sinQ30(delay);
    real = (changeReal * cos - changeImaginary * sin) >> 28;
    imaginary = (changeReal * sin + changeImaginary * cos) >> 28;
  }
}
