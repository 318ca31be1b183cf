package io.cornu.propagation;

/**
 * A change of height over the whole path, as in a solar flare. Nothing diffracts, so the signal
 * takes the ray's phase. Heights are 40 to 120 km, and a drop or rise is at most half the height.
 */
public final class HeightChange {
  /** What {@link #dropMetres} and {@link #phaseMicrodegrees} return when they have no answer. */
  public static final int NONE = Integer.MIN_VALUE;

  private static final long MICRODEGREES_PER_TURN = 360000000L;

  /** For {@link Startup} alone. */
  HeightChange() {}

  /**
   * The effect of lowering the whole ionosphere, with the phase wrapped to &plusmn;180 degrees.
   *
   * @return the result's {@link Validity}
   */
  public static int predict(Path path, int heightMetres, int dropMetres, Perturbation result) {
    if (!Waveguide.accepts(heightMetres, dropMetres)) {
      return result.set(0, 0, Validity.OUT_OF_RANGE);
    }
    long phase = unwrapped(path, heightMetres, dropMetres) % MICRODEGREES_PER_TURN;
    phase -= phase / (MICRODEGREES_PER_TURN / 2) * MICRODEGREES_PER_TURN;
    return result.set(0, (int) phase, path.nearAntipode ? Validity.NEAR_ANTIPODE : Validity.OK);
  }

  /**
   * The phase advance with its whole turns, within 0.001 degrees; {@link #NONE} if an argument is
   * out of range or the phase exceeds an {@code int}, at 2,147 degrees.
   */
  public static int phaseMicrodegrees(Path path, int heightMetres, int dropMetres) {
    if (!Waveguide.accepts(heightMetres, dropMetres)) {
      return NONE;
    }
    long phase = unwrapped(path, heightMetres, dropMetres);
    return phase == (int) phase ? (int) phase : NONE;
  }

  /**
   * The drop that advances the phase by so much, within 1 m, in at most 17 halvings. A negative
   * drop is a rise.
   *
   * @param phaseMicrodegrees the change with its whole turns
   * @return the drop, or {@link #NONE} if the height is out of range or no drop within range fits
   */
  public static int dropMetres(Path path, int heightMetres, int phaseMicrodegrees) {
    int high = heightMetres / 2;
    int low = -high;
    if (!Waveguide.accepts(heightMetres, 0)
        || phaseMicrodegrees < unwrapped(path, heightMetres, low)
        || phaseMicrodegrees > unwrapped(path, heightMetres, high)) {
      return NONE;
    }
    while (low < high) {
      int middle = (low + high) >> 1;
      if (unwrapped(path, heightMetres, middle) < phaseMicrodegrees) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static long unwrapped(Path path, int heightMetres, int dropMetres) {
    int length = path.lengthMetres();
    return Waveguide.toMicrodegrees(
        Waveguide.modeTurnsQ28(path, length, heightMetres - dropMetres)
            - Waveguide.modeTurnsQ28(path, length, heightMetres)
            + Waveguide.curvatureTurnsQ28(path, length, dropMetres));
  }
}
