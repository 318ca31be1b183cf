package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
      bytes[damage.getKey()] += 2;
      Path state = Files.write(folder.resolve("state"), bytes);
      Run.fed(Logs.plain(), "monitor - --state", state).assertRefused(damage.getValue());
      assertThat(state).hasBinaryContent(bytes);
    }
    Run.fed("time,amp\n10:00:00,5\n", "monitor - --state", folder.resolve("new"))
        .assertRefused("give --date");
  }
}
