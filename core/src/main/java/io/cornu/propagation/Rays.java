package io.cornu.propagation;

/** What a patch does to each ray that crosses it, by one model or another. */
abstract class Rays {
  final PatchShape shape;

  /** The central ray's advance, with its whole turns. */
  int centralMicrodegrees;

  /** The {@link Validity} of the model itself. */
  int validity;

  /** Whether vector files list this setting's results, whose bits must then never change. */
  boolean isListed;

  /**
   * For a search's budget, the most bytecodes that the present setting took, that each ray takes
   * with its share of a sum, and that following the rays through a path table takes.
   */
  int settingBytecodes;

  int rayBytecodes;
  int followingBytecodes;

  /** The last {@link #trace}, Q30. */
  long real;

  long imaginary;

  Rays(PatchShape shape) {
    this.shape = shape;
  }

  /** Returns false if the model does not cover this patch. */
  abstract boolean setDepth(
      Path path, int radiusMetres, int heightMetres, int depthMetres, int lossMicrodecibels);

  /** Returns false if the model does not cover this patch. */
  abstract boolean setRayPhase(int rayPhaseMicrodegrees, int lossMicrodecibels);

  abstract int deepestMetres(int heightMetres);

  /** Puts the patch so far along the path, and returns whether that changed its rays. */
  abstract boolean moveTo(int alongMetres);

  /** How far the rays' transmission turns from rim to centre, in radians and nepers, rounded up. */
  abstract int strength();

  /**
   * The integrand of eq. 11's limit, (g e^i&phi; - 1) e^(-i&pi;v^2/2), at u radii from the centre.
   *
   * @param chordQ30 {@link PatchShape#chordQ30} of u
   */
  abstract void trace(long uQ30, int chordQ30, long vQ31);
}
