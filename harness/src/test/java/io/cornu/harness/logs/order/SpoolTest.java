package io.cornu.harness.logs.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cornu.harness.logs.format.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
  @Test
  void aDiskThatFailsIsNamedEachTimeAndCostsNoEarlierRow(@TempDir Path folder) throws IOException {
    Path disk = folder.resolve("disk");
    Spool spool = new Spool(null, disk);
    LongStream.range(0, 1023).forEach(millis -> spool.add(new Sample(null, millis, 0, 0)));
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(() -> spool.add(new Sample(null, -1, 0, 0)))
          .hasMessageContaining("a temporary file in " + disk);
    }
    Files.createDirectory(disk);
    LongStream.range(1023, 3000).forEach(millis -> spool.add(new Sample(null, millis, 0, 0)));
    assertThat(LongStream.range(0, spool.size()).filter(i -> spool.get(i).timeMillis() == i))
        .hasSize(3000);
    spool.clear();
  }
}
