package io.cornu.tables;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cornu.tables.container.IntelHex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContainerTest {
  private final byte[] image = Files.readAllBytes(Path.of("src/test/resources/tables-v1.bin"));
  private final String hex = IntelHex.write(image, 0x1000);

  @TempDir Path folder;

  ContainerTest() throws IOException {}

  @Test
  void theImageIsFoundInEachContainer() throws IOException {
    for (byte[] file :
        List.of(
            ascii(Containers.srecords(image)),
            Containers.uf2(image),
            Containers.zip(Containers.zip(ascii(hex))),
            ascii(hex.lines().findFirst().orElseThrow() + "\n" + hex))) {
      assertThat(read(file).check()).isNotEmpty().allMatch(TableReport::passed);
    }
  }

  @Test
  void oneBadImageFailsTheFile() throws IOException {
    byte[] bad = image.clone();
    bad[2001] ^= 1;
    for (byte[] file :
        List.of(
            ascii(hex + IntelHex.write(bad, 0x1000)),
            Containers.zip(image, ascii(Containers.srecords(bad))))) {
      assertThat(read(file).check()).anyMatch(report -> !report.passed());
    }
  }

  @Test
  void whatIsAbsentSwappedOrTooDeepIsNamed() throws IOException {
    byte[] swapped = new byte[image.length];
    IntStream.range(0, image.length).forEach(i -> swapped[i ^ 3] = image[i]);
    byte[] deep =
        Containers.zip(Containers.zip(Containers.zip(Containers.zip(Containers.zip(image)))));
    assertThatThrownBy(() -> read(ascii(hex.replaceFirst(":10120000.*\n", ""))))
        .hasMessageContaining("0x1000 to 0x11ff")
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(swapped)).hasMessageContaining("each 32-bit word are swapped");
    assertThatThrownBy(() -> read(deep)).hasMessageContaining("more than 4 deep");
  }

  @Test
  void damagedFilesAreReadOrRefused() throws IOException, InterruptedException {
    Path source =
        Files.writeString(
            folder.resolve("t.c"),
            "#define Q(x) ((x) << 1)\n#if 1 > 0\ntypedef short s;\n#endif\nenum {N = 3};\nconst s t[N] = {Q(0), 1.5e1, (s) 0x7FFF};\n");
    assertThat(
            new ProcessBuilder("gcc", "-c", "t.c")
                .directory(folder.toFile())
                .inheritIO()
                .start()
                .waitFor())
        .isZero();
    Random random = new Random(3);
    int refused = 0;
    for (byte[] seed :
        List.of(
            Files.readAllBytes(source),
            Files.readAllBytes(folder.resolve("t.o")),
            ascii(Containers.srecords(image)),
            Containers.uf2(image),
            Containers.zip(Containers.zip(image)))) {
      for (int trial = 0; trial < 400 * Integer.getInteger("fuzz.scale", 1); trial++) {
        byte[] bytes =
            Arrays.copyOf(seed, trial % 9 == 0 ? 1 + random.nextInt(seed.length) : seed.length);
        for (int i = 0; i <= trial % 4; i++) {
          bytes[random.nextInt(bytes.length)] =
              trial % 2 == 0 ? (byte) random.nextInt() : seed[random.nextInt(seed.length)];
        }
        try {
          assertThat(
                  seed.length < 300 || seed[0] == 0x7F
                      ? ForeignTable.read(
                          Files.write(folder.resolve("file"), bytes), "t", 16, EntryType.WHOLE)
                      : read(bytes))
              .isNotNull();
        } catch (TableFormatException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(500);
  }

  private Firmware read(byte[] content) throws IOException {
    return Firmware.read(Files.write(folder.resolve("file"), content));
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }
}
