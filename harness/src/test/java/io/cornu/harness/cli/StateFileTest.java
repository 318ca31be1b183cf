package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.station.replay.StateFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateFileTest {
  private static final String HEADER = "time,amplitude_db,phase_deg\n";

  @TempDir Path folder;

  /** The fixture was saved after 3,900 s of the same signal, in the flare's rise. */
  @Test
  void aVersionOneStateResumesItsFlareAndSkipsWhatItHasSeen() throws IOException {
    Path state =
        Files.copy(Path.of("src/test/resources/service-state-v1.bin"), folder.resolve("state"));
    Run run = Run.fed(HEADER + ServiceIT.rows(0, 8000), "monitor - --format json --state", state);
    assertThat(run.out().lines())
        .singleElement()
        .asString()
        .contains("\"slow\"", "\"ended\"")
        .containsPattern("\"phase_deg\":(5[6-9]|6[0-3])\\.");
    assertThat(run.err()).contains("8000 samples,", "3900 samples skipped");
    assertThat(
            Run.fed(HEADER + ServiceIT.rows(0, 8000), "monitor - --format json --state", state)
                .out())
        .isEmpty();
  }

  /** The fixtures were saved by flares at the same point. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aLaterStateGoesOnWithItsAlert(int version) throws IOException {
    Path state =
        Files.copy(
            Path.of("src/test/resources/service-state-v" + version + ".bin"),
            folder.resolve("state"));
    Run resumed =
        Run.fed(HEADER + ServiceIT.rows(3900, 8000), "flares - --format csv --state", state);
    assertThat(resumed.rows()).hasSize(1);
    assertThat(resumed.rows().get(0).time("start_utc")).isBefore(Logs.START.plusSeconds(3700));
    assertThat(resumed.rows().get(0).text("status")).isEqualTo("ended");
  }

  @Test
  void anAlertIsNotFlaggedAgainAfterARestart() {
    String command =
        "flares - --format json --tx NAA --rx 53.387,-6.338 --state " + folder.resolve("state");
    String rows =
        ServiceIT.rows(0, 8000)
            .replace("03-25T1", "06-21T1")
            .replace("T12", "T17")
            .replace("T11", "T16")
            .replace("T10", "T15");
    assertThat(
            Run.fed(HEADER + rows.substring(0, rows.indexOf("2020-06-21T16:03:30")), command).out())
        .containsOnlyOnce("\"flagged\"");
    assertThat(Run.fed(HEADER + rows, command).out())
        .contains("\"updated\"", "\"ended\"")
        .doesNotContain("\"flagged\"");
  }

  @Test
  void anAlertThatCouldNotBeWrittenIsNotLost() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), HEADER + ServiceIT.rows(0, 8000));
    String[] words = {"flares", log.toString(), "--state", folder.resolve("state").toString()};
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThat(
            Cornu.run(
                new Streams(System.in, closed, new PrintWriter(Writer.nullWriter()), false), words))
        .isEqualTo(2);
    assertThat(Run.of("flares", log, "--state", folder.resolve("state")).out())
        .containsOnlyOnce("flare");
  }

  @Test
  void aStateIsLockedWhileItIsInUse() {
    StateFile held = new StateFile(folder.resolve("state"));
    Run.fed(Logs.plain(), "monitor - --state", folder.resolve("state")).assertRefused("in use");
    held.close();
    assertThat(Run.fed(Logs.plain(), "monitor - --state", folder.resolve("state")).status())
        .isZero();
  }

  @Test
  void aRestartLosesNoReport() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), HEADER + ServiceIT.rows(0, 7000));
    Path report = folder.resolve("r.html");
    for (String rows :
        List.of(ServiceIT.rows(0, 7000), ServiceIT.rows(0, 7500), ServiceIT.rows(7500, 8000))) {
      Files.writeString(log, HEADER + rows);
      assertThat(
              Run.of("monitor", log, "--state", folder.resolve("state"), "--report", report)
                  .status())
          .isZero();
      assertThat(report).content().contains(">slow<");
    }
    assertThat(folder.resolve("r-2.html")).exists();
  }

  @Test
  void anEventOpenAtTheEndOfInputIsCutOff() {
    assertThat(Run.fed(HEADER + ServiceIT.rows(0, 3900), "monitor - --format csv").rows())
        .extracting(row -> row.text("status") + " " + row.text("end_utc"))
        .containsExactly("cut_off 2020-03-25T11:04:59Z");
  }

  @Test
  void aStateThatCannotBeUsedIsRefusedAndLeftAlone() throws IOException {
    for (Map.Entry<Integer, String> damage :
        Map.of(0, "is not a state", 11, "version", 500, "damaged").entrySet()) {
      byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/service-state-v1.bin"));
      bytes[damage.getKey()] += 9;
      Path state = Files.write(folder.resolve("state"), bytes);
      Run.fed(Logs.plain(), "monitor - --state", state).assertRefused(damage.getValue());
      assertThat(state).hasBinaryContent(bytes);
    }
    Run.fed("time,amp\n10:00:00,5\n", "monitor - --state", folder.resolve("new"))
        .assertRefused("give --date");
  }
}
