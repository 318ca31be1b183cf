package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  private static final String PATH = " --tx NAA --rx 53.387,-6.338 ";
  private static final String STATION =
      """
      # Dublin
      logs = my logs
      tx = NAA
      RX: 53.387,-6.338  # the roof
      goes = "a.csv"
      --goes = b.csv
      goes_scale = today
      format = csv
      follow = no
      name = ${user.name}
      """;

  @TempDir static Path folder;
  private static Path logs;

  @BeforeAll
  static void makeAStation() throws IOException {
    logs = Files.createDirectory(folder.resolve("my logs"));
    Run.of(
        "simulate --start 2026-06-21T12:00:00Z --hours 6 --cadence-s 20" + PATH + "--out",
        logs.resolve("day.csv"));
    Files.writeString(folder.resolve("a.csv"), "start,class\n2026-06-21T13:00Z,M1.1\n");
    Files.writeString(folder.resolve("b.csv"), "start,class\n2026-06-21T16:00Z,M2.2\n");
  }

  @Test
  void aFileGivesWhatItsOptionsWouldAndItsPathsCountFromIt() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("all.conf"),
            (STATION + "report = page.html\nstate = state\n").replace("\n", "\r\n"),
            UTF_16);
    Run run = Run.of("flares --config", config);
    assertThat(run.rows())
        .extracting(row -> row.text("listed_class"))
        .containsExactly("M1.1", "M2.2");
    assertThat(run.out())
        .isEqualTo(
            Run.of(
                    "flares --format csv" + PATH + "--goes",
                    folder.resolve("a.csv"),
                    "--goes",
                    folder.resolve("b.csv"),
                    logs)
                .out());
    assertThat(folder.resolve("page.html")).content().contains("<h1>${user.name}</h1>");
    assertThat(folder.resolve("state")).exists();
  }

  @Test
  void theCommandLineOverrulesItAndEachCommandTakesItsOwnKeys() throws IOException {
    Path config =
        Files.writeString(folder.resolve("shared.conf"), STATION + "out = calibration.csv\n");
    assertThat(Run.of("flares --goes", folder.resolve("b.csv"), "--config", config).rows())
        .extracting(row -> row.text("listed_class"))
        .containsExactly("", "M2.2");
    assertThat(Run.of("monitor --format json --config", config).out()).contains("\"hprime_km\":6");
    assertThat(Run.fed(Logs.plain(), "monitor - --config", config).rows())
        .singleElement()
        .matches(row -> row.text("source").equals("-"));
    Run.of("calibrate --config", config).assertRefused("at least 8", "sized 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensitivty = 2|line 11: 'sensitivty' is not an option; the nearest is sensitivity",
        "tx = NRK|tx is given twice",
        "report =|report has no value",
        "continuous = maybe|not yes or no",
        "sensitivity = 99|--sensitivity",
        "series = a.csv|would overwrite"
      })
  void aBadLineIsRefused(String line, String cause) throws IOException {
    Run.of("flares --config", Files.writeString(folder.resolve("bad.conf"), STATION + line))
        .assertRefused(cause);
  }
}
