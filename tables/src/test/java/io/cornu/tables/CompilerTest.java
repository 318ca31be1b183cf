package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The source reader against gcc: it gives the object's values or refuses, and never gives others.
 */
class CompilerTest {
  private static final int ARRAYS = 400;
  private static final String PRELUDE =
      """
      #include <stdint.h>
      #define MID 2048
      #define Q15(x) ((short) (int) ((x) * 32768))
      #define SUM(a, b) a + b
      #if MID > 1000 && defined(MID)
      typedef unsigned char sample_t;
      #else
      typedef int sample_t;
      #endif
      #ifdef OUTSIDE
      #define GAIN 2
      #else
      #define GAIN 3
      #endif
      """;

  /** With their bits, negative for a real type. */
  private static final List<Map.Entry<String, Integer>> TYPES =
      List.of(
          Map.entry("signed char", 8),
          Map.entry("sample_t", 8),
          Map.entry("short", 16),
          Map.entry("uint16_t", 16),
          Map.entry("int", 32),
          Map.entry("unsigned", 32),
          Map.entry("long long", 64),
          Map.entry("float", -32),
          Map.entry("double", -64));

  private static final List<String> ATOMS =
      List.of(
          "0",
          "7",
          "-3",
          "017",
          "255",
          "32768",
          "0x8000",
          "0xFFFFFFFF",
          "0x80000000L",
          "4000000000",
          "5u",
          "1ULL",
          "0.5",
          "1e3f",
          "-2.75",
          "0x1p4",
          "MID",
          "INT16_MIN",
          "Q15(1.0)",
          "Q15(0.3)",
          "GAIN",
          "(char) 200");
  private static final List<String> FORMS =
      List.of(
          "%s",
          "%s",
          "%s",
          "(%s) + %s",
          "%s - %s",
          "%s * %s",
          "%s / 7",
          "(int) %s >> 2",
          "SUM(%s, %s) * 2",
          "(short) (%s)",
          "(uint8_t) %s",
          "~(int) %s",
          "%s < %s ? 1 : 2u",
          "-(%s) /* , */");

  private final Random random = new Random(9);

  @ParameterizedTest
  @ValueSource(strings = {"-c", "-shared"})
  void sourceAndObjectAgree(String product, @TempDir Path folder)
      throws IOException, InterruptedException {
    List<String> arrays =
        IntStream.range(0, ARRAYS)
            .mapToObj(
                i ->
                    "const %s\nt%s[%s] = {%s, %s};\n"
                        .formatted(
                            TYPES.get(i % TYPES.size()).getKey(),
                            i,
                            i % 7 == 0 ? "MID / 1024" : "",
                            entry(),
                            entry()))
            .toList();
    Path object = folder.resolve("all.o");
    Process gcc =
        new ProcessBuilder(
                "gcc",
                "-w",
                product,
                "-o",
                object.toString(),
                Files.writeString(folder.resolve("all.c"), PRELUDE + String.join("", arrays))
                    .toString())
            .inheritIO()
            .start();
    assertThat(gcc.waitFor()).isZero();
    int read = 0;
    for (int i = 0; i < ARRAYS; i++) {
      int bits = TYPES.get(i % TYPES.size()).getValue();
      boolean unsigned = TYPES.get(i % TYPES.size()).getKey().matches("u.*|sample_t");
      ForeignTable compiled =
          ForeignTable.read(
              object,
              "t" + i,
              Math.abs(bits),
              bits < 0 ? EntryType.FLOAT : unsigned ? EntryType.UNSIGNED : EntryType.WHOLE);
      try {
        assertThat(
                compiled.changesTo(
                    ForeignTable.fromSource(
                        Files.writeString(folder.resolve("one.c"), PRELUDE + arrays.get(i)),
                        "t" + i)))
            .as(arrays.get(i))
            .isEmpty();
        read++;
      } catch (TableFormatException e) {
        assertThat(e).hasMessageContaining("ELF object");
      }
    }
    assertThat(read).isBetween(ARRAYS / 2, ARRAYS - 1);
  }

  private String entry() {
    return FORMS
        .get(random.nextInt(FORMS.size()))
        .formatted(
            ATOMS.get(random.nextInt(ATOMS.size())), ATOMS.get(random.nextInt(ATOMS.size())));
  }
}
