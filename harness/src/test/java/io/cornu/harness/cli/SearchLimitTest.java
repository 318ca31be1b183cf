package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search that was cut short must not claim that nothing fits. */
class SearchLimitTest {
  private static final String HUGE_PATCH =
      " --length-km 10830 --freq-khz 38.5 --along-km 6806 --radius-km 2928 --format csv ";

  @TempDir Path folder;

  @Test
  void explainSaysThatItStopped() {
    Run run = Run.of("explain" + HUGE_PATCH + "--amplitude-db -0.028 --phase-deg -60");
    assertThat(run.rows()).isEmpty();
    assertThat(run.err()).contains("met its limit").doesNotContain("Nothing fits");
  }

  @Test
  void soDoesTheMonitor() throws IOException {
    Random noise = new Random(1);
    List<String> rows = new ArrayList<>(List.of("time,amplitude_db,phase_deg"));
    for (int second = 0; second < 1800; second++) {
      double step = second < 1200 ? 0 : Math.exp((1200 - second) / 30.0);
      rows.add(
          Instant.ofEpochSecond(1_600_000_000 + second)
              + ","
              + (40 + step + noise.nextGaussian() / 50)
              + ","
              + (-30 * step + noise.nextGaussian() / 5));
    }
    Run run = Run.of("monitor" + HUGE_PATCH, Files.write(folder.resolve("step.csv"), rows));
    assertThat(run.rows())
        .singleElement()
        .matches(row -> row.text("assumptions").startsWith("no patch found before the search met"));
  }
}
