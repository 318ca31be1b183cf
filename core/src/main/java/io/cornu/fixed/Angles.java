package io.cornu.fixed;

/** Sine, cosine and arctangent of binary angles, from a quarter sine and an octant arctangent. */
public final class Angles {
  private static final int QUARTER_TURN = 1 << 30;
  private static final int HALF_TURN = 1 << 31;
  private static final long MICRODEGREES_PER_TURN = 360000000L;
  private static final long TURNS_PER_MICRODEGREE_Q60 = 3202559735L;

  private Angles() {}

  /** The sine, within 3.7e-6; exact at every quarter turn. */
  public static int sinQ30(int angle) {
    int sign = angle >> 31;
    int position = Math.abs(angle << 1) >>> 1;
    return (Interpolation.linear(Tables.SINE, Tables.SINE_SHIFT, position) ^ sign) - sign;
  }

  /** The cosine, within 3.7e-6; exact at every quarter turn. */
  public static int cosQ30(int angle) {
    int sign = (angle + QUARTER_TURN) >> 31;
    int position = QUARTER_TURN - (Math.abs(angle << 1) >>> 1);
    return (Interpolation.linear(Tables.SINE, Tables.SINE_SHIFT, position) ^ sign) - sign;
  }

  /** The binary angle of the vector (x, y), within 2.5e-6 radians; 0 for the zero vector. */
  public static int atan2(int y, int x) {
    // Negated magnitudes, because that of Integer.MIN_VALUE has no positive form.
    int minusX = -Math.abs(x);
    int minusY = -Math.abs(y);
    int ratioQ30 =
        (int) (((long) Math.max(minusX, minusY) << 30) / Math.min(Math.min(minusX, minusY), -1));
    int angle = Interpolation.linear(Tables.ARCTANGENT, Tables.ARCTANGENT_SHIFT, ratioQ30);
    // Unfold the octant with masks: a branch here would be mispredicted half the time.
    int steep = (int) (((long) minusY - minusX) >> 63);
    angle = (angle ^ steep) - steep + (steep & QUARTER_TURN);
    int mirrored = (x ^ y) >> 31;
    return (angle ^ mirrored) - mirrored + (x & HALF_TURN);
  }

  /** The binary angle of any number of microdegrees, within 0.2 microdegrees. */
  public static int fromMicrodegrees(int microdegrees) {
    return (int) ((microdegrees * TURNS_PER_MICRODEGREE_Q60 + (1L << 27)) >> 28);
  }

  /** The nearest microdegree, from -180 to 180 degrees; an exact half turn is positive. */
  public static int toMicrodegrees(int angle) {
    long unwrapped = (long) (angle - 1) + 1;
    return (int) ((unwrapped * MICRODEGREES_PER_TURN + (1L << 31)) >> 32);
  }
}
