package io.cornu.tables.waveguide;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * One guide that stands for a whole great circle, over its mix of land and sea and through a dipole
 * field.
 *
 * @param overIce whether it crosses Greenland or Antarctica, whose ground no average describes
 */
public record AveragedGuide(Guide guide, double landShare, boolean overIce) {
  private static final int POINTS = 200;
  private static final double LAND_SIEMENS_PER_METRE = 0.003;
  private static final double SEA_SIEMENS_PER_METRE = 4;
  private static final double LAND_PERMITTIVITY = 15;
  private static final double SEA_PERMITTIVITY = 81;
  private static final double EQUATOR_MICROTESLAS = 30;
  private static final RealVector POLE = unit(80.7, -72.7);

  public static AveragedGuide of(Ends ends, double frequencyHertz) {
    RealVector start = unit(ends.txLatitude(), ends.txLongitude());
    RealVector end = unit(ends.rxLatitude(), ends.rxLongitude());
    RealVector left = cross(start, end);
    if (left.getNorm() < 1e-9) {
      throw new IllegalArgumentException(
          "the ends are antipodes, so no one great circle joins them");
    }
    double radians = StrictMath.atan2(left.getNorm(), start.dotProduct(end));
    left.unitize();
    RealVector ahead = cross(left, start);
    double alongSquares = 0;
    double upSquares = 0;
    int land = 0;
    boolean ice = false;
    for (int i = 0; i < POINTS; i++) {
      double angle = radians * (i + 0.5) / POINTS;
      RealVector up = start.combine(StrictMath.cos(angle), StrictMath.sin(angle), ahead);
      alongSquares += square(cross(left, up).dotProduct(POLE)) / POINTS;
      upSquares += square(up.dotProduct(POLE)) / POINTS;
      LandMask.Surface surface =
          LandMask.at(
              Math.toDegrees(
                  StrictMath.atan2(
                      up.getEntry(2), StrictMath.hypot(up.getEntry(0), up.getEntry(1)))),
              Math.toDegrees(StrictMath.atan2(up.getEntry(1), up.getEntry(0))));
      land += surface == LandMask.Surface.SEA ? 0 : 1;
      ice |= surface == LandMask.Surface.ICE;
    }
    double bx = EQUATOR_MICROTESLAS * Math.sqrt(alongSquares);
    double by = EQUATOR_MICROTESLAS * left.dotProduct(POLE);
    double bz = 2 * EQUATOR_MICROTESLAS * Math.sqrt(upSquares);
    double share = (double) land / POINTS;
    // The ground's loss goes as one over the root of its conductivity, so that is what is averaged.
    double conductivity =
        1
            / square(
                share / Math.sqrt(LAND_SIEMENS_PER_METRE)
                    + (1 - share) / Math.sqrt(SEA_SIEMENS_PER_METRE));
    return new AveragedGuide(
        new Guide(
            frequencyHertz,
            conductivity,
            land == 0 ? SEA_PERMITTIVITY : LAND_PERMITTIVITY,
            Math.sqrt(bx * bx + by * by + bz * bz),
            Math.toDegrees(StrictMath.atan2(bz, StrictMath.hypot(bx, by))),
            Math.toDegrees(StrictMath.atan2(by, bx))),
        share,
        ice);
  }

  private static RealVector unit(double latitudeDegrees, double longitudeDegrees) {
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

  private static double square(double value) {
    return value * value;
  }
}
