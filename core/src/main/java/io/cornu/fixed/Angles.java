package io.cornu.fixed;

/** Sine, cosine and arctangent of binary angles, from a quarter sine and an octant arctangent. */
public final class Angles {
  private static final long MICRODEGREES_PER_TURN = 360000000L;
  private static final long TURNS_PER_MICRODEGREE_Q60 = 3202559735L;

  private Angles() {}

  /** The sine, within 3.7e-6. */
  public static long sinQ30(int angle) {
    return Interpolation.linear(Tables.SINE, Tables.SINE_SHIFT, Folds.intoQuarter(angle))
        ^ Folds.signOfSine(angle);
  }

  /** The cosine, within 3.7e-6; exactly 1 at zero. */
  public static long cosQ30(int angle) {
    return Interpolation.mirrored(Tables.SINE, Tables.SINE_SHIFT, Folds.intoQuarter(angle))
        ^ Folds.signOfCosine(angle);
  }

  /**
   * The binary angle of the vector (x, y), within 3e-6 radians once it is 2<sup>26</sup> long.
   * Scale a shorter one up first: each component may be off by one. The zero vector gives 0.
   */
  public static int atan2(int y, int x) {
    // Fold into the first octant, with masks as in Folds.
    int left = x >> 31;
    int down = y >> 31;
    int excess = (x ^ left) - (y ^ down);
    int steep = excess >> 31;
    // The added one keeps the tangent below 1.
    long larger = ((x ^ left) - (excess & steep)) + 1L;
    int tangentQ32 = (int) (((long) ((y ^ down) + (excess & steep)) << 32) / larger);
    int inOctant =
        (int) Interpolation.linear(Tables.ARCTANGENT, Tables.ARCTANGENT_SHIFT, tangentQ32);
    // Unfold: mirror in the diagonal, then in the y axis, then in the x axis.
    return inOctant ^ (steep >>> 2) ^ (left >>> 1) ^ down;
  }

  /** The binary angle of any number of microdegrees, within 0.2 microdegrees. */
  public static int fromMicrodegrees(int microdegrees) {
    return (int) ((microdegrees * TURNS_PER_MICRODEGREE_Q60) >> 28);
  }

  /** The nearest microdegree, from -180 to 180 degrees. */
  public static int toMicrodegrees(int angle) {
    return (int) ((angle * MICRODEGREES_PER_TURN + (1L << 31)) >> 32);
  }
}
