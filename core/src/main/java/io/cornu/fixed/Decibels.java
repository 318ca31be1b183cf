package io.cornu.fixed;

/** Decibels to and from ratios, from one octave each of log2 and of its inverse. */
public final class Decibels {
  private static final long MICRODECIBELS_PER_OCTAVE_Q4 = 48164799L;
  private static final int MICRODECIBELS_IN_60_OCTAVES = 180617997;
  private static final long OCTAVES_PER_MICRODECIBEL_Q54 = 2992126826L;

  private Decibels() {}

  /**
   * Ten times the logarithm of a power ratio, in microdecibels, within 27. A ratio of 1 gives
   * exactly 0. Zero and less count as the smallest positive ratio, about -180.6 dB.
   */
  public static int ofPowerQ60(long power) {
    int octaves = 2;
    if (power < 1L << 55) {
      if (power < 1L << 31) {
        power = power > 0 ? power << 32 : 1L << 32;
        octaves -= 32;
      }
      if (power < 1L << 47) {
        power <<= 16;
        octaves -= 16;
      }
      if (power < 1L << 55) {
        power <<= 8;
        octaves -= 8;
      }
    }
    int zeros = Tables.LEADING_ZEROS[(int) (power >>> 55)];
    int mantissaQ32 = (int) (power << zeros >> 30);
    long log2Q30 =
        ((long) (octaves - zeros) << 30)
            + Interpolation.at(Tables.LOG2[mantissaQ32 >>> Tables.LOG2_SHIFT], mantissaQ32);
    return (int) ((log2Q30 * MICRODECIBELS_PER_OCTAVE_Q4 + (1L << 33)) >> 34);
  }

  /**
   * Ten times the logarithm of i&sup2; + q&sup2;, in microdecibels, within 30. The zero vector
   * counts as one of length 1, which gives 0.
   */
  public static int ofVector(int i, int q) {
    long power = (long) i * i + (long) q * q;
    // Only two least values overflow, and one less is as near. Q60 has shifted out 60 octaves.
    return ofPowerQ60(power > 0 ? power : power == 0 ? 1 : Long.MAX_VALUE)
        + MICRODECIBELS_IN_60_OCTAVES;
  }

  /**
   * The amplitude ratio after a loss, 10<sup>-loss/20</sup>, within 2.9e-6. No loss gives exactly
   * 1, and a negative loss counts as none.
   */
  public static long gainQ30(int lossMicrodecibels) {
    if (lossMicrodecibels <= 0) {
      return 1L << 30;
    }
    long octavesQ32 = (lossMicrodecibels * OCTAVES_PER_MICRODECIBEL_Q54) >> 22;
    int halvings = (int) (octavesQ32 >> 32);
    if (halvings > 30) {
      return 0;
    }
    int fractionQ32 = (int) octavesQ32;
    return Interpolation.at(Tables.EXP2[fractionQ32 >>> Tables.EXP2_SHIFT], fractionQ32)
        >> halvings;
  }
}
