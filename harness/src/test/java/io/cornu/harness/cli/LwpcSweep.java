package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.Rays;
import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The command line, and so the core, against LWPC 2.1, whose values are kept beside the project.
 * {@code -Psweeps} runs it, and it prints the figures of docs/accuracy.md.
 */
class LwpcSweep {
  private static final Path FOLDER = Path.of("../../shared/vectors");

  @BeforeEach
  void skipWithoutVectors() {
    assumeTrue(
        Files.exists(FOLDER.resolve("lwpc-modes.csv")),
        "skipped: the LWPC values are not in ../shared");
  }

  @Test
  void modes() throws IOException {
    List<Vectors.Row> rows = run("modes", "modes");
    hold("modes, dB/Mm", rows, error("attenuation_db_per_mm"), 0.05, 0.05);
    hold("modes, v/c", rows, error("v_over_c"), 1e-5, 1e-5);
    hold("modes, excitation dB", rows, error("excitation_db"), 0.3, 0.3);
  }

  @Test
  void flaresInUniformGuides() throws IOException {
    holdChanges("uniform", run("predict", "uniform"), 0.12, 0.35, 0.6, 2);
  }

  @Test
  void ridgesByNightAndByDay() throws IOException {
    Map<Boolean, List<Vectors.Row>> byNight =
        run("predict", "ridges").stream()
            .collect(Collectors.partitioningBy(row -> row.number("quiet_hprime_km") > 78));
    ToDoubleFunction<Vectors.Row> share =
        row ->
            ratio(row, "").minus(ratio(row, "lwpc_")).abs()
                / ratio(row, "lwpc_").minus(Complex.ONE).abs();
    hold("ridges by night, share of the echo", byNight.get(true), share, 0.12, 0.45);
    hold("ridges by day, share of the echo", byNight.get(false), share, 0.07, 0.45);
  }

  @Test
  void ridgesWithNoQuietHeight() throws IOException {
    String cases =
        Files.readAllLines(FOLDER.resolve("lwpc-ridges.csv")).stream()
            .filter(line -> line.matches("([^,]*,){6}[8q].*"))
            .map(line -> line.replaceFirst("^((?:[^,]*,){6})[^,]*,[^,]*,", "$1"))
            .collect(Collectors.joining("\n"));
    List<Vectors.Row> rows = Run.fed(cases + "\n", "predict --night --cases - --format csv").rows();
    long near =
        rows.stream()
            .mapToDouble(
                row -> row.number("echo_ratio") / ratio(row, "lwpc_").minus(Complex.ONE).abs())
            .filter(factor -> factor >= 0.5 && factor <= 2)
            .count();
    long inRange =
        rows.stream()
            .filter(
                row -> {
                  double echo = ratio(row, "lwpc_").minus(Complex.ONE).abs();
                  return echo >= row.number("echo_min_ratio")
                      && echo <= row.number("echo_max_ratio");
                })
            .count();
    System.out.printf(
        "seven nights: of %d echoes, %d within a factor of two, %d within the range%n",
        rows.size(), near, inRange);
    assertThat(100.0 * near / rows.size()).isGreaterThanOrEqualTo(83);
  }

  @Test
  void slabs() throws IOException {
    holdChanges("slabs", run("predict", "slabs"), 0.08, 0.35, 0.5, 2);
  }

  @Test
  void flaresOnRealPathsAndTheWayBack() throws IOException {
    List<Vectors.Row> rows = run("predict", "paths");
    holdChanges("paths", rows, 0.45, 1.4, 3, 8);
    Map<Vectors.Row, List<Vectors.Row>> fits =
        rows.stream().collect(Collectors.toMap(row -> row, LwpcSweep::explain));
    System.out.printf(
        "the way back: %d of %d ambiguous, %d without a fit%n",
        fits.values().stream()
            .flatMap(List::stream)
            .filter(fit -> fit.text("ambiguous").equals("yes"))
            .count(),
        rows.size(),
        fits.values().stream().filter(List::isEmpty).count());
    hold("the way back, km", rows, row -> errorOfFit(row, fits.get(row), "hprime_km"), 0.3, 1.4);
    hold(
        "the way back, beta",
        rows,
        row -> errorOfFit(row, fits.get(row), "beta_per_km"),
        0.02,
        0.07);
  }

