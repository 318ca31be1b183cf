package io.cornu.fixed;

/** Decibels to and from ratios, from one octave each of log2 and of its inverse. */
public final class Decibels {
  private static final long MICRODECIBELS_PER_OCTAVE_Q4 = 48164799L;
  private static final long OCTAVES_PER_MICRODECIBEL_Q54 = 2992126826L;

  /** For each byte, so that the usual eight octaves need no branch. CLDC cannot count them. */
  private static final byte[] LEADING_ZEROS = leadingZeros();

  private Decibels() {}

  /**
   * Ten times the logarithm of a power ratio, in microdecibels, within 27. A ratio of 1 gives
   * exactly 0. Zero and less count as the smallest positive ratio, about -180.6 dB.
   */
  public static int ofPowerQ60(long power) {
    int octaves = 2;
    if (power < 1L << 55) {
      power = Math.max(power, 1);
      int coarse = power < 1L << 31 ? 32 : 0;
      coarse += power << coarse < 1L << 47 ? 16 : 0;
      coarse += power << coarse < 1L << 55 ? 8 : 0;
      power <<= coarse;
      octaves -= coarse;
    }
    int zeros = LEADING_ZEROS[(int) (power >>> 55) & 0xFF];
    int mantissaQ32 = (int) (power << zeros >> 30);
    long log2Q30 =
        ((long) (octaves - zeros) << 30)
            + Interpolation.linear(Tables.LOG2, Tables.LOG2_SHIFT, mantissaQ32);
    return (int) ((log2Q30 * MICRODECIBELS_PER_OCTAVE_Q4 + (1L << 33)) >> 34);
  }

  /**
   * The amplitude ratio after a loss, 10<sup>-loss/20</sup>, within 2.9e-6. No loss gives exactly
   * 1, and a negative loss counts as none.
   */
  public static long gainQ30(int lossMicrodecibels) {
    long octavesQ32 = (Math.max(lossMicrodecibels, 0) * OCTAVES_PER_MICRODECIBEL_Q54) >> 22;
    return Interpolation.linear(Tables.EXP2, Tables.EXP2_SHIFT, (int) octavesQ32)
        >> Math.min((int) (octavesQ32 >> 32), 31);
  }

  private static byte[] leadingZeros() {
    byte[] zeros = new byte[256];
    for (int value = 127; value > 0; value--) {
      zeros[value] = (byte) (zeros[2 * value] + 1);
    }
    return zeros;
  }
}
