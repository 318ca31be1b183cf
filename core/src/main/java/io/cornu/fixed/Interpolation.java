package io.cornu.fixed;

/**
 * Linear interpolation in the function tables. {@link #linear} defines the result. The core gets
 * the same bits from a line for each entry, which it prepares at start-up.
 */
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

  /**
   * The line from one entry to the next, which gives the bits of {@link #linear} with one read and
   * one product. Its high half is its value at position 0, and its low half its rise over the whole
   * table. Only a damaged table's rise does not fit an {@code int}. That gets the steepest fall,
   * because wrapping round could hide the damage.
   */
  static long line(int entry, int nextEntry, int shift, int index) {
    int slope = (nextEntry - entry) << (32 - shift);
    if (entry + (slope >> (32 - shift)) != nextEntry) {
      slope = Integer.MIN_VALUE;
    }
    return ((long) entry << 32) - slope * ((index << shift) - 1L);
  }

  /** A line's value at a position. Its low half has already added the slope once. */
  static long at(long line, int positionQ32) {
    return (line + (int) line * (positionQ32 - 1L)) >> 32;
  }

  /**
   * Its value one unit further on. After the complement of a position, that is its mirror image.
   */
  static long after(long line, int positionQ32) {
    return (line + (int) line * (long) positionQ32) >> 32;
  }
}
