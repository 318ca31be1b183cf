package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an owner does with four simulated summer days in Dublin. */
class StationTest {
  private static final String PATH = " --tx NAA --rx 53.387,-6.338 ";
  private static final String FLARES = "flares --format csv" + PATH;

  @TempDir static Path folder;
  private static Path log;
  private static List<Vectors.Row> alerts;

  @BeforeAll
  static void simulate() throws IOException {
    log = folder.resolve("log.csv");
    Run.of(
        "simulate --start 2026-06-20T00:00:00Z --hours 96 --cadence-s 20" + PATH + "--out",
        log,
        "--truth",
        folder.resolve("truth.csv"));
    Files.writeString(
        log,
        Files.readString(log).replace("amplitude_db,phase_deg", "NAA_amplitude_db,NAA_phase_deg"));
    alerts = Run.of(FLARES, log).rows();
    assertThat(alerts).hasSizeGreaterThan(10);
  }

  @Test
  void aListNamesWhatWasFoundMissedAndUnlisted() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("short.csv"),
            "start,class\n" + alerts.get(0).text("start_utc") + ",M1.5\n2026-06-21T15:00Z,X2.0\n");
    Run run = Run.of(FLARES + "--goes", list, log);
    assertThat(run.rows().get(0).text("listed_class")).isEqualTo("M1.5");
    assertThat(run.rows().get(1).text("listed_class")).isEmpty();
    assertThat(run.err())
        .contains("runs from 2026-06-20 to 2026-06-21")
        .contains("1 were found and 1 missed", "Missed: X2.0 at 2026-06-21T15:00:00Z")
        .contains(
            "no listed flare: " + (alertsUntil("2026-06-22") - 1),
            "does not cover: " + (alerts.size() - alertsUntil("2026-06-22")));
  }

  @Test
  void aCalibrationUndoesAFactorOfThree() throws IOException {
    Path list = tripled(alerts);
    Path file = folder.resolve("calibration.csv");
    Vectors.Row fit =
        Run.of("calibrate --format csv" + PATH + "--goes", list, "--out", file, log).rows().get(0);
    assertThat(fit.number("factor_percent")).isCloseTo(300, within(15.0));
    assertThat(fit.number("error_after")).isLessThan(1.1);
    for (Path own : List.of(file, Path.of("src/test/resources/calibration-v1.csv"))) {
      assertThat(Run.of(FLARES + "--goes", list, "--calibration", own, log).rows())
          .filteredOn(row -> !row.text("listed_class").isEmpty())
          .hasSameSizeAs(alerts)
          .allSatisfy(
              row ->
                  assertThat(flux(row.text("goes_class")) / flux(row.text("listed_class")))
                      .isBetween(0.75, 1.33));
    }
  }

  @Test
  void tooFewFlaresAndAnUnknownVersionAreRefused() throws IOException {
    Path file = folder.resolve("refused.csv");
    Run.of("calibrate" + PATH + "--goes", tripled(alerts.subList(0, 3)), "--out", file, log)
        .assertRefused("at least 8", "sized 3");
    assertThat(file).doesNotExist();
    Files.writeString(file, "version,channel\n2,NAA\n");
    Run.of(FLARES + "--calibration", file, log).assertRefused("version 2");
  }

  @Test
  void theSeriesGivesBackThePlantedHeightAndWaitsDensity() throws IOException {
    Path file = folder.resolve("series.csv");
    Run.of(FLARES + "--since 2026-06-21T12:00Z --until 2026-06-21T15:00Z --series", file, log);
    Vectors.Row lowest =
        Vectors.parse(Files.readString(file)).stream()
            .filter(row -> !row.text("beta_per_km").isEmpty())
            .min(Comparator.comparingDouble(row -> row.number("hprime_km")))
            .orElseThrow();
    Vectors.Row planted =
        Vectors.parse(Files.readString(folder.resolve("truth.csv"))).stream()
            .filter(row -> row.text("kind").equals("slow"))
            .filter(row -> row.text("start_utc").startsWith("2026-06-21T13"))
            .findFirst()
            .orElseThrow();
    double km = lowest.number("hprime_km");
    // The planted height is the one whose prediction is the planted change.
    assertThat(planted.number("phase_deg")).isBetween(degreesAt(km + 0.5), degreesAt(km - 0.5));
    double beta = lowest.number("beta_per_km");
    assertThat(
            lowest.number("electron_density_per_m3")
                / (1.43e13 * Math.exp(-0.15 * km) * Math.exp((beta - 0.15) * (74 - km))))
        .isCloseTo(1, within(0.01));
  }

  @Test
  void theMonthlyReportHasARowInFixedColumnsForEachAlert() throws IOException {
    Run.of(FLARES + "--observer A143 --aavso", folder.resolve("aavso"), log);
    assertThat(Files.readAllLines(folder.resolve("aavso/A143NAA.dat")))
        .contains("Observer: A143    26/06")
        .filteredOn(line -> line.startsWith("40 "))
        .hasSameSizeAs(alerts)
        .allMatch(
            line ->
                line.matches(
                    "40   2606\\d\\d  \\d{4} \\d{4}.\\d{4} {17}\\d[-+ ] {4}\\dAA24 {14}A143"));
  }

  @Test
  void theReportsTimesAreThePlantedOnesWhateverTheCalibration() throws IOException {
    Run.of(FLARES + "--observer A1 --aavso", folder.resolve("plain"), log);
    Run.of(
        FLARES + "--calibration src/test/resources/calibration-v1.csv --observer A1 --aavso",
        folder.resolve("corrected"),
        log);
    List<String> rows = reportRows("plain/A1NAA.dat");
    assertThat(reportRows("corrected/A1NAA.dat"))
        .extracting(row -> row.substring(0, 47))
        .containsAll(rows.stream().map(row -> row.substring(0, 47)).toList());
    List<Vectors.Row> planted = Vectors.parse(Files.readString(folder.resolve("truth.csv")));
    for (String row : rows) {
      Instant start = reportTime(row, 13);
      assertThat(planted)
          .anySatisfy(
              flare -> {
                assertThat(start).isCloseTo(flare.time("start_utc"), within(2, ChronoUnit.MINUTES));
                assertThat(reportTime(row, 23))
                    .isCloseTo(flare.time("peak_utc"), within(3, ChronoUnit.MINUTES));
                // An eighth of the peak is left after two time constants.
                assertThat(reportTime(row, 18))
                    .isCloseTo(
                        flare
                            .time("peak_utc")
                            .plusSeconds(Math.round(2.1 * flare.number("recovery_s"))),
                        within(15, ChronoUnit.MINUTES));
              });
    }
  }

  @Test
  void aReportKeepsWhatAnotherRunPutIntoIt() throws IOException {
    String command = FLARES + "--observer A2 --aavso " + folder.resolve("kept");
    Run.of(command + " --until 2026-06-21", log);
    Run.of(command + " --since 2026-06-22", log);
    Run.of(
        command,
        Files.writeString(
            folder.resolve("july.csv"), Files.readString(log).replace("2026-06", "2026-07")));
    assertThat(reportRows("kept/A2NAA.dat"))
        .hasSameSizeAs(alerts)
        .allMatch(row -> row.startsWith("40   2606"));
    assertThat(reportRows("kept/2026-07/A2NAA.dat"))
        .isNotEmpty()
        .allMatch(row -> row.startsWith("40   2607"));
  }

  @Test
  void aRowOfZeroDecibelsWithAPhaseLeavesTheSeriesAsItWas() throws IOException {
    String minute = alerts.get(1).text("peak_utc").substring(0, 16);
    Path dirty =
        Files.writeString(
            folder.resolve("dirty.csv"),
            Files.readString(log).replaceFirst("(" + minute + ":00Z),[^,]*", "$1,0"));
    assertThat(Files.mismatch(log, dirty)).isPositive();
    assertThat(seriesDecibels(dirty, minute)).isCloseTo(seriesDecibels(log, minute), within(0.1));
  }

  @Test
  void thePageHasTheChosenDaysAndKeepsANameAsText() throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("odd.csv"),
            "channel,time,amplitude_db,phase_deg\n"
                + Files.readAllLines(log).stream()
                    .skip(1)
                    .map(line -> "<i>x," + line + "\n")
                    .collect(Collectors.joining()));
    Path page = folder.resolve("page.html");
    Run run = Run.of(FLARES + "--since 2026-06-22 --until 2026-06-22 --report", page, odd);
    assertThat(run.rows())
        .extracting(row -> row.text("flagged_utc"))
        .containsExactlyElementsOf(
            alerts.stream()
                .map(row -> row.text("flagged_utc"))
                .filter(time -> time.startsWith("2026-06-22"))
                .toList());
    assertThat(Files.readString(page))
        .contains("2026-06-22", "&lt;i&gt;x", run.rows().get(0).text("goes_class"))
        .doesNotContain("2026-06-21", "2026-06-23", "<i>x");
  }

  private static long alertsUntil(String date) {
    return alerts.stream().filter(row -> row.text("flagged_utc").compareTo(date) < 0).count();
  }

  private static double seriesDecibels(Path of, String minute) throws IOException {
    Path series = folder.resolve("series-of-" + of.getFileName());
    Run.of(FLARES + "--series", series, of);
    return Files.readAllLines(series).stream()
        .filter(line -> line.startsWith(minute))
        .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> reportRows(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(line -> line.startsWith("40 "))
        .toList();
  }

  private static Instant reportTime(String row, int column) {
    return Instant.parse(
        "2026-06-%sT%s:%s:00Z"
            .formatted(
                row.substring(9, 11),
                row.substring(column, column + 2),
                row.substring(column + 2, column + 4)));
  }

  private static double degreesAt(double km) {
    return Run.of(
            "predict --format csv" + PATH + "--hprime-km",
            String.format(Locale.ROOT, "%.2f", km),
            "--beta-per-km",
            String.format(Locale.ROOT, "%.4f", 0.3 + 0.013 * (74 - km)))
        .rows()
        .get(0)
        .number("phase_deg");
  }

  private static Path tripled(List<Vectors.Row> some) throws IOException {
    return Files.writeString(
        folder.resolve("list" + some.size() + ".csv"),
        some.stream()
            .map(
                row ->
                    String.format(
                        Locale.ROOT,
                        "%s,C%.1f",
                        row.text("start_utc"),
                        3 * flux(row.text("goes_class"))))
            .collect(Collectors.joining("\n", "start,class\n", "\n")));
  }

  /** In units of class C1. */
  private static double flux(String goesClass) {
    return Math.pow(10, "BCMX".indexOf(goesClass.charAt(0)) - 1)
        * Double.parseDouble(goesClass.substring(1));
  }
}
