package io.cornu.fixed;

/** Linear interpolation: the one way the core reads a table. */
public final class Interpolation {
  private Interpolation() {}

  /**
   * The value between two neighbouring entries, rounded down.
   *
   * @param table 2<sup>32 - shift</sup> + 1 entries, with neighbours less than 2<sup>31</sup> apart
   * @param shift how many low bits of the position lie between one knot and the next, 1 to 31
   * @param positionQ32 where to read: an unsigned fraction of the whole table, so that no position
   *     is out of bounds and a JIT can drop the checks
   */
  public static long linear(int[] table, int shift, int positionQ32) {
    int index = positionQ32 >>> shift;
    long low = table[index];
    return low + (((table[index + 1] - low) * (positionQ32 - (index << shift))) >> shift);
  }

  /** The same from the table's far end. A JIT shares the index and weight with {@link #linear}. */
  static long mirrored(int[] table, int shift, int positionQ32) {
    int passed = positionQ32 >>> shift;
    int index = table.length - 1 - passed;
    long low = table[index];
    return low + (((table[index - 1] - low) * (positionQ32 - (passed << shift))) >> shift);
  }
}
