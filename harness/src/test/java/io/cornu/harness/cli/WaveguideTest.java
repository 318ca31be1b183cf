package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are from an independent solution in doubles of the guide that paths without
 * positions get.
 */
class WaveguideTest {
  private static final String SEA = " --length-km 5000 --freq-khz 24 --format csv ";
  private static final String FIXTURE =
      " --path-table ../core/src/test/resources/path-table-v1.bin --format csv ";

  @TempDir Path folder;

  @Test
  void aNullNeitherHidesALimitNorChangesTheWholeTurnsInSilence() {
    assertThat(
            Run.of(
                    "predict --tx 54.91,-3.28 --freq-khz 60 --rx 48.1,11.6 --hprime-km 66 --beta-per-km 0.4")
                .out())
        .contains("unchecked");
    assertThat(
            Run.of(
                    "sweep --tx 37.37,140.85 --rx 20,100 --freq-khz 40 --beta-per-km 0.425 --vary hprime-km --from 58.5 --to 58.6 --steps 2 --format csv")
                .rows())
        .allMatch(row -> row.text("validity").equals("deep_null"));
  }

  @Test
  void anyOptionOfTheWaveguideChoosesItAndWhatIsAssumedIsSaid() {
    Run run = Run.of("predict" + SEA + "--hprime-km 65 --beta-per-km 0.42");
    assertThat(run.rows().get(0).number("amplitude_db")).isCloseTo(5.76, within(0.01));
    assertThat(run.err()).contains("assumed", "--dip-deg 60");
    assertThat(Run.of("predict" + FIXTURE + "--hprime-km 65 --beta-per-km 0.42").out())
        .isEqualTo(run.out());
    assertThat(
            Run.of("predict" + SEA + "--shape slab --along-km 2000 --extent-km 500 --depth-km 6")
                .rows()
                .get(0)
                .number("phase_deg"))
        .isCloseTo(9.7, within(0.1));
  }

  @Test
  void modesAreListedOrPickedByRank() {
    assertThat(Run.of("modes --freq-khz 24 --format csv").rows()).hasSize(7);
    Run picked = Run.fed("freq_khz,Mode\n24,3\n24,8\n", "modes --format csv --cases -");
    assertThat(picked.out())
        .startsWith("freq_khz,Mode,attenuation_db_per_mm,v_over_c,excitation_db")
        .endsWith("24,8,,,,\n");
    assertThat(picked.rows().get(0).number("v_over_c")).isCloseTo(1 / 0.994507, within(2e-6));
  }

  @Test
  void aSweepOfTheHeightIsExplainedBack() {
    for (Vectors.Row point :
        Run.of("sweep" + FIXTURE + "--beta-per-km 0.4 --vary hprime-km --from 60 --to 70 --steps 3")
            .rows()) {
      Vectors.Row fit =
          Run.of(
                  "explain"
                      + FIXTURE
                      + "--shape uniform --amplitude-db "
                      + point.text("amplitude_db")
                      + " --phase-deg "
                      + point.text("phase_deg"))
              .rows()
              .get(0);
      assertThat(fit.number("hprime_km")).isCloseTo(point.number("hprime_km"), within(0.1));
      assertThat(fit.number("height_drop_km"))
          .isCloseTo(74 - point.number("hprime_km"), within(0.1));
    }
    assertThat(
            Run.of("explain" + FIXTURE + "--shape uniform --phase-deg 60")
                .rows()
                .get(0)
                .text("ambiguous"))
        .isEqualTo("yes");
    assertThat(Run.of("explain" + FIXTURE + "--shape uniform --phase-deg 900").rows()).isEmpty();
  }

