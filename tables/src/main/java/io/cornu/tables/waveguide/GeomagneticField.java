package io.cornu.tables.waveguide;

import org.hipparchus.linear.RealVector;

/**
 * The earth's field 80 km up: the World Magnetic Model 2025 (NOAA and the BGS, public domain) to
 * degree 6.
 */
final class GeomagneticField {
  private static final double MODEL_RADIUS_KM = 6371.2;
  private static final double RADIUS_KM = MODEL_RADIUS_KM + 80;
  private static final double DIFFERENCE_KM = 0.5;

  // The Gauss coefficients in nT, Schmidt semi-normalised, by degree from 1 and order from 0.
  private static final double[][] G = {
    {-29351.8, -1410.8},
    {-2556.6, 2951.1, 1649.3},
    {1361, -2404.1, 1243.8, 453.6},
    {895, 799.5, 55.7, -281.1, 12.1},
    {-233.2, 368.9, 187.2, -138.7, -142, 20.9},
    {64.4, 63.8, 76.9, -115.7, -40.9, 14.9, -60.7}
  };
  private static final double[][] H = {
    {0, 4545.4},
    {0, -3133.6, -815.1},
    {0, -56.6, 237.5, -549.5},
    {0, 278.6, -133.9, 212, -375.6},
    {0, 45.4, 220.2, -122.9, 43, 106.1},
    {0, -18.4, 16.8, 48.8, -59.8, 10.9, 72.7}
  };

  private GeomagneticField() {}

  /** B = -grad V in one direction, above a point. A difference of V has no trouble at the poles. */
  static double microteslas(RealVector up, RealVector direction) {
    double behind = potential(up.combine(RADIUS_KM, -DIFFERENCE_KM, direction));
    double ahead = potential(up.combine(RADIUS_KM, DIFFERENCE_KM, direction));
    return (behind - ahead) / (2 * DIFFERENCE_KM) / 1000;
  }

  /** V in nT km. The Legendre functions of each order follow by recurrence in the degree. */
  private static double potential(RealVector km) {
    double radius = km.getNorm();
    double cos = km.getEntry(2) / radius;
    double sin = StrictMath.hypot(km.getEntry(0), km.getEntry(1)) / radius;
    double longitude = StrictMath.atan2(km.getEntry(1), km.getEntry(0));
    double sum = 0;
    double diagonal = 1;
    for (int m = 0; m <= G.length; m++) {
      diagonal *= m == 0 ? 1 : sin * Math.sqrt(m == 1 ? 1 : 1 - 0.5 / m);
      double legendre = diagonal;
      double below = 0;
      for (int n = m; n <= G.length; n++) {
        if (n > 0) {
          sum +=
              StrictMath.pow(MODEL_RADIUS_KM / radius, n + 1)
                  * legendre
                  * (G[n - 1][m] * StrictMath.cos(m * longitude)
                      + H[n - 1][m] * StrictMath.sin(m * longitude));
        }
        double next =
            ((2 * n + 1) * cos * legendre - Math.sqrt(n * n - m * m) * below)
                / Math.sqrt((n + 1) * (n + 1) - m * m);
        below = legendre;
        legendre = next;
      }
    }
    return MODEL_RADIUS_KM * sum;
  }
}
