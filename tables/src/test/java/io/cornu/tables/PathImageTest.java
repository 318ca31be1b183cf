package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cornu.tables.waveguide.TableHeader;
import io.cornu.tables.waveguide.TableKind;
import io.cornu.tables.waveguide.TablePart;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PathImageTest {
  private static final Path VERSION_1 = Path.of("../core/src/test/resources/path-table-v1.bin");

  @TempDir Path folder;
  private byte[] bytes;
  private PathImage image;

  @BeforeEach
  void readFixture() throws IOException {
    bytes = Files.readAllBytes(VERSION_1);
    image = PathImage.of(bytes);
  }

  @ParameterizedTest
  @EnumSource(Encoding.class)
  void everyEncodingRoundTrips(Encoding encoding) throws IOException {
    assertThat(read(image.encode(encoding, "Sea")).pathImages()).containsExactly(image);
  }

  @Test
  void theJavaClassGivesTheBytesAndIsFoundOnceCompiled() throws Exception {
    Path source =
        Files.write(folder.resolve("Sea.java"), image.encode(Encoding.JAVA_SOURCE, "Sea"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThat(loader.loadClass("Sea").getMethod("bytes").invoke(null)).isEqualTo(bytes);
    }
    assertThat(Firmware.read(folder.resolve("Sea.class")).pathImages()).containsExactly(image);
    assertThatThrownBy(() -> image.encode(Encoding.JAVA_SOURCE, "A { } //"))
        .hasMessageContaining("cannot name a class");
    assertThat(new String(image.encode(Encoding.C_HEADER, "a */ b"), US_ASCII))
        .contains("cornu_path_a____b[796]");
  }

  @Test
  void aVersionOneTableIsFoundInADumpAndAgreesWithAFreshSolution() throws IOException {
    ByteArrayOutputStream dump = new ByteArrayOutputStream();
    List.of(
            new byte[99],
            "CORNUPTH is missing".getBytes(US_ASCII),
            new byte[99],
            TableImage.standard().bytes(),
            bytes,
            new byte[5])
        .forEach(dump::writeBytes);
    assertThat(read(dump.toByteArray()).check()).hasSize(14).allMatch(TableReport::passed);
  }

  @Test
  void aWrongEntryUnderARecomputedChecksumIsNamedAndMeasured() {
    // The first mode's phase at (66, 0.4), turned by 1/64 of a turn.
    TablePart part = TableKind.PATH.parts(bytes.length).get(1);
    int[] phases = part.entries(bytes);
    phases[4 * (5 * 9 + 3)] += 1024;
    part.put(bytes, phases);
    TableHeader.withCrc(bytes);
    assertThat(PathImage.of(bytes).check())
        .filteredOn(report -> !report.passed())
        .singleElement()
        .matches(report -> report.findings().get(0).startsWith("flare-phase[192]"));
    TableDiff diff = TableDiff.between(image, PathImage.of(bytes));
    assertThat(diff.changes()).hasSize(1);
    assertThat(diff.worstDegrees()).isCloseTo(360.0 / 64, within(1.0));
    assertThat(diff.worstDegreesCase()).endsWith("--hprime-km 66.0 --beta-per-km 0.4");
    assertThat(TableDiff.between(image, image).worstDegrees()).isZero();
  }

  @Test
  void aBrokenStructureIsRefusedWithItsCause() {
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes, 3000))).hasMessageContaining("3000 of 3184");
    assertThatThrownBy(() -> TableImage.read(VERSION_1)).hasMessageContaining("holds a path table");
    bytes[39] = 1;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("quiet h'");
    bytes[8] = 2;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("version 2");
  }

  private Firmware read(byte[] content) throws IOException {
    return Firmware.read(Files.write(folder.resolve("no extension"), content));
  }
}
