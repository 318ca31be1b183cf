package io.cornu.fixed;

/**
 * Sine, cosine and arctangent of binary angles, from a quarter sine and an octant arctangent.
 *
 * <p>Signs are applied by complement. That is one unit short of negation, 1e-9, and needs no
 * branch, which would be mispredicted half the time.
 */
public final class Angles {
  static final int QUARTER_TURN = 1 << 30;
  private static final long MICRODEGREES_PER_TURN = 360000000L;
  private static final long TURNS_PER_MICRODEGREE_Q60 = 3202559735L;

  private Angles() {}

  /** The sine, within 3.7e-6. */
  public static long sinQ30(int angle) {
    return Interpolation.linear(Tables.SINE, Tables.SINE_SHIFT, (angle << 2) ^ (angle << 1 >> 31))
        ^ (angle >> 31);
  }

  /** The cosine, within 3.7e-6; exactly 1 at zero. */
  public static long cosQ30(int angle) {
    return Interpolation.mirrored(Tables.SINE, Tables.SINE_SHIFT, (angle << 2) ^ (angle << 1 >> 31))
        ^ ((angle + QUARTER_TURN) >> 31);
  }

  /**
   * The binary angle of the vector (x, y), within 3e-6 radians once it is 2<sup>26</sup> long.
   * Scale a shorter one up first: each component may be off by one. The zero vector gives 0.
   */
  public static int atan2(int y, int x) {
    int left = x >> 31;
    int down = y >> 31;
    int excess = (x ^ left) - (y ^ down);
    int steep = excess >> 31;
    // The smaller magnitude over the larger, which the added one keeps below 1.
    int ratioQ32 =
        (int)
            (((long) ((y ^ down) + (excess & steep)) << 32)
                / (((x ^ left) - (excess & steep)) + 1L));
    // Each complement mirrors the angle within a quarter, a half or a whole turn.
    return (int) Interpolation.linear(Tables.ARCTANGENT, Tables.ARCTANGENT_SHIFT, ratioQ32)
        ^ (steep >>> 2)
        ^ (left >>> 1)
        ^ down;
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
