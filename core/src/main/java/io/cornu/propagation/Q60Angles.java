package io.cornu.propagation;

import io.cornu.fixed.Angles;

/** Trigonometry in Q60 turns, good to 1e-10 radians, where the tables' 4e-6 would miss by 25 m. */
final class Q60Angles {
  private static final long QUARTER_TURN = Q60.ONE / 4;
  private static final long TURNS_PER_MICRODEGREE_Q90 = 3438722331348278541L;
  private static final long TURNS_PER_RADIAN = 183493156455125076L;

  private Q60Angles() {}

  static long fromMicrodegrees(int microdegrees) {
    return Q60.multiply((long) microdegrees << 30, TURNS_PER_MICRODEGREE_Q90);
  }

  static long sin(long turns) {
    long angle = turns << 4 >> 4;
    if (Math.abs(angle) > QUARTER_TURN) {
      angle = (angle > 0 ? 2 * QUARTER_TURN : -2 * QUARTER_TURN) - angle;
    }
    long quarters = angle << 2;
    long square = Q60.multiply(quarters, quarters);
    // Taylor's series: the coefficients are (pi/2)^n / n! for n = 17, 15 and so on down to 1.
    long sum = 771077950L - Q60.multiply(6994701L, square);
    sum = 65626285697L - Q60.multiply(sum, square);
    sum = 4149183757585L - Q60.multiply(sum, square);
    sum = 184976092165948L - Q60.multiply(sum, square);
    sum = 5397695021890950L - Q60.multiply(sum, square);
    sum = 91879342557802013L - Q60.multiply(sum, square);
    sum = 744745899218905439L - Q60.multiply(sum, square);
    sum = 1811004864519280711L - Q60.multiply(sum, square);
    return Q60.multiply(sum, quarters);
  }

  static long cos(long turns) {
    return sin(turns + QUARTER_TURN);
  }

  /** The table's answer, corrected by the small angle left when the vector is turned back by it. */
  static long atan2(long y, long x) {
    long size = Math.abs(x) | Math.abs(y);
    if (size == 0) {
      return 0;
    }
    int shift = Q60.headroom(size);
    x <<= shift;
    y <<= shift;
    long rough = (long) Angles.atan2((int) (y >> 31), (int) (x >> 31)) << 28;
    long sin = sin(rough);
    long cos = cos(rough);
    long across = Q60.multiply(y, cos) - Q60.multiply(x, sin);
    long length = Q60.multiply(x, cos) + Q60.multiply(y, sin);
    long radians = ((across << 8) / Math.max(length >> 30, 1)) << 22;
    return rough + Q60.multiply(radians, TURNS_PER_RADIAN);
  }
}
