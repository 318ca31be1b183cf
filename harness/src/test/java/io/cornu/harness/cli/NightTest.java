package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check values are those of an independent prototype in doubles. */
class NightTest {
  private static final String PATCH =
      " --tx NAA --rx 40.015,-105.27 --along-km 1500 --radius-km 150 --format csv ";
  private static final String TABLE = "../core/src/test/resources/ray-table-v1.bin";
  private static final String DARK = "2026-01-01T06:00:00Z";

  @TempDir Path folder;

  @Test
  void sevenNightsGiveTheMedianAndTheRangeOfTheirCheckValues() {
    Vectors.Row row = one("predict --night --depth-km 3" + PATCH);
    assertThat(
            new double[] {
              row.number("echo_min_ratio"), row.number("echo_ratio"), row.number("echo_max_ratio")
            })
        .containsExactly(new double[] {0.176, 0.345, 0.786}, within(0.003));
    assertThat(row.number("phase_deg"))
        .isStrictlyBetween(row.number("phase_min_deg"), row.number("phase_max_deg"));
    assertThat(Run.of("predict --depth-km 3 --time-utc " + DARK + PATCH).out())
        .isEqualTo(Run.of("predict --night --depth-km 3" + PATCH).out());
    assertThat(Run.of("predict --night --depth-km 3" + PATCH.replace("--format csv", "")).out())
        .containsOnlyOnce("Nobody knows");
  }

  @Test
  void theWayBackSpansTheNightsThatNeedMoreAndLess() {
    // The check value's echo is 0.231 at 3 km. Five nights give more than that, and one less.
    Vectors.Row row = one("explain --night --amplitude-db 0.311 --phase-deg 12.85" + PATCH);
    assertThat(row.number("depth_km")).isStrictlyBetween(row.number("depth_min_km"), 3.0);
    assertThat(row.number("depth_max_km")).isGreaterThan(3);
    assertThat(one("explain --night --amplitude-db 15 --phase-deg 170" + PATCH).text("depth_km"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"inf,0,0.461,12.87", "150,100,0.345,8.13", "400,200,0.389,9.86"})
  void aStatedNightAndAStoredTableGiveTheCheckValuesAndTheirDepth(
      String across, int offset, double decibels, double degrees) {
    for (String source : List.of("--quiet-hprime-km 85", "--ray-table " + TABLE)) {
      Vectors.Row row =
          one(
              "predict --depth-km 3 --offset-km "
                  + offset
                  + " --radius-across-km "
                  + across
                  + PATCH
                  + source);
      assertThat(row.number("amplitude_db")).isCloseTo(decibels, within(0.02));
      assertThat(row.number("phase_deg")).isCloseTo(degrees, within(0.1));
    }
    assertThat(
            Run.of(
                    "explain --radius-across-km " + across + PATCH + "--ray-table " + TABLE,
                    "--amplitude-db",
                    decibels,
                    "--phase-deg",
                    degrees)
                .rows())
        .anyMatch(
            row ->
                Math.abs(row.number("depth_km") - 3) < 0.15
                    && Math.abs(row.number("offset_km") - offset) < 15);
  }

  @Test
  void eachCaseTakesTheModelThatItsTimeAsksFor() {
    List<Vectors.Row> rows =
        Run.fed(
                "time_utc,depth_km\n" + DARK + ",3\n2026-01-01T18:00:00Z,3\n",
                "predict --cases -" + PATCH)
            .rows();
    assertThat(rows.get(0).number("echo_ratio")).isCloseTo(0.345, within(0.003));
    assertThat(rows.get(0).text("caveat")).isEmpty();
    assertThat(rows.get(1).text("echo_ratio")).isEmpty();
    assertThat(rows.get(1).text("caveat")).contains("phase only", "factor of five");
  }

  @ParameterizedTest
  @CsvSource({
    "--night --depth-km 3 --shape cosine, only under a gaussian patch",
    "--night --depth-km 9, outside -8 to 8",
    "--night --depth-km -3, from 88 to 91 km",
    "--night --depth-km 3 --model paper, model paper",
    "--night --depth-km 3 --loss-db 1, --loss-db cannot",
    "--night --depth-km 3 --time-utc 2026-01-01T18:00:00Z, not wholly dark",
    "--quiet-hprime-km 91 --depth-km 3, outside 56 to 90",
    "--depth-km 3 --radius-across-km 0, --radius-across-km is 0",
    "--depth-km -3 --ray-table " + TABLE + ", outside -2 to 8",
    "--depth-km 3 --freq-khz 21 --ray-table " + TABLE + ", is for another path"
  })
  void whatARayTableCannotHoldIsRefusedWithTheReason(String options, String reason) {
    Run.of("predict" + PATCH + options).assertRefused(reason);
  }

  @Test
  void aLiveStepByNightIsFlaggedAtOnceAndEndsWithTheDepthOfAReplay() throws IOException {
    StringBuilder log = new StringBuilder("time,amplitude_db,phase_deg\n");
    SplittableRandom noise = new SplittableRandom(1);
    for (int second = 0; second < 1200; second++) {
      double share = second < 600 ? 0 : Math.exp((600 - second) / 30.0);
      log.append(
          Instant.parse(DARK).plusSeconds(second)
              + ","
              + (40 + share + 0.02 * noise.nextGaussian())
              + ","
              + (5 * share + 0.1 * noise.nextGaussian())
              + "\n");
    }
    String command = "monitor --tx NAA --rx 43.5,-79 --format csv";
    Run live = Run.fed(log.toString(), command, "-", "--state", folder.resolve("state"));
    Vectors.Row replayed =
        Run.of(command, Files.writeString(folder.resolve("log.csv"), log)).rows().get(0);
    assertThat(live.err()).contains("flagged");
    assertThat(live.rows())
        .singleElement()
        .matches(row -> row.text("patch_depth_km").equals(replayed.text("patch_depth_km")));
    Vectors.Row explained =
        Run.of(
                "explain --tx NAA --rx 43.5,-79 --night --radius-km 150 --format csv",
                "--amplitude-db",
                replayed.text("amplitude_db"),
                "--phase-deg",
                replayed.text("phase_deg"))
            .rows()
            .get(0);
    assertThat(replayed.number("patch_depth_km"))
        .isCloseTo(explained.number("depth_km"), within(0.005));
  }

  private static Vectors.Row one(String command) {
    return Run.of(command).rows().get(0);
  }
}
