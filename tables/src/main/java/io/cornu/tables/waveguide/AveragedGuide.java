package io.cornu.tables.waveguide;

import org.hipparchus.linear.RealVector;

/**
 * One guide that stands for a whole great circle, over its mix of land and sea and through a dipole
 * field.
 *
 * @param overIce whether it crosses Greenland or Antarctica, whose ground no average describes
 */
public record AveragedGuide(Guide guide, double landShare, boolean overIce) {
  private static final int POINTS = 200;
  private static final double EQUATOR_MICROTESLAS = 30;
  private static final RealVector POLE = GreatCircle.unit(80.7, -72.7);

  public static AveragedGuide of(Ends ends, double frequencyHertz) {
    GreatCircle circle = new GreatCircle(ends);
    double alongSquares = 0;
    double upSquares = 0;
    int land = 0;
    boolean ice = false;
    for (int i = 0; i < POINTS; i++) {
      RealVector up = circle.middle(i, POINTS);
      alongSquares += square(circle.forward(up).dotProduct(POLE)) / POINTS;
      upSquares += square(up.dotProduct(POLE)) / POINTS;
      LandMask.Surface surface = GreatCircle.surface(up);
      land += surface == LandMask.Surface.SEA ? 0 : 1;
      ice |= surface == LandMask.Surface.ICE;
    }
    double bx = EQUATOR_MICROTESLAS * Math.sqrt(alongSquares);
    double by = EQUATOR_MICROTESLAS * circle.left.dotProduct(POLE);
    double bz = 2 * EQUATOR_MICROTESLAS * Math.sqrt(upSquares);
    double share = (double) land / POINTS;
    // The ground's loss goes as one over the root of its conductivity, so that is what is averaged.
    double conductivity =
        1
            / square(
                share / Math.sqrt(Guide.LAND_SIEMENS_PER_METRE)
                    + (1 - share) / Math.sqrt(Guide.SEA_SIEMENS_PER_METRE));
    return new AveragedGuide(
        Guide.of(
            frequencyHertz,
            conductivity,
            land == 0 ? Guide.SEA_PERMITTIVITY : Guide.LAND_PERMITTIVITY,
            bx,
            by,
            bz),
        share,
        ice);
  }

  private static double square(double value) {
    return value * value;
  }
}