  @Test
  void aMapsCellIsAPredictionAndIsExplainedBack() {
    Vectors.Row cell =
        Run.of("map" + FIXTURE + "--radius-km 150 --depth-km 6 --grid 4 --reach-km 200")
            .rows()
            .get(6);
    String patch = FIXTURE + "--radius-km 150 --along-km " + cell.text("along_km");
    assertThat(
            Run.of("predict" + patch + " --depth-km 6 --offset-km " + cell.text("offset_km"))
                .rows()
                .get(0)
                .text("phase_deg"))
        .isEqualTo(cell.text("phase_deg"));
    assertThat(
            Run.of(
                    "explain"
                        + patch
                        + " --amplitude-db "
                        + cell.text("amplitude_db")
                        + " --phase-deg "
                        + cell.text("phase_deg"))
                .rows())
        .anyMatch(
            fit ->
                Math.abs(fit.number("depth_km") - 6) < 0.1
                    && Math.abs(fit.number("offset_km") - 50) < 3);
  }

  @Test
  void aWrittenTableChecksDiffersAndKnowsItsPathAndTheSun() {
    Path table = folder.resolve("naa.hex");
    assertThat(
            Run.of(
                    "tables path --tx NAA --rx 53.387,-6.338 --format csv --address 0x8000 --out",
                    table)
                .rows()
                .get(0)
                .number("dip_deg"))
        .isCloseTo(73.0, within(0.1));
    assertThat(Run.of("tables diff", table, table).status()).isZero();
    assertThat(Run.of("tables diff", table, "../core/src/test/resources/path-table-v1.bin").out())
        .contains("made for: 44.6", "fail");
    Map.of("15:00", "ok", "21:00", "night")
        .forEach(
            (clock, validity) ->
                assertThat(
                        Run.of(
                                "predict --hprime-km 66 --format csv --time-utc 2024-03-25T"
                                    + clock
                                    + "Z --path-table",
                                table)
                            .rows()
                            .get(0)
                            .text("validity"))
                    .isEqualTo(validity));
    Run.of("predict --hprime-km 66 --tx NAA --rx 53,-6.338 --path-table", table)
        .assertRefused("is for another path");
  }

  @Test
  void aDamagedOrUnwritableCacheCostsOnlyTime() throws IOException {
    String usual = System.getProperty("cornu.cache");
    String command = "predict --length-km 3000 --freq-khz 12 --hprime-km 66";
    try {
      System.setProperty("cornu.cache", folder.toString());
      String answer = Run.of(command).out();
      Path kept = folder.toFile().listFiles()[0].toPath();
      byte[] sound = Files.readAllBytes(kept);
      Files.write(kept, ByteBuffer.wrap(sound.clone()).putInt(900, 7).array());
      assertThat(Run.of(command).out()).isEqualTo(answer).contains("unchecked");
      assertThat(kept).hasBinaryContent(sound);
      System.setProperty("cornu.cache", kept.resolve("under a file").toString());
      assertThat(Run.of(command))
          .matches(run -> run.out().equals(answer) && run.err().contains("cannot be cached"));
    } finally {
      System.setProperty("cornu.cache", usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--hprime-km 85 | --hprime-km is 85, outside 56 to 78",
            "--hprime-km 70 --quiet-hprime-km 87 | --quiet-hprime-km",
            "--beta-per-km 0.7 | outside 0.25 to 0.65",
        "--model paper --hprime-km 70 | cannot be used with model paper",
            "--model paper --shape slab --depth-km 3 | slab",
            "--model waveguide --radius-km 100 --depth-km 11 | outside 0 to 10",
        "--model waveguide --radius-km 100 --ray-phase-deg 5 | --ray-phase-deg cannot",
            "--model waveguide --shape strip | not one of",
            "--hprime-km 70 --radius-km 5 | shape uniform",
        "--hprime-km 70 --depth-km 5 | --depth-km cannot",
            "--extent-km 50 --depth-km 5 --offset-km 3 | infinitely wide",
            "--hprime-km 70 --time-utc 2024-01-01 | both ends",
        "--hprime-km 70 --path-table pom.xml | holds no Cornu table"
      })
  void whatTheWaveguideCannotTakeIsRefused(String options, String cause) {
    Run.of("predict" + SEA + options).assertRefused(cause);
  }
}
