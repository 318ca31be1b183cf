package io.cornu.fixed;

/** Sine, cosine and arctangent of binary angles, from a quarter sine and an octant arctangent. */
public final class Angles {
  private static final long MICRODEGREES_PER_TURN = 360000000L;
  private static final long TURNS_PER_MICRODEGREE_Q60 = 3202559735L;

  private Angles() {}

  /** The sine, within 3.7e-6. */
  public static long sinQ30(int angle) {
    return Symmetries.sineQ30(Symmetries.intoQuarter(angle)) ^ (angle >> 31);
  }

  /** The cosine, within 3.7e-6; exactly 1 at zero. */
  public static long cosQ30(int angle) {
    int ahead = angle + Symmetries.QUARTER_TURN;
    return Symmetries.cosineQ30(Symmetries.intoQuarter(ahead)) ^ (ahead >> 31);
  }

  /**
   * The binary angle of the vector (x, y), within 3e-6 radians once it is 2<sup>26</sup> long. Each
   * component may be off by one, so give a shorter one to {@link #microdegreesOfVector}. The zero
   * vector gives 0.
   */
  public static int atan2(int y, int x) {
    // Mirror into the first octant by complements, as in Symmetries. Most ratios lie there already.
    int mirrors = y >> 31;
    y ^= mirrors;
    if (y > x) {
      mirrors ^= x >> 31 >>> 1;
      x ^= x >> 31;
      if (y > x) {
        mirrors ^= Symmetries.QUARTER_TURN - 1;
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

  /**
   * The direction of a vector of any length, as a receiver gives it, within 200 microdegrees: from
   * -180 to 180 degrees, with q at +90. The zero vector gives 0.
   */
  public static int microdegreesOfVector(int i, int q) {
    int sizes = (i ^ (i >> 31)) | (q ^ (q >> 31));
    int shift = 0;
    for (int step = 16; step > 0; step >>= 1) {
      if (sizes << shift >>> (31 - step) == 0) {
        shift += step;
      }
    }
    return toMicrodegrees(atan2(q << shift, i << shift));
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
