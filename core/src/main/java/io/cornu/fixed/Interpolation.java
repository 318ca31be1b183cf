package io.cornu.fixed;

/** Linear interpolation: the one way the core reads a table. */
public final class Interpolation {
  private Interpolation() {}

  /**
   * The value between two neighbouring entries, rounded down.
   *
   * @param table entries whose neighbours differ by less than 2<sup>31</sup>; it must hold the
   *     entry after {@code position >>> shift}
   * @param shift how many low bits of the position lie between one knot and the next, 0 to 30
   * @param position where to read, not negative
   */
  public static int linear(int[] table, int shift, int position) {
    int index = position >>> shift;
    int low = table[index];
    return low + (int) (((long) (table[index + 1] - low) * (position & ~(-1 << shift))) >> shift);
  }
}
