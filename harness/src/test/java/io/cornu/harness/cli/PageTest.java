package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A station's files, from four days whose flares come at awkward times. */
class PageTest {
  private static final Instant START = Instant.parse("2024-05-01T00:00:00Z");

  /** In minutes: one that peaks after midnight, and one on its decay. */
  private static final List<Integer> FLARES = List.of(2875, 2905);

  @TempDir static Path folder;
  private static Path log;

  @BeforeAll
  static void writeTheLog() throws IOException {
    SplittableRandom noise = new SplittableRandom(1);
    log =
        Files.writeString(
            folder.resolve("log.csv"),
            IntStream.range(0, 3 * 4 * 1440)
                .mapToObj(
                    row -> {
                      double share =
                          FLARES.stream()
                              .mapToDouble(start -> row / 3.0 - start)
                              .map(
                                  age ->
                                      age < 0 ? 0 : age < 10 ? age / 10 : Math.exp((10 - age) / 25))
                              .sum();
                      return START.plusSeconds(20L * row)
                          + ","
                          + (50 + 2 * share + 0.02 * noise.nextGaussian())
                          + ","
                          + (50 * share + 0.2 * noise.nextGaussian())
                          + "\n";
                    })
                .collect(Collectors.joining("", "time,VTX3_amplitude_db,VTX3_phase_deg\n", "")));
  }

  @Test
  void eachRowLinksToItsOwnMarkAndEachDayIsDrawnNewestFirst() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            "start,peak,class\n2024-05-01T09:00Z,09:10,C7.7\n2024-05-04T09:00Z,09:10,M1.1\n");
    String page = page("flares --name A<b --goes " + list, "all.html");
    assertThat(page)
        .contains("<h1>A&lt;b</h1>", "uncalibrated", "Alerts: 2", "Missed flares: 2")
        .containsSubsequence(
            "<h3>2024-05-04",
            "×09:10 M1.1",
            "<h3>2024-05-03",
            ">00:0",
            ">00:3",
            "<h3>2024-05-02",
            "<h3>2024-05-01",
            "×09:10 C7.7");
    assertThat(page.substring(page.indexOf("<body"))).doesNotContain("--");
    List<String> links =
        Pattern.compile("<td><a href=\"#([^\"]+)")
            .matcher(page)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(links)
        .hasSize(4)
        .doesNotHaveDuplicates()
        .allSatisfy(id -> assertThat(page).containsOnlyOnce("id=\"" + id + "\""));
  }

  @Test
  void sinceAndUntilZoomThePageAndThePlot() throws IOException {
    Path plot = folder.resolve("zoom.svg");
    assertThat(
            page(
                "monitor --since 2024-05-03T00:10Z --until 2024-05-03T00:50Z --plot " + plot,
                "zoom.html"))
        .contains(">00:15<", ">00:45<")
        .doesNotContain(">01:00<", "2024-05-04");
    assertThat(plot).content().contains(">00:15<", ">00:45<").doesNotContain(">01:00<");
  }

  @Test
  void anInterruptedEndHasItsLetterAndAFileThreeOfTheStations() throws IOException {
    Run.of("flares --observer A1 --aavso", folder.resolve("aavso"), log);
    assertThat(Files.readAllLines(folder.resolve("aavso/A1VTX.dat")))
        .filteredOn(line -> line.startsWith("40 "))
        .satisfiesExactly(
            row -> assertThat(row).matches("40   240502  235[456] 002[456]D000[456] .*TX18 .*"),
            row -> assertThat(row).matches("40   240503  002[456] 01[123]\\d 003[456] .*"));
  }

  @Test
  void aLiveAlertIsFlaggedOnceAndThenUpdated() throws IOException {
    Path simulated = folder.resolve("day.csv");
    String path = " --tx NAA --rx 53.387,-6.338 ";
    Run.of(
        "simulate --start 2026-06-21T12:00:00Z --hours 3 --cadence-s 10" + path + "--out",
        simulated);
    assertThat(
            Pattern.compile("\"status\":\"(\\w+)")
                .matcher(
                    Run.fed(Files.readString(simulated), "flares - --format json" + path).out())
                .results()
                .map(status -> status.group(1))
                .collect(Collectors.joining(" ")))
        .matches("flagged( updated)+ ended");
  }

  private static String page(String command, String name) throws IOException {
    Run run = Run.of(command + " --report", folder.resolve(name), log);
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(folder.resolve(name));
  }
}
