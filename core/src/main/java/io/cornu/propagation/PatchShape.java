package io.cornu.propagation;

import io.cornu.fixed.Decibels;

/**
 * A patch's shape in a form whose ray integrals are closed.
 *
 * <p>With distances in radii, the depth is a power series in y, where y = 1 - &rho;^2 for the
 * cosine and y = exp(-&rho;^2) for the Gaussian. The integral of y^j along the ray at offset u is a
 * constant times y(u)^j, and for the cosine times the half chord &radic;y(u) too. So any function
 * of the depth is integrated by weighting its series' terms.
 */
final class PatchShape {
  /** Enough for a depth of half the height, where the terms fall by 0.59 each. */
  static final int MAX_TERMS = 32;

  private static final int ONE_Q30 = 1 << 30;
  static final int MICRODECIBELS_PER_NEPER = 8685890;

  /** Taylor's series of cos(&pi;/2 &radic;(1 - y)). */
  static final PatchShape COSINE =
      new PatchShape(false, new int[] {0, 843314857, 210828714, 18714524, 859098, 24166, 465});

  static final PatchShape GAUSSIAN = new PatchShape(true, new int[] {0, ONE_Q30});

  final boolean gaussian;

  /** The depth over the central depth; element j multiplies y^j. Q30. */
  final int[] depthSeries;

  /** The integral of y^j along the central ray. Q30. */
  final int[] chordWeights = new int[MAX_TERMS + 1];

  /** The ray integral of the depth over that of the central ray. Q30. */
  final long[] raySeries;

  private PatchShape(boolean gaussian, int[] depthSeries) {
    this.gaussian = gaussian;
    this.depthSeries = depthSeries;
    long weight = 2L * ONE_Q30;
    for (int j = 1; j <= MAX_TERMS; j++) {
      weight = gaussian ? Q60.sqrt(Q60.PI / (4L * j)) >> 29 : weight * 2 * j / (2 * j + 1);
      chordWeights[j] = (int) weight;
    }
    raySeries = new long[depthSeries.length];
    long central = 0;
    for (int j = 1; j < depthSeries.length; j++) {
      raySeries[j] = (long) depthSeries[j] * chordWeights[j];
      central += raySeries[j];
    }
    for (int j = 1; j < depthSeries.length; j++) {
      raySeries[j] /= central >> 30;
    }
  }

  /** How many radii out the patch matters; a Gaussian is down to 1e-7 at four. */
  int reach() {
    return gaussian ? 4 : 1;
  }

  /** y at u radii from the centre, for u within the reach. */
  int variableQ30(long uQ30) {
    return variableOfSquareQ30(((uQ30 >> 1) * (uQ30 >> 1)) >> 28);
  }

  /**
   * The share of the central depth where the distance from the centre, in radii, has this square.
   */
  long depthQ30(long squareQ30) {
    long y = variableOfSquareQ30(squareQ30);
    long sum = 0;
    for (int j = depthSeries.length - 1; j > 0; j--) {
      sum = ((sum + depthSeries[j]) * y) >> 30;
    }
    return sum;
  }

  private int variableOfSquareQ30(long square) {
    return gaussian
        ? (int) Decibels.gainQ30((int) ((square * MICRODECIBELS_PER_NEPER) >> 30))
        : square < ONE_Q30 ? ONE_Q30 - (int) square : 0;
  }

  /** The factor that every term of the ray integral at u shares. */
  int chordQ30(long uQ30) {
    // The square root: y read as a power, and turned back into an amplitude.
    return gaussian
        ? ONE_Q30
        : (int) Decibels.gainQ30(-Decibels.ofPowerQ60((long) variableQ30(uQ30) << 30));
  }

  /** The first terms of a series that has no constant term, in the series' own format. */
  static long evaluate(long[] series, int terms, long yQ30) {
    long sum = 0;
    do {
      sum = ((sum + series[terms]) * yQ30) >> 30;
    } while (--terms > 0);
    return sum;
  }
}
