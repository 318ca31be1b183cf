package io.cornu.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table that the check does not look at must not let a file pass. */
class HiddenTableTest {
  @TempDir Path folder;

  @Test
  void noFlippedBitInAMarkHidesATableOfAnElfFile() throws IOException, InterruptedException {
    Path fixture = Path.of("../core/src/test/resources/path-table-v1.bin");
    Files.write(
        folder.resolve("a.h"),
        Firmware.read(fixture).pathImages().get(0).encode(Encoding.C_HEADER, "a"));
    Files.write(folder.resolve("b.h"), TableImage.standard().encode(Encoding.C_HEADER));
    Path source =
        Files.writeString(
            folder.resolve("main.c"),
            "#include \"a.h\"\n#include \"b.h\"\nconst char *text = \"CORNUPTX\";\nint main(void) { return 0; }\n");
    Path elf = folder.resolve("firmware.elf");
    assertThat(
            new ProcessBuilder("gcc", "-O0", "-o", elf.toString(), source.toString())
                .inheritIO()
                .start()
                .waitFor())
        .isZero();
    assertThat(Firmware.read(elf).pathImages()).hasSize(1);
    assertThat(Firmware.read(elf).images()).hasSize(1);

    byte[] sound = Files.readAllBytes(elf);
    for (String mark : new String[] {"CORNUPTH", "CORNUTBL"}) {
      for (int bit = 0; bit < 64; bit++) {
        byte[] damaged = sound.clone();
        damaged[new String(sound, ISO_8859_1).indexOf(mark) + bit / 8] ^= (byte) (1 << bit % 8);
        Files.write(elf, damaged);
        assertThatThrownBy(() -> Firmware.read(elf)).hasMessageContainingAll("damaged table", mark);
      }
    }
  }

  @Test
  void eachFileOfAUf2ContainerIsOpened() throws IOException {
    byte[] small = TableImage.withinBytes(2000).encode(Encoding.BINARY);
    byte[] first = contained(small, "a.bin");
    byte[] second = contained(TableImage.standard().encode(Encoding.INTEL_HEX), "lib/b.hex");
    byte[] both = ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
    assertThat(Firmware.read(Files.write(folder.resolve("files.uf2"), both)).images())
        .containsExactly(TableImage.withinBytes(2000), TableImage.standard());
  }

  private static byte[] contained(byte[] content, String name) {
    ByteBuffer blocks = ByteBuffer.wrap(Containers.uf2(content)).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < blocks.limit(); at += 512) {
      int size = Math.min(256, content.length - at / 2);
      blocks
          .putInt(at + 8, 0x1000)
          .putInt(at + 16, size)
          .putInt(at + 28, content.length)
          .put(at + 32 + size, name.getBytes(ISO_8859_1));
    }
    return blocks.array();
  }
}
