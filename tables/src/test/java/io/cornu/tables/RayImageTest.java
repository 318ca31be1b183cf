package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cornu.tables.waveguide.TableHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RayImageTest {
  @TempDir Path folder;
  private final byte[] bytes;
  private final RayImage image;

  RayImageTest() throws IOException {
    bytes = Files.readAllBytes(Path.of("../core/src/test/resources/ray-table-v1.bin"));
    image = RayImage.of(bytes);
  }

  @ParameterizedTest
  @EnumSource(Encoding.class)
  void everyEncodingRoundTrips(Encoding encoding) throws IOException {
    Firmware firmware = read(image.encode(encoding, "Night"));
    assertThat(firmware.rayImages()).containsExactly(image);
    assertThat(firmware.pathImages()).isEmpty();
  }

  @Test
  void aWrongEntryUnderARecomputedChecksumIsTheOnlyFindingAndIsMeasured() {
    // The imaginary part at 1,500 km and 1 km of drop, by 1/16.
    int index = 2 * (20 * 10 + 2) + 1;
    bytes[88 + 2 * index + 1] += 4;
    RayImage wrong = RayImage.of(TableHeader.withCrc(bytes));
    assertThat(wrong.check().stream().flatMap(report -> report.findings().stream()))
        .singleElement()
        .asString()
        .startsWith("ray-change[" + index + "]");
    TableDiff diff = TableDiff.between(image, wrong);
    assertThat(diff.changes()).hasSize(1);
    assertThat(diff.worstDegrees()).isCloseTo(Math.toDegrees(1 / 16.0), within(0.3));
    assertThat(diff.worstDegreesCase()).contains("--along-km 1500.0", "--depth-km 1");
  }

  @Test
  void aBrokenStructureIsRefusedWithItsCause() {
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes, 1000))).hasMessageContaining("1000 of 1812");
    bytes[68]++;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("number of places");
    bytes[8] = 2;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("version 2");
  }

  private Firmware read(byte[] content) throws IOException {
    return Firmware.read(Files.write(folder.resolve("no extension"), content));
  }
}
