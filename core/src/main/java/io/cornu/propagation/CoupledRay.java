package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/**
 * One ray through a drop in height. Its four modes' amplitudes obey da/dx = -i K(drop at x) a.
 *
 * <p>The quiet part K(0) is diagonal and is applied exactly, and only the rest is stepped by Runge
 * and Kutta's rule. A quiet ray takes the same steps, so that the tables' rounding cancels in the
 * ratio. Amplitudes are Q28, in pairs with the real part first.
 */
final class CoupledRay {
  static final int DEEPEST_METRES = 10000;

  private static final int DROP_STEP_METRES = 2000;
  private static final int MAX_STEP_METRES = 20000;
  private static final int SIZE = 2 * PathTable.MODES;
  private static final int ENTRIES = PathTable.MODES * PathTable.MODES;

  // The words of each mode in the table.
  private static final int MODE_WORDS = 6;
  private static final int TURNS_PER_KM_Q32 = 0;
  private static final int NANODECIBELS_PER_KM = 1;
  private static final int IN_Q28 = 2;
  private static final int OUT_Q30 = 4;

  final PathTable table;

  /** The last ray's g e^i&phi;, Q28. */
  long real;

  long imaginary;

  /** Whether its quiet field, and its disturbed one, lie in a null. */
  boolean quietNull;

  boolean disturbedNull;

  private final int[] amplitudes = new int[SIZE];
  private final int[] quiet = new int[SIZE];
  private final int[] trial = new int[SIZE];
  private final int[] slope = new int[SIZE];
  private final int[] sum = new int[SIZE];

  /** Each mode's exp(-i K(0) x) over one distance, Q30. */
  private final int[] passage = new int[SIZE];

  /** K(drop) - K(0) times the step, Q24. */
  private final int[] coupling = new int[2 * ENTRIES];

  CoupledRay(PathTable table) {
    this.table = table;
  }

  /** The most that {@link #cross} takes for a drop so long. No path passes a thousand steps. */
  static int bytecodes(long lengthMetres) {
    return 12000 * (int) Math.min(lengthMetres / MAX_STEP_METRES + 24, 1024);
  }

  /**
   * Follows a ray through a drop that is centred so far along the path. What lies beyond an end of
   * the path is left out.
   *
   * @param shape null for a slab
   * @param acrossQ30 the square of the ray's distance from a patch's centre, in radii
   */
  void cross(
      int alongMetres,
      int halfMetres,
      int depthMetres,
      PatchShape shape,
      int radiusMetres,
      long acrossQ30) {
    int length = table.path.lengthMetres();
    int from = (int) Math.min(Math.max((long) alongMetres - halfMetres, 0), length);
    int to = (int) Math.max(Math.min((long) alongMetres + halfMetres, length), from);
    int steps =
        Math.max((to - from) / MAX_STEP_METRES + 1, shape == null ? 1 : 8 + 4 * shape.reach());
    int stepKmQ16 = (int) (kilometresQ16(to - from) / steps) & ~1;
    for (int i = 0; i < SIZE; i++) {
      amplitudes[i] = word(i / 2, IN_Q28 + i % 2);
      quiet[i] = amplitudes[i];
    }
    pass(kilometresQ16(from));
    setPassage(stepKmQ16 / 2);
    for (int half = 0; half <= 2 * steps; half++) {
      long depth = depthMetres;
      if (shape != null) {
        long fromCentreQ15 =
            ((from - alongMetres + (long) (to - from) * half / (2L * steps)) << 15) / radiusMetres;
        depth = shape.depthQ30(acrossQ30 + fromCentreQ15 * fromCentreQ15) * depthMetres;
      } else {
        depth <<= 30;
      }
      setCoupling((int) ((depth / DROP_STEP_METRES) >> 14), stepKmQ16);
      if (half % 2 == 1) {
        crossMiddle();
      } else {
        crossJoint(half > 0, half < 2 * steps);
      }
    }
    pass(kilometresQ16(length - from) - (long) steps * stepKmQ16);
    receive();
  }

  /** Ends one step and starts the next, which both take the slope at this place. */
  private void crossJoint(boolean ends, boolean starts) {
    if (ends) {
      turn(trial);
      turn(sum);
      turn(quiet);
      setSlope();
      add(amplitudes, sum, 6);
    }
    if (starts) {
      System.arraycopy(amplitudes, 0, trial, 0, SIZE);
      setSlope();
      turn(slope);
      turn(amplitudes);
      turn(quiet);
      add(sum, amplitudes, 6);
      add(trial, amplitudes, 2);
    }
  }

  private void crossMiddle() {
    for (int divisor = 2; divisor > 0; divisor--) {
      setSlope();
      add(sum, sum, 3);
      add(trial, amplitudes, divisor);
    }
  }

  private void add(int[] into, int[] base, int slopeDivisor) {
    for (int i = 0; i < SIZE; i++) {
      into[i] = base[i] + slope[i] / slopeDivisor;
    }
  }

