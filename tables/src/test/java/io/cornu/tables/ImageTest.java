package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cornu.tables.image.CoreTable;
import io.cornu.tables.image.ImageFinder;
import io.cornu.tables.image.ImageLayout;
import io.cornu.tables.text.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ImageTest {
  private static final TableImage STANDARD = TableImage.standard();

  @TempDir Path folder;

  /** The standard image with one entry changed and a checksum to match. */
  static TableImage altered(CoreTable changed, int index, int by) {
    List<int[]> tables = Arrays.stream(CoreTable.values()).map(STANDARD::entries).toList();
    tables.get(changed.ordinal())[index] += by;
    return new TableImage(ImageLayout.assemble(tables));
  }

  @ParameterizedTest
  @EnumSource(Encoding.class)
  void everyEncodingRoundTrips(Encoding encoding) throws IOException {
    for (TableImage image :
        List.of(
            STANDARD,
            TableImage.withinBytes(43000),
            altered(CoreTable.SINE, 3, Integer.MIN_VALUE))) {
      assertThat(TableImage.read(file(image.encode(encoding)))).isEqualTo(image);
    }
  }

  @ParameterizedTest
  @EnumSource(value = Encoding.class, names = "BINARY", mode = EnumSource.Mode.EXCLUDE)
  void textSurvivesWindows(Encoding encoding) throws IOException {
    String text = new String(STANDARD.encode(encoding), US_ASCII).replace("\n", "\r\n");
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(TableImage.read(file(("\ufeff" + text).getBytes(charset)))).isEqualTo(STANDARD);
    }
  }

  @Test
  void versionOneFixturesOpenWhole() throws IOException {
    Path firmware = Path.of("src/test/resources/tables-v1.bin");
    assertThat(TableImage.read(firmware).check()).allMatch(TableReport::passed);
    assertThat(
            new DeviceVectors(TableImage.read(firmware))
                .check(Path.of("src/test/resources/vectors-v1.csv")))
        .isEmpty();
  }

  @Test
  void objcopyReadsTheHexAndGccTheHeader() throws Exception {
    Files.write(folder.resolve("t.hex"), STANDARD.encodeHex(0x0800FFF8L));
    Files.write(folder.resolve("t.h"), STANDARD.encode(Encoding.C_HEADER));
    run("objcopy", "-I", "ihex", "-O", "binary", "t.hex", "t.bin");
    assertThat(folder.resolve("t.bin")).hasBinaryContent(STANDARD.bytes());
    run("gcc", "-Wall", "-Wextra", "-pedantic", "-Werror", "-x", "c", "-c", "t.h", "-o", "t.o");
    assumeTrue(
        ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN, "the object file would be big-endian");
    assertThat(TableImage.read(folder.resolve("t.o"))).isEqualTo(STANDARD);
  }

  @Test
  void everyBitFlipAndEveryTruncationIsReported() {
    byte[] bytes = STANDARD.bytes();
    for (int bit = 0; bit < 8 * bytes.length; bit += Boolean.getBoolean("sweep") ? 1 : 11) {
      bytes[bit / 8] ^= (byte) (1 << bit % 8);
      assertThat(isAccepted(bytes)).as("bit %d", bit).isFalse();
      bytes[bit / 8] ^= (byte) (1 << bit % 8);
    }
    for (int length = 0; length < bytes.length; length++) {
      assertThat(isAccepted(Arrays.copyOf(bytes, length))).as("%d bytes", length).isFalse();
    }
    assertThat(isAccepted(bytes)).isTrue();
  }

  @Test
  void aWrongEntryUnderARecomputedChecksumIsNamed() {
    int right = STANDARD.entries(CoreTable.ARCTANGENT)[41];
    assertThat(
            altered(CoreTable.ARCTANGENT, 41, 1).check().stream()
                .filter(report -> !report.passed()))
        .singleElement()
        .extracting(TableReport::findings)
        .isEqualTo(List.of("atan[41]: found " + (right + 1) + ", expected " + right));
  }

  @Test
  void aWrongChecksumAloneFails() {
    byte[] bytes = STANDARD.bytes();
    bytes[bytes.length - 1]++;
    assertThat(new TableImage(bytes).check())
        .filteredOn(report -> !report.passed())
        .extracting(TableReport::table)
        .containsExactly("crc32");
  }

  @Test
  void imagesAreFoundInsideADumpPastAStrayMagic() throws IOException {
    ByteArrayOutputStream dump = new ByteArrayOutputStream();
    byte[] noise = new byte[100001];
    new Random(1).nextBytes(noise);
    for (byte[] part :
        List.of(
            noise,
            "CORNUTBL not found".getBytes(US_ASCII),
            noise,
            STANDARD.bytes(),
            noise,
            STANDARD.bytes())) {
      dump.writeBytes(part);
    }
    assertThat(TableImage.read(file(dump.toByteArray()))).isEqualTo(STANDARD);
    dump.writeBytes(TableImage.withinBytes(2000).bytes());
    assertThat(TableImage.readAll(file(dump.toByteArray()))).hasSize(2);
    assertThatThrownBy(() -> TableImage.read(file(dump.toByteArray())))
        .hasMessageContaining("2 different images");
  }

  @Test
  void theCoresClassHoldsTheStandardImage() throws IOException {
    assertThat(TableImage.read(Path.of("../core/target/classes/io/cornu/fixed/TableData.class")))
        .isEqualTo(STANDARD);
  }

  @Test
  void packedTextIsFoundInTwoByteCharacters() throws IOException {
    byte[] compiled =
        Files.readAllBytes(Path.of("../core/target/classes/io/cornu/fixed/TableData.class"));
    String text = new String(compiled, US_ASCII).replaceAll("(?s).*(CORNUPK1[^.]*\\.).*", "$1");
    String damaged = text.substring(0, 700) + "\0" + text.substring(701);
    for (Charset wide : List.of(UTF_16LE, UTF_16BE)) {
      assertThat(TableImage.read(file(("\0\1\2" + text).getBytes(wide)))).isEqualTo(STANDARD);
      assertThatThrownBy(() -> TableImage.read(file(("\0\1\2" + damaged).getBytes(wide))))
          .hasMessageContaining("damaged or cut short");
    }
  }

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("zeros.class"));
      for (int megabytes = 0; megabytes < 70; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> TableImage.read(file(bomb.toByteArray())))
        .isInstanceOf(TableFormatException.class)
        .hasMessageContaining("64 MB");
  }

  @Test
  void brokenHexNamesItsLine() {
    String hex = new String(STANDARD.encodeHex(0), US_ASCII);
    assertThatThrownBy(
            () -> TableImage.read(file(hex.replace(":10001000", ":10001100").getBytes(US_ASCII))))
        .hasMessage("line 2: the record's checksum is wrong");
    assertThatThrownBy(
            () -> TableImage.read(file(hex.replace(":00000001FF", "").getBytes(US_ASCII))))
        .hasMessageContaining("no end-of-file record");
    assertThatThrownBy(() -> STANDARD.encodeHex(0xFFFFFF00L))
        .hasMessageContaining("32 address bits");
  }

  private static boolean isAccepted(byte[] content) {
    try {
      // The full check would take a minute over all flips, and its last step alone must catch each.
      byte[] image = new ImageFinder(content).images().get(0);
      return ImageLayout.storedCrc(image) == ImageLayout.computedCrc(image);
    } catch (BadInputException e) {
      return false;
    }
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("no extension"), content);
  }

  private void run(String... command) throws InterruptedException, IOException {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, command[0])));
    assumeTrue(installed, command[0] + " is not installed");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(process.waitFor()).isZero();
  }
}
