package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped jar as a service: following, being killed, and resuming. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServiceIT {
  private static final String HEADER = "time,amplitude_db,phase_deg\n";
  private static final int MID_FLARE_SECOND = 3900;

  @TempDir Path folder;
  private Process service;
  private BufferedReader lines;

  @AfterEach
  void stop() {
    service.destroyForcibly();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFlareOutlivesAStopOrAKill(boolean forcibly) throws Exception {
    Path log = Files.writeString(folder.resolve("log.csv"), HEADER + rows(0, MID_FLARE_SECOND));
    start("--follow log.csv --state state --report report.html");
    String flag = lines.readLine();
    assertThat(flag).contains("\"slow\"", "\"flagged\"");
    if (forcibly) {
      service.toHandle().destroyForcibly();
    } else {
      service.toHandle().destroy();
      assertThat(lines.readLine()).contains("\"slow\"", "\"cut_off\"");
      assertThat(service.waitFor()).isZero();
      assertThat(folder.resolve("report.html")).content().contains(">cut_off<");
    }
    service.waitFor();
    append(log, rows(MID_FLARE_SECOND, 8000));
    start("--follow log.csv --state state");
    String next = lines.readLine();
    // A kill between the line and the save repeats the line.
    assertThat(forcibly && flag.equals(next) ? lines.readLine() : next)
        .contains("\"ended\"", flag.substring(0, flag.indexOf("peak_utc")))
        .containsPattern("\"phase_deg\":(5[6-9]|6[0-3])\\.");
  }

  @Test
  void thePageIsWrittenWhileItRunsAndIsWholeAfterARestart() throws Exception {
    Path log = Files.writeString(folder.resolve("log.csv"), HEADER + rows(0, 8000));
    start("--follow log.csv --state state --report report.html");
    awaitOnThePage("Slow events and outages: 1<");
    service.toHandle().destroy();
    service.waitFor();
    Files.delete(folder.resolve("report.html"));
    append(log, rows(8100, 8500));
    start("--follow log.csv --state state --report report.html");
    awaitOnThePage(">outage<");
    assertThat(folder.resolve("report.html")).content().contains(">slow<");
  }

  @Test
  void aFileIsFollowedThroughRotationAndTruncation() throws Exception {
    Path log = Files.writeString(folder.resolve("log.csv"), HEADER + rows(0, MID_FLARE_SECOND));
    start("--follow log.csv");
    assertThat(lines.readLine()).contains("\"flagged\"");
    append(Files.move(log, folder.resolve("log.csv.1")), rows(MID_FLARE_SECOND, 4000) + "2020-03");
    Files.writeString(log, HEADER + rows(4000, 8000));
    assertThat(lines.readLine()).contains("\"slow\"", "\"ended\"");
    Files.writeString(log, rows(8100, 14000));
    assertThat(lines.readLine()).contains("\"outage\"", "\"start_utc\":\"2020-03-25T12:13:19Z\"");
  }

  @Test
  void aFolderIsFollowedFromFileToFileAndSilenceIsAnOutage() throws Exception {
    start("--follow days");
    Path days = Files.createDirectory(folder.resolve("days"));
    Files.writeString(days.resolve("z"), HEADER + rows(0, 2000));
    Files.writeString(days.resolve("y"), HEADER + rows(2000, MID_FLARE_SECOND));
    assertThat(lines.readLine()).contains("days/y", "\"flagged\"");
    Path last = Files.writeString(days.resolve("x"), HEADER + rows(MID_FLARE_SECOND, 8000));
    assertThat(lines.readLine()).contains("\"slow\"", "\"ended\"");
    String silence = lines.readLine();
    assertThat(silence).contains("\"outage\"", "\"flagged\"");
    append(last, rows(8100, 8500));
    assertThat(lines.readLine())
        .contains(
            silence.substring(0, silence.indexOf("peak_utc")),
            "\"end_utc\":\"2020-03-25T12:15:00Z\"");
  }

  /** A flare of 3 dB and 60 degrees that starts after an hour and peaks 400 s later. */
  static String rows(int fromSecond, int toSecond) {
    return IntStream.range(fromSecond, toSecond)
        .mapToObj(
            second -> {
              double age = Math.max(second - 3600, 0);
              double share =
                  age < 400 ? (1 - Math.cos(Math.PI * age / 400)) / 2 : Math.exp((400 - age) / 900);
              SplittableRandom noise = new SplittableRandom(second);
              return String.format(
                  Locale.ROOT,
                  "%s,%.3f,%.2f%n",
                  Logs.START.plusSeconds(second),
                  40 + 3 * share + 0.04 * noise.nextGaussian(),
                  60 * share + 0.25 * noise.nextGaussian());
            })
        .collect(Collectors.joining());
  }

  private void awaitOnThePage(String text) throws IOException, InterruptedException {
    Path page = folder.resolve("report.html");
    while (Files.notExists(page) || !Files.readString(page).contains(text)) {
      Thread.sleep(100);
    }
  }

  private static void append(Path file, String text) throws IOException {
    Files.writeString(file, text, StandardOpenOption.APPEND);
  }

  private void start(String options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target/cornu.jar").toAbsolutePath().toString(),
                "monitor",
                "--format",
                "json"));
    command.addAll(List.of(options.split(" ")));
    service =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    lines = service.inputReader();
  }
}
