package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/** The change in the received signal. The caller owns it, and each prediction overwrites it. */
public final class Perturbation {
  /** |r| = 0.05. */
  private static final int DEEP_NULL_MICRODECIBELS = -26020600;

  private static final int MICRODECIBELS_PER_DOUBLING = 6020600;
  private static final long MICRODEGREES_PER_TURN = 360000000L;

  int amplitudeMicrodecibels;
  int phaseMicrodegrees;
  int validity;

  // The last strip's ray, which a map or a search asks for again and again.
  int rayMicrodegrees;
  int rayMicrodecibels;
  long ray = Strip.PLAIN_RAY;

  /** No change: 0 dB, 0 degrees, {@link Validity#OK}. */
  public Perturbation() {}

  /** 20 log10 |r|. */
  public int amplitudeMicrodecibels() {
    return amplitudeMicrodecibels;
  }

  /** The argument of r, from -180 to 180 degrees. An advance is positive. */
  public int phaseMicrodegrees() {
    return phaseMicrodegrees;
  }

  /** A {@link Validity} code. */
  public int validity() {
    return validity;
  }

  /**
   * Whether an observed change lies within both tolerances of this one, bounds included. Phases are
   * compared round the circle. Nothing matches a result that is {@link Validity#OUT_OF_RANGE}.
   */
  public boolean matches(
      int observedMicrodecibels,
      int observedMicrodegrees,
      int toleranceMicrodecibels,
      int toleranceMicrodegrees) {
    long apart = Math.abs((long) observedMicrodegrees - phaseMicrodegrees) % MICRODEGREES_PER_TURN;
    return validity != Validity.OUT_OF_RANGE
        && Math.abs((long) observedMicrodecibels - amplitudeMicrodecibels) <= toleranceMicrodecibels
        && Math.min(apart, MICRODEGREES_PER_TURN - apart) <= toleranceMicrodegrees;
  }

  /** {@link Strip#ray}, computed only if it is not the last one. */
  long ray(int microdegrees, int lossMicrodecibels) {
    if (microdegrees != rayMicrodegrees || lossMicrodecibels != rayMicrodecibels) {
      rayMicrodegrees = microdegrees;
      rayMicrodecibels = lossMicrodecibels;
      ray = Strip.ray(microdegrees, lossMicrodecibels);
    }
    return ray;
  }

  int set(int microdecibels, int microdegrees, int code) {
    amplitudeMicrodecibels = microdecibels;
    phaseMicrodegrees = microdegrees;
    validity = code;
    return code;
  }

  /** Sets the result from r in Q30. One strip cannot take |r| past 2, so it needs no more. */
  int setRatio(long real, long imaginary, int code) {
    amplitudeMicrodecibels = Decibels.ofPowerQ60(real * real + imaginary * imaginary);
    phaseMicrodegrees = Angles.toMicrodegrees(Angles.atan2((int) imaginary, (int) real));
    if (amplitudeMicrodecibels < DEEP_NULL_MICRODECIBELS && code == Validity.OK) {
      code = Validity.DEEP_NULL;
    }
    validity = code;
    return code;
  }

  /** The same for any r: a patch or a profile can focus the wave. */
  int setLargeRatio(long real, long imaginary, int code) {
    int halvings = 0;
    while ((Math.abs(real) | Math.abs(imaginary)) >> halvings > Integer.MAX_VALUE) {
      halvings++;
    }
    setRatio(real >> halvings, imaginary >> halvings, code);
    amplitudeMicrodecibels += halvings * MICRODECIBELS_PER_DOUBLING;
    return validity;
  }

  /** Gives the result this code, unless it has another. A null does not hide a table's limits. */
  int qualify(int code) {
    boolean limit = code == Validity.UNCHECKED || code == Validity.OVER_ICE;
    validity =
        validity == Validity.OK || (validity == Validity.DEEP_NULL && limit) ? code : validity;
    return validity;
  }
}
