package io.cornu.fixed;

/** A power-on check of the tables in memory and of the VM's arithmetic. It allocates nothing. */
public final class SelfTest {
  /** Everything checked is right. */
  public static final int PASSED = 0;

  /** The tables in memory do not have the checksum they were built with. */
  public static final int TABLES_CORRUPT = 1;

  /** A sine, cosine or arctangent is wrong. */
  public static final int ANGLES_WRONG = 2;

  /** A conversion to or from decibels is wrong. */
  public static final int DECIBELS_WRONG = 3;

  /** A Fresnel integral is wrong. */
  public static final int FRESNEL_WRONG = 4;

  /**
   * One part in 1,024: room for the smallest tables, while broken arithmetic misses by far more.
   */
  private static final int TOLERANCE_SHIFT = 10;

  private SelfTest() {}

  /** Runs the checks and returns {@link #PASSED} or the first fault found. */
  public static int run() {
    return Tables.intact() ? knownAnswers() : TABLES_CORRUPT;
  }

  /** The expected values are the exact functions' own, not this library's. */
  static int knownAnswers() {
    int angle = Angles.fromMicrodegrees(-120000000);
    if (!near(Angles.sinQ30(angle), -929887697)
        || !near(Angles.cosQ30(angle), -536870912)
        || !near(Angles.toMicrodegrees(Angles.atan2(-3 << 28, -4 << 28)), -143130102)) {
      return ANGLES_WRONG;
    }
    if (!near(Decibels.ofPowerQ60((1L << 60) / 1000), -30000000)
        || !near(Decibels.gainQ30(20000000), 107374182)) {
      return DECIBELS_WRONG;
    }
    long atMinusOneAndAHalf = Fresnel.integrals(-3L << 30);
    if (!near(Fresnel.cosineQ30(atMinusOneAndAHalf), -478095547)
        || !near(Fresnel.sineQ30(atMinusOneAndAHalf), -748940248)) {
      return FRESNEL_WRONG;
    }
    return PASSED;
  }

  private static boolean near(long found, int exact) {
    return Math.abs(found - exact) <= Math.abs(exact) >> TOLERANCE_SHIFT;
  }
}
