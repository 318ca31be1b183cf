package io.cornu.fixed;

/** Sine, cosine and arctangent of binary angles, from a quarter sine and an octant arctangent. */
public final class Angles {
  private static final long MICRODEGREES_PER_TURN = 360000000L;
  private static final long TURNS_PER_MICRODEGREE_Q60 = 3202559735L;

  private Angles() {}

  /** The sine, within 3.7e-6. */
  public static long sinQ30(int angle) {
    return Folds.sineQ30(Folds.intoQuarter(angle)) ^ (angle >> 31);
  }

  /** The cosine, within 3.7e-6; exactly 1 at zero. */
  public static long cosQ30(int angle) {
    int ahead = angle + Folds.QUARTER_TURN;
    return Folds.cosineQ30(Folds.intoQuarter(ahead)) ^ (ahead >> 31);
  }

  /**
   * The binary angle of the vector (x, y), within 3e-6 radians once it is 2<sup>26</sup> long.
   * Scale a shorter one up first: each component may be off by one. The zero vector gives 0.
   */
  public static int atan2(int y, int x) {
    // Mirror into the first octant by complements, as in Folds. Most ratios lie there already.
    int mirrors = y >> 31;
    y ^= mirrors;
    if (y > x) {
      mirrors ^= x >> 31 >>> 1;
      x ^= x >> 31;
      if (y > x) {
        mirrors ^= Folds.QUARTER_TURN - 1;
        int larger = y;
        y = x;
        x = larger;
      }
    }

    // The added one keeps the tangent below 1.
    int tangentQ32 = (int) (((long) y << 32) / (x + 1L));
    return (int)
            Interpolation.at(Tables.ARCTANGENT[tangentQ32 >>> Tables.ARCTANGENT_SHIFT], tangentQ32)
        ^ mirrors;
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
