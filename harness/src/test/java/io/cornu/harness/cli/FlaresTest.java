package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlaresTest {
  private static final Instant START = Instant.parse("2020-06-21T12:00:00Z");

  @TempDir Path folder;

  @Test
  void signalsInSeparateFilesAreOneAlertAsInOneFile() throws IOException {
    List<Vectors.Row> together =
        Run.of("flares --format csv --rx 53.39,-6.34", log("both.csv", "NAA", "NRK")).rows();
    List<Vectors.Row> apart =
        Run.of("flares --format csv --rx 53.39,-6.34", log("a.csv", "NAA"), log("b.csv", "NRK"))
            .rows();
    assertThat(together).hasSize(1);
    assertThat(together.get(0).text("channels")).isEqualTo("NAA NRK");
    assertThat(together.get(0).text("goes_class")).matches("[CM]\\d\\.\\d");
    assertThat(together.get(0).text("goes_class_min"))
        .matches("[CM]\\d\\.\\d")
        .isNotEqualTo(together.get(0).text("goes_class_max"));
    assertThat(together.get(0).time("peak_utc"))
        .isBetween(START.plusSeconds(7500), START.plusSeconds(7700));
    for (String column :
        List.of("start_utc", "flagged_utc", "peak_utc", "end_utc", "goes_class", "channels")) {
      assertThat(apart)
          .singleElement()
          .extracting(row -> row.text(column))
          .isEqualTo(together.get(0).text(column));
    }
  }

  @Test
  void withoutAPathThereIsAnAlertAndTheReasonForNoClass() throws IOException {
    Run run = Run.of("flares", log("a.csv", "NAA"));
    assertThat(run.out()).containsOnlyOnce("flare  class unknown (no table)  on NAA");
    assertThat(run.err()).contains("cannot size a flare", "--rx");
  }

  private Path log(String name, String... stations) throws IOException {
    StringBuilder text = new StringBuilder("time");
    Stream.of(stations)
        .forEach(station -> text.append(",%s_amplitude_db,%<s_phase_deg".formatted(station)));
    for (int second = 0; second < 14000; second += 20) {
      double flare =
          second < 7600 ? Math.max(second - 7200, 0) / 400.0 : Math.exp((7600 - second) / 900.0);
      text.append('\n').append(START.plusSeconds(second));
      for (String station : stations) {
        Random noise = new Random(7919L * second * station.hashCode());
        double size = station.equals("NAA") ? flare : flare / 3;
        text.append(',')
            .append(50 + 2 * size + 0.03 * noise.nextGaussian())
            .append(',')
            .append(50 * size + 0.2 * noise.nextGaussian());
      }
    }
    return Files.writeString(folder.resolve(name), text.append('\n'));
  }
}
