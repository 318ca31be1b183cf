package io.cornu.harness.validation.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.harness.validation.reference.Vectors;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Sunlight;
import io.cornu.tables.waveguide.AveragedGuide;
import io.cornu.tables.waveguide.Ends;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.PathSolver;
import io.cornu.tables.waveguide.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

/**
 * Path tables against real flares, whose list is kept beside the project. It prints the figures of
 * docs/accuracy.md.
 */
class SkySweep {
  private static final Position RECEIVER = new Position(53.09, 158.55);

  /**
   * A flare on one signal: the drop that its phase implies, and how far that misses its amplitude.
   */
  private record Seen(
      String start, double logFlux, double logSun, double dropKm, double missDecibels) {}

  @Test
  void unlikePathsAgreeOnAFlaresDrop() throws IOException {
    java.nio.file.Path list = Paths.get("../../shared/archive/expected.csv");
    assumeTrue(Files.exists(list), "skipped: the archive is not in ../shared");
    List<Vectors.Row> rows = Vectors.parse(Files.readString(list));
    List<Seen> npm = seen(rows, "NPM");
    Map<String, Double> drops = npm.stream().collect(Collectors.toMap(Seen::start, Seen::dropKm));
    RealVector line =
        new QRDecomposition(
                MatrixUtils.createRealMatrix(
                    npm.stream()
                        .map(flare -> new double[] {1, flare.dropKm, flare.logSun})
                        .toArray(double[][]::new)))
            .getSolver()
            .solve(new ArrayRealVector(npm.stream().mapToDouble(Seen::logFlux).toArray()));
    System.out.println("log10 flux = (1, drop, log10 cos) . " + line);
    for (String signal : List.of("NPM", "NWC", "JJY")) {
      List<Seen> flares = signal.equals("NPM") ? npm : seen(rows, signal);
      double ratio =
          median(
              flares.stream()
                  .filter(flare -> drops.containsKey(flare.start))
                  .mapToDouble(flare -> flare.dropKm / drops.get(flare.start)));
      long near =
          flares.stream()
              .filter(
                  flare ->
                      Math.abs(
                              line.dotProduct(
                                      new ArrayRealVector(
                                          new double[] {1, flare.dropKm, flare.logSun}))
                                  - flare.logFlux)
                          <= Math.log10(2))
              .count();
      System.out.printf(
          Locale.ROOT,
          "%s: %d flares, drop %.2f of NPM's, flux within 2x for %.0f %%, amplitude off by %.1f dB%n",
          signal,
          flares.size(),
          ratio,
          100.0 * near / flares.size(),
          median(flares.stream().mapToDouble(Seen::missDecibels)));
      assertThat(ratio).isCloseTo(1, within(0.15));
      assertThat(near).isGreaterThan(flares.size() * 3L / 4);
    }
  }

  private static List<Seen> seen(List<Vectors.Row> rows, String signal) {
    Transmitter tx = Transmitter.named(signal).orElseThrow();
    Path path = Kernel.path(Route.between(tx.position(), RECEIVER, tx.frequencyHertz()));
    Ends ends =
        new Ends(
            tx.position().latitudeDegrees(),
            tx.position().longitudeDegrees(),
            RECEIVER.latitudeDegrees(),
            RECEIVER.longitudeDegrees());
    PathRecipe recipe =
        new PathRecipe(
            AveragedGuide.of(ends, tx.frequencyHertz()).guide(),
            new Profile(72, 0.33),
            path.lengthMetres(),
            Optional.of(ends),
            false);
    PathTable table = new PathTable(path, new PathSolver().solve(recipe, percent -> {}), 0);
    FlareFit fit = new FlareFit(table);
    Sunlight sun = new Sunlight(path);
    Perturbation predicted = new Perturbation();
    return rows.stream()
        .filter(
            row ->
                row.text("channel").equals(signal)
                    && row.text("kind").endsWith("flare")
                    && !row.text("phase_deg").isEmpty())
        .map(
            row -> {
              fit.fit(FlareFit.NO_VALUE, Kernel.micro(row.number("phase_deg")));
              table.predictFlare(fit.hprimeMetres(), fit.betaMillionths(), predicted);
              sun.at(row.time("to_utc").toEpochMilli());
              String goes = row.text("goes_class");
              return new Seen(
                  row.text("from_utc"),
                  "CMX".indexOf(goes.charAt(0)) + Math.log10(Double.parseDouble(goes.substring(1))),
                  Math.log10(sun.meanMillionths() / 1e6),
                  72 - fit.hprimeMetres() / 1e3,
                  row.text("amplitude_db").isEmpty()
                      ? Double.NaN
                      : Math.abs(
                          predicted.amplitudeMicrodecibels() / 1e6 - row.number("amplitude_db")));
            })
        .toList();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
