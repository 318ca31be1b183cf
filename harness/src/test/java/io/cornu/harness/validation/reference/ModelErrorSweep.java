package io.cornu.harness.validation.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measures how far the model itself is from better ones, and prints the figures of
 * docs/accuracy.md.
 */
class ModelErrorSweep {
  private static final double RADIUS = Route.EARTH_RADIUS_METRES;
  private static final double HERTZ = 24e3;

  /** The error is of r - 1, as a share of its size with the patch on the path. */
  @ParameterizedTest
  @CsvSource({
    "2500,150,0.5,0.002",
    "160,150,0.5,0.005",
    "550,500,0.5,0.002",
    "2500,30,0.5,0.1",
    "300,30,0.5,0.05",
    "300,30,0.25,0.02",
    "300,10,0.5,0.6",
    "300,10,0.25,0.1",
    "300,10,1,1"
  })
  void thinScreenAgainstASumOverTheArea(
      double alongKilometres, double radiusKilometres, double reach, double limit) {
    Route route = Route.ofLength(5000e3, HERTZ, false);
    double along = 1e3 * alongKilometres;
    Disturbance.PhasePatch patch =
        new Disturbance.PhasePatch(Shape.COSINE, 1e3 * radiusKilometres, 0.01, 0);
    double onPath = Reference.ratio(new Scenario(route, along, 0, patch)).minus(Complex.ONE).abs();
    double worst =
        IntStream.rangeClosed(0, 24)
            .parallel()
            .mapToDouble(i -> reach * along * i * i / 576)
            .map(
                offset ->
                    Reference.ratio(new Scenario(route, along, offset, patch))
                            .minus(Complex.ONE)
                            .minus(born(route, along, offset, patch))
                            .abs()
                        / onPath)
            .max()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "thin screen: %.0f km along, radius %.0f km, to %.2f of that off: %.2f %%%n",
        alongKilometres,
        radiusKilometres,
        reach,
        100 * worst);
    assertThat(worst).isBetween(limit / 10, limit);
  }

  @ParameterizedTest
  @CsvSource({"1000,0.2", "3000,1.5", "6000,6", "10000,20", "15000,90", "19000,700"})
  void sphereAgainstWgs84(double lengthKilometres, double limitKilometres) {
    Random random = new Random(84);
    double worstLength = 0;
    double worstOffset = 0;
    for (int i = 0; i < 2000; i++) {
      Position tx = new Position(Math.toDegrees(Math.asin(2 * random.nextDouble() - 1)), 0);
      GeodesicLine line = Geodesic.WGS84.Line(tx.latitudeDegrees(), 0, 360 * random.nextDouble());
      DoubleFunction<Position> at =
          metres -> new Position(line.Position(metres).lat2, line.Position(metres).lon2);
      Geometry sphere = new Geometry(Route.between(tx, at.apply(1e3 * lengthKilometres), HERTZ));
      worstLength =
          Math.max(worstLength, Math.abs(sphere.lengthMetres() / (1e3 * lengthKilometres) - 1));
      worstOffset =
          Math.max(
              worstOffset,
              Math.abs(sphere.locate(at.apply(500 * lengthKilometres)).offsetMetres()));
    }
    double zone =
        Math.sqrt(8)
            * new Geometry(Route.ofLength(1e3 * lengthKilometres, HERTZ, false))
                .sigmaMetres(500 * lengthKilometres);
    System.out.printf(
        Locale.ROOT,
        "sphere: %.0f km: length %.2f %%, midpoint %.1f km off, %.1f %% of the zone%n",
        lengthKilometres,
        100 * worstLength,
        worstOffset / 1e3,
        100 * worstOffset / zone);
    assertThat(worstLength).isLessThan(0.006);
    assertThat(worstOffset / 1e3).isBetween(limitKilometres / 10, limitKilometres);
  }

  /** Slopes of n(h) over 10 km of height, by day (62 to 72 km) and by night (78 to 88 km). */
  @Test
  void heightFormulaAgainstLwpc() throws IOException {
    Path file = Path.of("../../shared/vectors/lwpc-mode1.csv");
    assumeTrue(Files.exists(file), "skipped: the LWPC values are not in ../shared");
    Map<String, Double> index = new HashMap<>();
    Vectors.parse(Files.readString(file))
        .forEach(
            row ->
                index.put(
                    row.number("f_khz")
                        + " "
                        + row.number("beta_per_km")
                        + " "
                        + row.number("hprime_km"),
                    1 / row.number("v_over_c")));
    for (double kilohertz : new double[] {10.2, 14.99, 19.8, 24.0}) {
      for (double[] sky : new double[][] {{0.3, 62}, {0.5, 78}}) {
        Route route = Route.ofLength(5000e3, 1e3 * kilohertz, false);
        double lwpc =
            index.get(kilohertz + " " + sky[0] + " " + (sky[1] + 10))
                - index.get(kilohertz + " " + sky[0] + " " + sky[1]);
        double error =
            (Rays.index(route, 1e3 * sky[1] + 10e3) - Rays.index(route, 1e3 * sky[1])) / lwpc - 1;
        System.out.printf(
            Locale.ROOT,
            "height formula: %.1f kHz from %.0f km: %+.0f %%%n",
            kilohertz,
            sky[1],
            100 * error);
        assertThat(error).isBetween(-0.4, 0.1);
      }
    }
  }

  /**
   * First-order scattering from every point of the patch, with exact distances on the sphere and
   * its spreading.
   */
  private static Complex born(
      Route route, double along, double offset, Disturbance.PhasePatch patch) {
    double wavenumber = 2 * Math.PI / route.wavelengthMetres();
    double length = route.lengthMetres() / RADIUS;
    int steps = (int) Math.max(patch.radiusMetres() / 1500, 60);
    double step = patch.radiusMetres() / steps;
    double radiansPerMetre =
        Math.toRadians(patch.rayPhaseDegrees()) / (4 * patch.radiusMetres() / Math.PI);
    Complex sum = Complex.ZERO;
    for (double x = -patch.radiusMetres() + step / 2; x < patch.radiusMetres(); x += step) {
      for (double y = -patch.radiusMetres() + step / 2; y < patch.radiusMetres(); y += step) {
        double rho = Math.hypot(x, y) / patch.radiusMetres();
        if (rho < 1) {
          double across = Math.cos((offset + y) / RADIUS);
          double ahead = (along + x / across) / RADIUS;
          double first = Math.acos(across * Math.cos(ahead));
          double second = Math.acos(across * Math.cos(length - ahead));
          double spreading =
              Math.sqrt(
                  Math.sin(length)
                      / (route.wavelengthMetres() * RADIUS * Math.sin(first) * Math.sin(second)));
          double size = radiansPerMetre * Math.cos(Math.PI / 2 * rho) * spreading * step * step;
          sum =
              sum.plus(
                  Complex.polar(
                      size, 3 * Math.PI / 4 - wavenumber * RADIUS * (first + second - length)));
        }
      }
    }
    return sum;
  }
}
