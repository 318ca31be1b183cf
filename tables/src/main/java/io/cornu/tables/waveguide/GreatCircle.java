package io.cornu.tables.waveguide;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** The short great circle between a path's ends, as unit vectors from the earth's centre. */
final class GreatCircle {
  /** To the left of the direction of travel; it is the same all along. */
  final RealVector left;

  final double radians;

  private final RealVector start;
  private final RealVector ahead;

  GreatCircle(Ends ends) {
    start = unit(ends.txLatitude(), ends.txLongitude());
    RealVector end = unit(ends.rxLatitude(), ends.rxLongitude());
    left = cross(start, end);
    if (left.getNorm() < 1e-9) {
      throw new IllegalArgumentException(
          "the ends are antipodes, so no one great circle joins them");
    }
    radians = StrictMath.atan2(left.getNorm(), start.dotProduct(end));
    left.unitize();
    ahead = cross(left, start);
  }

  /** The middle of one of this many equal parts. */
  RealVector middle(int part, int parts) {
    double angle = radians * (part + 0.5) / parts;
    return start.combine(StrictMath.cos(angle), StrictMath.sin(angle), ahead);
  }

  /** The direction of travel at a point. */
  RealVector forward(RealVector up) {
    return cross(left, up);
  }

  static LandMask.Surface surface(RealVector up) {
    return LandMask.at(
        Math.toDegrees(
            StrictMath.atan2(up.getEntry(2), StrictMath.hypot(up.getEntry(0), up.getEntry(1)))),
        Math.toDegrees(StrictMath.atan2(up.getEntry(1), up.getEntry(0))));
  }

  static RealVector unit(double latitudeDegrees, double longitudeDegrees) {
    double latitude = Math.toRadians(latitudeDegrees);
    double longitude = Math.toRadians(longitudeDegrees);
    return new ArrayRealVector(
        new double[] {
          StrictMath.cos(latitude) * StrictMath.cos(longitude),
          StrictMath.cos(latitude) * StrictMath.sin(longitude),
          StrictMath.sin(latitude)
        });
  }

  private static RealVector cross(RealVector a, RealVector b) {
    double[] product = new double[3];
    Arrays.setAll(
        product,
        i ->
            a.getEntry((i + 1) % 3) * b.getEntry((i + 2) % 3)
                - a.getEntry((i + 2) % 3) * b.getEntry((i + 1) % 3));
    return new ArrayRealVector(product);
  }
}
