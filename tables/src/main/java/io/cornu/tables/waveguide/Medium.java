package io.cornu.tables.waveguide;

import org.hipparchus.complex.Complex;

/** The permittivity tensor of a magnetised, colliding plasma over a flattened earth. */
final class Medium {
  /** The earth's curvature, as a rise of the permittivity with height. */
  private static final double CURVATURE_PER_KM = 3.14e-4;

  private static final double CURVATURE_ORIGIN_KM = 50;

  /** S over S0. */
  static final double SINE_PER_GROUND_SINE = Math.sqrt(1 - CURVATURE_ORIGIN_KM * CURVATURE_PER_KM);

  private final Profile profile;
  private final double omega;
  private final double y;
  private final double[] b;
  private final double[][] cross;

  Medium(Guide guide, Profile profile) {
    this.profile = profile;
    omega = guide.radiansPerSecond();
    y = 1.7588e5 * guide.fieldMicroteslas() / omega;
    double dip = Math.toRadians(guide.dipDegrees());
    double azimuth = Math.toRadians(guide.azimuthDegrees());
    b =
        new double[] {
          StrictMath.cos(dip) * StrictMath.cos(azimuth),
          StrictMath.cos(dip) * StrictMath.sin(azimuth),
          -StrictMath.sin(dip)
        };
    cross = new double[][] {{0, -b[2], b[1]}, {b[2], 0, -b[0]}, {-b[1], b[0], 0}};
  }

  /** (1 + alpha (z - 50)) 1 - X (U^2 1 - i U Y J - Y^2 b b') / (U (U^2 - Y^2)). */
  Complex[][] permittivity(double heightKm) {
    double collisionsPerSecond = 1.816e11 * StrictMath.exp(-0.15 * heightKm);
    double x =
        2.5e5
            * StrictMath.exp(profile.betaPerKm() * (heightKm - profile.hprimeKm()))
            * collisionsPerSecond
            / (omega * omega);
    Complex u = new Complex(1, -collisionsPerSecond / omega);
    Complex scale = u.multiply(u.square().subtract(y * y)).reciprocal().multiply(-x);
    Complex diagonal =
        scale.multiply(u.square()).add(1 + CURVATURE_PER_KM * (heightKm - CURVATURE_ORIGIN_KM));
    Complex turning = scale.multiply(u).multiplyMinusI().multiply(y);
    Complex[][] tensor = new Complex[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        tensor[i][j] =
            (i == j ? diagonal : turning.multiply(cross[i][j]))
                .subtract(scale.multiply(y * y * b[i] * b[j]));
      }
    }
    return tensor;
  }
}