  private static double errorOfFit(Vectors.Row row, List<Vectors.Row> fits, String column) {
    return fits.isEmpty()
        ? Double.POSITIVE_INFINITY
        : Math.abs(fits.get(0).number(column) - row.number(column));
  }

  private static List<Vectors.Row> explain(Vectors.Row row) {
    return Run.of(
            "explain --shape uniform --format csv --tx %s,%s --rx %s,%s --freq-khz %s --quiet-hprime-km %s --quiet-beta-per-km %s --amplitude-db %s --phase-deg %s"
                .formatted(
                    Stream.of(
                            "tx_lat",
                            "tx_lon",
                            "rx_lat",
                            "rx_lon",
                            "freq_khz",
                            "quiet_hprime_km",
                            "quiet_beta_per_km",
                            "lwpc_amplitude_db",
                            "lwpc_phase_deg")
                        .map(row::text)
                        .toArray()))
        .rows();
  }

  private static List<Vectors.Row> run(String command, String name) throws IOException {
    return Run.fed(
            Files.readString(FOLDER.resolve("lwpc-" + name + ".csv")),
            command + " --format csv --cases -")
        .rows();
  }

  private static void holdChanges(String name, List<Vectors.Row> rows, double... bounds) {
    hold(name + ", dB", rows, error("amplitude_db"), bounds[0], bounds[1]);
    hold(name + ", degrees", rows, error("phase_deg"), bounds[2], bounds[3]);
    errors(name + " by the paper, dB", rows, row -> Math.abs(row.number("lwpc_amplitude_db")));
    errors(
        name + " by the paper, degrees",
        rows,
        row -> Math.abs(Math.IEEEremainder(byFormula(row) - row.number("lwpc_phase_deg"), 360)));
    System.out.println(
        name
            + ": "
            + rows.stream()
                .filter(
                    row -> Math.abs(row.number("phase_deg") - row.number("lwpc_phase_deg")) > 180)
                .count()
            + " differ by a whole turn");
  }

  /** The paper's formula gives a drop no change of amplitude, and this phase. */
  private static double byFormula(Vectors.Row row) {
    double hertz = 1e3 * row.number("freq_khz");
    Route route =
        row.text("length_km") != null
            ? Route.ofLength(1e3 * row.number("length_km"), hertz, false)
            : Route.between(
                new Position(row.number("tx_lat"), row.number("tx_lon")),
                new Position(row.number("rx_lat"), row.number("rx_lon")),
                hertz);
    boolean slab = row.text("extent_km") != null;
    double quiet = row.number("quiet_hprime_km");
    return Math.toDegrees(
        (slab ? 1e3 * row.number("extent_km") : new Geometry(route).lengthMetres())
            * Rays.phaseRadiansPerMetre(
                route,
                1e3 * quiet,
                1e3 * (slab ? row.number("depth_km") : quiet - row.number("hprime_km"))));
  }

  private static Complex ratio(Vectors.Row row, String prefix) {
    return Complex.ofChange(row.number(prefix + "amplitude_db"), row.number(prefix + "phase_deg"));
  }

  private static ToDoubleFunction<Vectors.Row> error(String column) {
    return row ->
        Math.abs(Math.IEEEremainder(row.number(column) - row.number("lwpc_" + column), 360));
  }

  /**
   * A few rows have no 90th percentile, and their median is allowed up to three times the bound.
   */
  private static void hold(
      String name,
      List<Vectors.Row> rows,
      ToDoubleFunction<Vectors.Row> error,
      double median,
      double ninetieth) {
    double[] errors = errors(name, rows, error);
    assertThat(errors[errors.length / 2]).as(name).isLessThanOrEqualTo(median);
    assertThat(errors[errors.length * 9 / 10]).as(name).isLessThanOrEqualTo(ninetieth);
  }

  private static double[] errors(
      String name, List<Vectors.Row> rows, ToDoubleFunction<Vectors.Row> error) {
    double[] errors = rows.stream().mapToDouble(error).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: median %.2g, 90th percentile %.2g%n",
        name,
        errors[errors.length / 2],
        errors[errors.length * 9 / 10]);
    return errors;
  }
}
