package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cornu.tables.container.Stored;
import io.cornu.tables.source.SourceArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignTableTest {
  private static final double STEP = 1.0 / 512;

  @TempDir Path folder;

  @Test
  void aSineInsideThreeMegabytesOfCIsMeasuredAndATranspositionCaught() throws IOException {
    String entries =
        Arrays.stream(sine(31, 0, Math::rint))
            .mapToObj(entry -> "(q31_t)0x%08XL".formatted((int) entry))
            .collect(Collectors.joining(", /* } */\n"));
    String filler =
        "/* sin_q31[2] = {1, 2}; */\nconst q31_t other_sin_q31[] = {1, 2, 3}; int f(void) { return sin_q31[3] == '\"'; }\n"
            .repeat(14000);
    String source =
        filler
            + "#define SIZE 512\nextern const q31_t sin_q31[513];\nconst q31_t ALIGN(4) sin_q31[SIZE + 1] __attribute__((section(\".x\"))) = {\n"
            + entries
            + "};\n"
            + filler;
    assertThat(source.length()).isGreaterThan(3000000);
    TableReport right = read(source, "sin_q31").check(TableFunction.SIN, 31, 0, STEP, 2e-5);
    assertThat(right.maxError()).isCloseTo(1.88e-5, within(0.005e-5));
    assertThat(right.passed()).isTrue();
    assertThat(right.findings()).isEmpty();
    TableReport wrong =
        read(source.replaceFirst("0x5A82799A", "0x5A28799A"), "sin_q31")
            .check(TableFunction.SIN, 31, 0, STEP, 2e-5);
    assertThat(wrong.passed()).isFalse();
    assertThat(wrong.findings())
        .containsExactly("bad entry sin_q31[64]: found " + 0x5A28799A + ", expected 1518500250");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static final short[] t = new short[] {0, 0x4000, (short) 0xC000, -16_384,};",
        "const int16_t t[4] PROGMEM = { 0u, 040000, 0xC000, -(0x4000) };",
        "#define t_SIZE 4\n#if 0\nint t[] = {9};\n#else\nTABLE(long, t)[t_SIZE] = {0, INT16_C(16384), -16383 - 1, (-16384LL)};\n#endif",
        "char *s = \"t[] = {1}\"; // t[] = {2}\nfloat t[] = {0.f, 1.6384e4F, -0x1p14, - 16384.};"
      })
  void entriesAreReadAsTheCompilerWould(String source) throws TableFormatException {
    assertThat(SourceArray.read(source, "t", Stored.Element.UNKNOWN).entries())
        .containsExactly(0, 16384, -16384, -16384);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int u[] = {1, 2}; | has no array t",
        "int t[] = {1, 2 * N}; | t[1] is '2 * N'",
        "int t[2][1] = {{1}, {2}}; | more than one dimension",
        "int t[3] = {1, 2}; | declared with 3 entries but lists 2",
        "int t[] = {1, 2 | never closed",
        "int t[] = {1, 2}; int t[] = {1, 3}; | defined differently",
        "int t[] = {1}; | needs 2"
      })
  void whatCannotBeReadIsRefusedWithItsCause(String source, String cause) {
    assertThatThrownBy(() -> read(source, "t"))
        .isInstanceOf(TableFormatException.class)
        .hasMessageContaining(cause);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(sine(15, 1, Math::rint), 15, "shifted by one"),
        Arguments.of(
            sine(15, 0, value -> value == 32767 ? value : Math.rint(value * 32767 / 32768)),
            15,
            "scaled by 2^15 - 1"),
        Arguments.of(sine(14, 0, Math::rint), 15, "fit Q14, not Q15"),
        Arguments.of(sine(15, 0, Math::floor), 15, "truncation"),
        Arguments.of(sine(31, 0, value -> (long) value), 31, "towards zero"),
        Arguments.of(
            sine(15, 0, value -> Short.reverseBytes((short) Math.rint(value))),
            15,
            "16-bit entry are swapped"),
        Arguments.of(
            sine(31, 0, value -> Integer.reverseBytes((int) Math.rint(value))),
            31,
            "32-bit entry are swapped"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void likelyCausesAreNamed(double[] entries, int bits, String cause) {
    assertThat(
            ForeignTable.of("t", entries).check(TableFunction.SIN, bits, 0, STEP, 1e-5).findings())
        .singleElement()
        .asString()
        .contains(cause);
  }

  @Test
  void withoutAToleranceARoundedTablePassesAndABadEntryFails() {
    double[] entries =
        IntStream.rangeClosed(0, 100)
            .mapToDouble(i -> Math.rint(Math.atan(i / 50.0 - 1) / (2 * Math.PI) * 65536))
            .toArray();
    assertThat(ForeignTable.of("t", entries).check(TableFunction.ATAN, 16, -1, 0.02).passed())
        .isTrue();
    entries[7] += 4;
    assertThat(ForeignTable.of("t", entries).check(TableFunction.ATAN, 16, -1, 0.02).passed())
        .isFalse();
  }

  private ForeignTable read(String source, String name) throws IOException {
    return ForeignTable.fromSource(Files.writeString(folder.resolve("source.c"), source), name);
  }

  /** One turn in 512 steps, held below +1 as such tables are. */
  private static double[] sine(int bits, int shift, DoubleUnaryOperator rounding) {
    double one = Math.scalb(1.0, bits);
    return IntStream.rangeClosed(0, 512)
        .mapToDouble(
            i ->
                rounding.applyAsDouble(
                    Math.min(one * Math.sin(2 * Math.PI * (i + shift) * STEP), one - 1)))
        .toArray();
  }
}
