package io.cornu.propagation;

/**
 * The paper's one-mode waveguide. Its refractive index is n(h) = 1 - &lambda;^2/(32 h^2) + h/(2R),
 * and each method gives the phase that one term gathers over a distance.
 */
final class Waveguide {
  static final int MIN_HEIGHT_METRES = 40000;
  static final int MAX_HEIGHT_METRES = 120000;

  private Waveguide() {}

  static boolean accepts(int heightMetres, int depthMetres) {
    return Ranges.within(heightMetres, MIN_HEIGHT_METRES, MAX_HEIGHT_METRES)
        && Ranges.within(depthMetres, -heightMetres / 2, heightMetres / 2);
  }

  /** (distance/&lambda;) &lambda;^2/(32 h^2). */
  static long modeTurnsQ28(Path path, int distanceMetres, int heightMetres) {
    return ((distanceMetres * path.wavelengthMetresQ14 / heightMetres) << 9) / heightMetres;
  }

  /** (distance/&lambda;) depth/(2R). */
  static long curvatureTurnsQ28(Path path, int distanceMetres, int depthMetres) {
    long metresQ20 = (((long) distanceMetres * depthMetres) << 20) / path.earthRadiusMetres;
    return (metresQ20 << 21) / path.wavelengthMetresQ14;
  }

  static long toMicrodegrees(long turnsQ28) {
    // 360,000,000 is 703,125 * 2^9.
    return (turnsQ28 * 703125 + (1 << 18)) >> 19;
  }
}
