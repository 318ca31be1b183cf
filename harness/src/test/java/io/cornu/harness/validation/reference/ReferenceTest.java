package io.cornu.harness.validation.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Shape;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference against values from mpmath, SciPy and the paper. */
class ReferenceTest {
  /** The vectors are printed to 1e-7 dB and degrees. */
  private static final double BOUND = 1e-7;

  @Test
  void fresnelIntegralsMatchMpmath() throws IOException {
    DoubleSummaryStatistics errors =
        Vectors.rows("fresnel").stream()
            .mapToDouble(
                row ->
                    FresnelIntegrals.w(row.number("v"))
                        .minus(new Complex(row.number("c"), -row.number("s")))
                        .abs())
            .summaryStatistics();
    assertThat(errors.getCount()).isEqualTo(1001);
    assertThat(errors.getMax()).isLessThan(1e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strips", "patches", "places"})
  void ratiosMatchTheVectors(String file) throws IOException {
    List<Vectors.Row> rows = Vectors.rows(file);
    assertThat(rows).hasSizeGreaterThanOrEqualTo(300);
    assertThat(
            rows.parallelStream()
                .mapToDouble(
                    row -> Reference.ratio(scenario(row)).minus(row.ratio("expected_")).abs())
                .max()
                .orElseThrow())
        .isLessThan(BOUND);
  }

  @ParameterizedTest
  @CsvSource({"0,27.01,26.2", "80,24.98,25.5", "160,19.49,17.7", "240,12.04,11.4", "320,4.63,4.4"})
  void raysMatchTableOneWithinTwoDegrees(double kilometres, double checkValue, double printed) {
    Route route = Route.ofLength(10000e3, Route.LIGHT_METRES_PER_SECOND / 20e3, true);
    double degrees =
        new Rays(route, new Disturbance.DepthPatch(Shape.COSINE, 400e3, 80e3, 20e3, 0))
            .phaseDegrees(1e3 * kilometres);
    assertThat(degrees).isCloseTo(checkValue, within(0.005)).isCloseTo(printed, within(2.0));
  }

  private static Scenario scenario(Vectors.Row row) {
    double hertz = 1e3 * row.number("freq_khz");
    double loss = row.number("loss_db");
    if (row.text("shape").equals("strip")) {
      return onLength(
          row,
          hertz,
          new Disturbance.Strip(1e3 * row.number("width_km"), row.number("ray_phase_deg"), loss));
    }
    Shape shape = Shape.valueOf(row.text("shape").toUpperCase(Locale.ROOT));
    double radius = 1e3 * row.number("radius_km");
    if (row.text("tx_lat") == null) {
      return onLength(
          row, hertz, new Disturbance.PhasePatch(shape, radius, row.number("ray_phase_deg"), loss));
    }
    Function<String, Position> position =
        name -> new Position(row.number(name + "_lat"), row.number(name + "_lon"));
    Route route = Route.between(position.apply("tx"), position.apply("rx"), hertz);
    Geometry.Foot foot = new Geometry(route).locate(position.apply("at"));
    return new Scenario(
        route,
        foot.alongMetres(),
        foot.offsetMetres(),
        new Disturbance.DepthPatch(
            shape, radius, 1e3 * row.number("height_km"), 1e3 * row.number("depth_km"), loss));
  }

  private static Scenario onLength(Vectors.Row row, double hertz, Disturbance disturbance) {
    Route route =
        Route.ofLength(1e3 * row.number("length_km"), hertz, row.text("earth").equals("flat"));
    return new Scenario(
        route, 1e3 * row.number("along_km"), 1e3 * row.number("offset_km"), disturbance);
  }
}
