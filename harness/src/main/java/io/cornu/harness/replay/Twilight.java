package io.cornu.harness.replay;

import io.cornu.harness.input.Times;
import io.cornu.harness.reference.Geometry;
import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Route;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Says when sunrise or sunset lies across a path. The sun's place is good to about a degree. */
public final class Twilight {
  /**
   * The D region at 80 km is lit from about 9 degrees below the horizon, and settles after sunrise.
   */
  private static final double DARK_DEGREES = -12;

  private static final double LIGHT_DEGREES = 4;
  private static final int POINTS = 9;
  private static final long REFRESH_MILLIS = 120000;
  private static final long J2000_MILLIS = 946728000000L;

  /** A log without a date counts from 1970, and says nothing of the sun. */
  private static final long UNDATED_MILLIS = 365 * Times.DAY_MILLIS;

  private final List<Position> points;
  private long period = Long.MIN_VALUE;
  private boolean crossing;

  public Twilight(Route route) {
    Geometry geometry = new Geometry(route);
    points =
        IntStream.range(0, POINTS)
            .mapToObj(i -> geometry.positionAt(geometry.lengthMetres() * i / (POINTS - 1), 0))
            .toList();
  }

  /** Whether the path is neither wholly in daylight nor wholly in the dark. */
  boolean isCrossing(long timeMillis) {
    if (timeMillis / REFRESH_MILLIS != period) {
      period = timeMillis / REFRESH_MILLIS;
      DoubleSummaryStatistics sun =
          points.stream()
              .mapToDouble(point -> elevationDegrees(point, timeMillis))
              .summaryStatistics();
      crossing =
          timeMillis > UNDATED_MILLIS
              && sun.getMin() < LIGHT_DEGREES
              && sun.getMax() > DARK_DEGREES;
    }
    return crossing;
  }

  /** From the sun's mean longitude and anomaly, and the sidereal time. */
  static double elevationDegrees(Position at, long timeMillis) {
    double days = (double) (timeMillis - J2000_MILLIS) / Times.DAY_MILLIS;
    double anomaly = Math.toRadians(357.53 + 0.9856003 * days);
    double longitude = Math.toRadians(280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly));
    double tilt = Math.toRadians(23.44);
    double sidereal = Math.toRadians(280.46 + 360.9856474 * days + at.longitudeDegrees());
    double latitude = Math.toRadians(at.latitudeDegrees());
    double overEquator =
        Math.cos(sidereal) * Math.cos(longitude)
            + Math.sin(sidereal) * Math.sin(longitude) * Math.cos(tilt);
    return Math.toDegrees(
        Math.asin(
            Math.cos(latitude) * overEquator
                + Math.sin(latitude) * Math.sin(longitude) * Math.sin(tilt)));
  }
}