  /** -i times the coupling times the trial. */
  private void setSlope() {
    for (int row = 0; row < SIZE; row += 2) {
      long sumReal = 0;
      long sumImaginary = 0;
      for (int i = 0; i < SIZE; i += 2) {
        long kReal = coupling[PathTable.MODES * row + i];
        long kImaginary = coupling[PathTable.MODES * row + i + 1];
        sumReal += kReal * trial[i] - kImaginary * trial[i + 1];
        sumImaginary += kReal * trial[i + 1] + kImaginary * trial[i];
      }
      slope[row] = (int) (sumImaginary >> 24);
      slope[row + 1] = (int) (-sumReal >> 24);
    }
  }

  /** K is linear between the drops of the table, and its first drop is zero. */
  private void setCoupling(int dropsQ16, int stepKmQ16) {
    int below = Math.min(dropsQ16 >> 16, DEEPEST_METRES / DROP_STEP_METRES - 1);
    long highWeight = (long) (dropsQ16 - (below << 16)) * stepKmQ16;
    long lowWeight = below == 0 ? 0 : ((long) stepKmQ16 << 16) - highWeight;
    for (int i = 0; i < ENTRIES; i++) {
      int high = table.words[PathTable.COUPLINGS_AT + ENTRIES * below + i];
      int low = table.words[PathTable.COUPLINGS_AT + ENTRIES * (below - 1) + i];
      coupling[2 * i] = (int) (((short) low * lowWeight + (short) high * highWeight) >> 26);
      coupling[2 * i + 1] = (int) (((low >> 16) * lowWeight + (high >> 16) * highWeight) >> 26);
    }
  }

  /** Carries both rays through the quiet guide. */
  private void pass(long kmQ16) {
    setPassage(kmQ16);
    turn(amplitudes);
    turn(quiet);
  }

  private void setPassage(long kmQ16) {
    for (int mode = 0; mode < PathTable.MODES; mode++) {
      int angle = -(int) ((word(mode, TURNS_PER_KM_Q32) * kmQ16) >> 16);
      long gain =
          Decibels.gainQ30(
              (int)
                  Math.min(
                      ((word(mode, NANODECIBELS_PER_KM) * kmQ16) >> 16) / 1000, Integer.MAX_VALUE));
      passage[2 * mode] = (int) ((gain * Angles.cosQ30(angle)) >> 30);
      passage[2 * mode + 1] = (int) ((gain * Angles.sinQ30(angle)) >> 30);
    }
  }

  private void turn(int[] modes) {
    for (int i = 0; i < SIZE; i += 2) {
      long x = modes[i];
      long y = modes[i + 1];
      modes[i] = (int) ((x * passage[i] - y * passage[i + 1]) >> 30);
      modes[i + 1] = (int) ((x * passage[i + 1] + y * passage[i]) >> 30);
    }
  }

  /** The disturbed field over the quiet one. */
  private void receive() {
    quietNull = sumField(quiet);
    long quietReal = real;
    long quietImaginary = imaginary;
    disturbedNull = sumField(amplitudes);
    // The quiet field is brought to 2^20 or more. That keeps r to 1e-6, and leaves it room up to
    // 2^9.
    int up =
        Q60.headroom(
            Math.abs(quietReal)
                | Math.abs(quietImaginary)
                | (Math.abs(real) | Math.abs(imaginary)) >> 9
                | 1);
    quietReal = quietReal << up >> 40;
    quietImaginary = quietImaginary << up >> 40;
    long fieldReal = real << (up - 9) >> 31;
    long fieldImaginary = imaginary << (up - 9) >> 31;
    long power = Math.max((quietReal * quietReal + quietImaginary * quietImaginary) >> 18, 1 << 12);
    real = ((fieldReal * quietReal + fieldImaginary * quietImaginary) << 10) / power;
    imaginary = ((fieldImaginary * quietReal - fieldReal * quietImaginary) << 10) / power;
  }

  /** Sums out times amplitude over the modes, and returns whether they nearly cancel. */
  private boolean sumField(int[] modes) {
    real = 0;
    imaginary = 0;
    long sizes = 0;
    for (int i = 0; i < SIZE; i += 2) {
      long outReal = word(i / 2, OUT_Q30);
      long outImaginary = word(i / 2, OUT_Q30 + 1);
      long x = (outReal * modes[i] - outImaginary * modes[i + 1]) >> 32;
      long y = (outReal * modes[i + 1] + outImaginary * modes[i]) >> 32;
      real += x;
      imaginary += y;
      sizes += Q60.sqrt(x * x + y * y) >> 30;
    }
    return PathTable.isNull(real, imaginary, sizes);
  }

  private int word(int mode, int part) {
    return table.words[PathTable.MODES_AT + MODE_WORDS * mode + part];
  }

  private static long kilometresQ16(int metres) {
    return ((long) metres << 16) / 1000;
  }
}
