package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which logs hold the same signal, and which of their rows are the same. */
class ChannelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"MonitorID = 7,MonitorID = 8,NAA-8", "Site = Birr,Site = Dunsink,NAA-Dunsink"})
  void twoInstrumentsAreTwoChannels(String one, String other, String name) throws IOException {
    Files.writeString(folder.resolve("a.csv"), superSid(one, "NAA"));
    Files.writeString(folder.resolve("b.csv"), superSid(other, "NAA"));
    assertThat(channelsWithSteps()).containsExactly("NAA", name);
  }

  @Test
  void aSignalThatIsSavedTwiceCountsOnceWhateverItsColumn() throws IOException {
    Files.writeString(folder.resolve("a.csv"), superSid("Site = Birr", "NRK", "NAA"));
    Files.writeString(folder.resolve("b.csv"), superSid("Site = Birr", "NAA"));
    assertThat(channelsWithSteps()).containsExactly("NRK", "NAA");
  }

  @Test
  void aTableIsToldByItsTitleItsNameOrItsColumns() throws IOException {
    Files.writeString(folder.resolve("1.csv"), "# Antenna: NS\n" + Logs.plain());
    Files.writeString(folder.resolve("2.csv"), "# Antenna: EW\n" + Logs.plain());
    Files.writeString(folder.resolve("PLO-25-03-2020.txt"), Logs.plain());
    Files.writeString(
        folder.resolve("z.csv"),
        Logs.plain().replace("\n", ",roof\n").replaceFirst("roof", "antenna"));
    assertThat(channelsWithSteps())
        .containsExactly("signal", "signal-EW", "signal-PLO", "signal-roof");
  }

  @Test
  void aColumnAddsToWhatTheTitleStatesAndCountsAsUsed() throws IOException {
    String log = Logs.plain().replace("\n", ",roof\n").replaceFirst("roof", "antenna");
    Files.writeString(folder.resolve("1.csv"), "# Site: Birr\n" + log);
    Files.writeString(folder.resolve("2.csv"), "# Site: Dunsink\n" + log);
    assertThat(channelsWithSteps()).containsExactly("signal", "signal-Dunsink");
    assertThat(Run.of("monitor", folder).err()).doesNotContain("not used");
  }

  @Test
  void aColumnThatHoldsTheSignalNamesNoInstrument() {
    String log = Logs.plain().replaceFirst("amplitude_db", "receiver");
    Run run = Run.fed(log, "monitor - --amplitude-column receiver");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).containsOnlyOnce(" samples, ").contains("2400 samples");
  }

  @Test
  void twoSignalsThatNothingTellsApartGetAWarning() throws IOException {
    Files.writeString(folder.resolve("1.csv"), Logs.plain());
    Files.writeString(folder.resolve("2.csv"), Logs.plain().replace("Z,", "Z,1"));
    assertThat(Run.of("monitor --continuous", folder).err()).contains("warning: has other values");
  }

  /** Release 1.2.0's `flares` saved the fixture from the first 1,000 rows of this log. */
  @Test
  void aVersionTwoStateFindsItsChannelsUnderTheirFormerKeys() throws IOException {
    Path state =
        Files.copy(Path.of("src/test/resources/service-state-v2-sid.bin"), folder.resolve("state"));
    String log = superSid("MonitorID = 7", "NRK", "NAA");
    assertThat(
            Run.fed(log, "flares - --state", state)
                .err()
                .lines()
                .filter(line -> line.contains(" samples, ")))
        .hasSize(2)
        .allMatch(
            line -> line.contains("2400 samples, 0 gaps") && line.contains("1000 samples skipped"));
    assertThat(Run.fed(log, "flares - --state", state).err()).contains("2400 samples skipped");
  }

  @Test
  void aLogThatStartsInTheRepeatedHourFollowsTheOneBefore() throws IOException {
    Instant change = Instant.parse("2024-10-27T01:00:00Z");
    DateTimeFormatter local =
        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.of("Europe/Berlin"));
    for (int part = 0; part < 2; part++) {
      Files.writeString(
          folder.resolve(part + ".csv"),
          IntStream.range(720 * part - 720, 720 * part)
              .mapToObj(
                  i ->
                      local.format(change.plusSeconds(10L * i))
                          + ","
                          + Logs.decibels(i + 720)
                          + "\n")
              .collect(Collectors.joining("", "time,amplitude_db\n", "")));
    }
    assertThat(Run.of("monitor --continuous --zone Europe/Berlin", folder).err())
        .contains("1440 samples, 0 gaps");
  }

  private List<String> channelsWithSteps() {
    return Run.of("monitor --continuous --format csv", folder).rows().stream()
        .map(row -> row.text("channel"))
        .toList();
  }

  private static String superSid(String origin, String... stations) {
    return Logs.text(
        "# %s\n# UTC_StartTime = 2020-03-25 10:00:00\n# LogInterval = 1\n# Stations = %s\n"
            .formatted(origin, String.join(",", stations)),
        i -> ("," + Math.pow(Logs.linear(i), 2)).repeat(stations.length).substring(1));
  }
}
