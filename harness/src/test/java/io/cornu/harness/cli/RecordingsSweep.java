package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The monitor on real logs, which are kept beside the project and not in it. */
class RecordingsSweep {
  private static final Path FOLDER = Path.of("../../shared/recordings");

  @BeforeEach
  void skipWithoutRecordings() {
    assumeTrue(Files.isDirectory(FOLDER), "skipped: the recordings are not in ../shared");
  }

  @Test
  void flaresAreFoundEarlyAndQuietHoursStayQuiet() throws IOException {
    Map<String, List<Vectors.Row>> events = new HashMap<>();
    Map<String, Double> sums = new HashMap<>();
    for (Vectors.Row row : Vectors.parse(Files.readString(FOLDER.resolve("expected.csv")))) {
      List<Vectors.Row> seen = events.computeIfAbsent(row.text("file"), RecordingsSweep::events);
      Instant from = row.time("from_utc");
      Instant to = row.time("to_utc");
      if (row.text("kind").equals("quiet")) {
        sums.merge("days", Duration.between(from, to).toSeconds() / 86400.0, Double::sum);
        List.of("slow", "fast")
            .forEach(kind -> sums.merge(kind, (double) flagged(seen, kind, from, to), Double::sum));
      } else {
        boolean large = row.text("goes_class").matches("[MX].*");
        sums.merge("flares", 1.0, Double::sum);
        sums.merge(
            "found",
            Math.min(flagged(seen, "slow|fast", from.minusSeconds(120), to.plusSeconds(300)), 1.0),
            Double::sum);
        sums.merge("large", large ? 1.0 : 0, Double::sum);
        sums.merge(
            "early",
            large ? Math.min(flagged(seen, "slow|fast", from.minusSeconds(120), to), 1.0) : 0,
            Double::sum);
      }
    }
    assertThat(sums.get("found")).isEqualTo(sums.get("flares")).isEqualTo(50);
    assertThat(sums.get("early") / sums.get("large")).isGreaterThanOrEqualTo(0.9);
    assertThat(sums.get("slow") / sums.get("days")).isLessThan(0.55);
    assertThat(sums.get("fast") / sums.get("days")).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"T12:3,3.6,97", "T17:5,2.1,74"})
  void flaresAreMeasured(String flagged, double decibels, double degrees) {
    Vectors.Row flare =
        events("awesome/B1070710000500NAA_006A.mat").stream()
            .filter(
                row -> row.text("kind").equals("slow") && row.text("flagged_utc").contains(flagged))
            .findFirst()
            .orElseThrow();
    assertThat(flare.number("amplitude_db")).isCloseTo(decibels, within(0.7));
    assertThat(flare.number("phase_deg")).isCloseTo(degrees, within(12.0));
  }

  @ParameterizedTest
  @CsvSource({
    "awesome/B1070710000500NAA_006A.mat,T(0[6-9]|10|2)",
    "awesome/TN160924000000DHO_000A.mat,T",
    "awesome/TN160924000000NAA_000A.mat,T"
  })
  void sunriseAndSunsetOnAKnownPathRaiseNoSlowEvent(String file, String hours) {
    assertThat(events(file))
        .isNotEmpty()
        .noneMatch(
            row ->
                row.text("kind").equals("slow")
                    && row.text("flagged_utc").matches(".*" + hours + ".*"));
  }

  @Test
  void theGiantFlareIsFlaggedNoiseIsNoSignalAndTheMangledFileIsRefused() {
    Instant step = Instant.parse("2004-12-27T21:30:20Z");
    assertThat(flagged(events("kamchatka/PTK_2004-12-27.csv"), "fast", step, step.plusSeconds(40)))
        .isEqualTo(1);
    Run noise =
        Run.of("monitor --format csv", FOLDER.resolve("awesome/SP111130000000NAA_100A.mat"));
    assertThat(noise.rows()).extracting(row -> row.text("kind")).containsExactly("outage");
    assertThat(noise.err()).contains("23:59:5", "last state: no signal");
    Run.of("monitor", FOLDER.resolve("corrupt/FE070710000500NAA_006B.utf8-mangled.mat"))
        .assertRefused("utf8-mangled.mat", "damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ultramsk/DHO20140601.txt",
        "ultramsk/DHO20140602.txt",
        "ultramsk/DHO20140604.txt",
        "ultramsk/DHO20140606.txt",
        "awesome/TN160924000000DHO_000A.mat"
      })
  void theDailyHourOffTheAirIsOneOutage(String file) {
    Vectors.Row outage =
        events(file).stream()
            .filter(row -> row.text("flagged_utc").matches(".*T(06:5|07:|08:0).*"))
            .reduce((one, other) -> fail("two events"))
            .orElseThrow();
    assertThat(outage.text("kind")).isEqualTo("outage");
    assertThat(Duration.between(outage.time("start_utc"), outage.time("end_utc")).toMinutes())
        .isBetween(55L, 66L);
  }

  /**
   * Every 700 s while there is a signal, a step of five times the noise of the two minutes before.
   */
  @ParameterizedTest
  @CsvSource({"8,20,85", "20,100,90"})
  void injectedStepsAreFlaggedWithinTenSeconds(
      double quickestSeconds, double slowestSeconds, int percent) {
    Injection total =
        Stream.of(
                "awesome/B1070710000500NAA_006A.mat",
                "awesome/FE080519000500NLK_004A.mat",
                "awesome/TN160924000000DHO_000A.mat",
                "awesome/TN160924000000NAA_000A.mat",
                "savnet/PLO-02-04-2025.txt")
            .flatMap(
                file ->
                    Injection.into(FOLDER.resolve(file), quickestSeconds, slowestSeconds).stream())
            .reduce(Injection::plus)
            .orElseThrow();
    System.out.println("in all: " + total);
    assertThat(total.steps()).isGreaterThan(500);
    assertThat(total.found()).isGreaterThanOrEqualTo(total.steps() * percent / 100);
    assertThat(total.others() / total.days()).isLessThanOrEqualTo(30);
  }

  @Test
  void theStormsStepsNeedDropsOfAboutAKilometre() throws IOException {
    List<Vectors.Row> fast =
        events("awesome/TN160924000000NAA_000A.mat").stream()
            .filter(row -> row.text("kind").equals("fast"))
            .toList();
    double[] depths =
        Vectors.parse(Files.readString(FOLDER.resolve("storm.csv"))).stream()
            .flatMap(
                step ->
                    fast.stream()
                        .filter(
                            row ->
                                Duration.between(row.time("start_utc"), step.time("start_utc"))
                                        .abs()
                                        .toSeconds()
                                    <= 8)
                        .limit(1))
            .mapToDouble(row -> row.number("patch_depth_km"))
            .sorted()
            .toArray();
    assertThat(depths).hasSizeGreaterThanOrEqualTo(27).doesNotContain(Double.NaN);
    assertThat(depths[depths.length / 2]).isBetween(0.7, 2.0);
  }

  @Test
  void theStormsStepsAreFastEventsWithTheirEchoes() throws IOException {
    List<Vectors.Row> fast =
        events("awesome/TN160924000000NAA_000A.mat").stream()
            .filter(row -> row.text("kind").equals("fast"))
            .toList();
    long found =
        Vectors.parse(Files.readString(FOLDER.resolve("storm.csv"))).stream()
            .filter(
                step -> {
                  // A degree is as much of an echo as 0.15 dB.
                  String larger =
                      Math.abs(step.number("amplitude_db"))
                              > 0.15 * Math.abs(step.number("phase_deg"))
                          ? "amplitude_db"
                          : "phase_deg";
                  return fast.stream()
                      .anyMatch(
                          row ->
                              Duration.between(row.time("start_utc"), step.time("start_utc"))
                                          .abs()
                                          .toSeconds()
                                      <= 8
                                  && row.number(larger) * step.number(larger) > 0
                                  && row.number("echo_ratio") > 0.03
                                  && row.number("echo_ratio") < 0.25);
                })
            .count();
    assertThat(found).isGreaterThanOrEqualTo(27);
    assertThat(fast.size() - found).isLessThanOrEqualTo(14);
  }

  private static List<Vectors.Row> events(String file) {
    return Run.of("monitor --format csv", FOLDER.resolve(file)).rows();
  }

  private static long flagged(List<Vectors.Row> events, String kinds, Instant from, Instant to) {
    return events.stream()
        .filter(
            row ->
                row.text("kind").matches(kinds)
                    && !row.time("flagged_utc").isBefore(from)
                    && !row.time("flagged_utc").isAfter(to))
        .count();
  }
}
