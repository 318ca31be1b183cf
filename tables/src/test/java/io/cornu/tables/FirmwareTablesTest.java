package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cornu.tables.source.NumberList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in the shapes that firmware has them. */
class FirmwareTablesTest {
  private static final TableSpec QUARTER =
      TableSpec.of(TableFunction.SIN, 0, 1 / 16.0).withFractionBits(15);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constexpr int kBits = 2; constexpr int kSteps = 1 << kBits; const short t[kSteps + 1] =",
        "extern const short t[5]; const short t[] ="
      })
  void aLengthFromElsewhereInTheFileMustMatchTheList(String head) throws IOException {
    assertThat(read(head + "{0,12540,23170,30274,32767};").check(QUARTER).passed()).isTrue();
    assertThatThrownBy(() -> read(head + "{0,12540,23170,30274};"))
        .hasMessageContaining("declared with 5 entries but lists 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const int t[] = {0,12540,23170,30274,%s};",
        "t: .hword 0, 0x30FC // sine\n .hword 23170, 30274, %s\nu: .hword 1",
        "pub static t: [i16; 5] = [0, 12_540, 23170i16, 30274, %s,];"
      })
  void aPeakMustFitSixteenBitsInEveryLanguage(String source) throws IOException {
    Path file = folder.resolve("t");

    Files.writeString(file, source.formatted("32767"));
    assertThat(ForeignTable.read(file, "t", 16, EntryType.WHOLE).check(QUARTER).passed()).isTrue();
    Files.writeString(file, source.formatted("32768"));
    assertThat(ForeignTable.read(file, "t", 16, EntryType.WHOLE).check(QUARTER).passed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@0 00 0a\n@2 10 // end",
        "; sine\nmemory_initialization_radix=16;\nmemory_initialization_vector=0,A,10;",
        "DEPTH=3; ADDRESS_RADIX=UNS; DATA_RADIX=BIN;\nCONTENT BEGIN\n0:0; 1:1010; 2:10000;\nEND;",
        "0\r\n10\r\n\r\n16\r\n"
      })
  void aMemorysContentIsRead(String text) {
    assertThat(NumberList.unnamed(text, "rom").orElseThrow()).containsExactly(0, 10, 16);
  }

  @Test
  void aHoleOrAnExpressionInAListIsRefused() {
    assertThatThrownBy(() -> NumberList.unnamed("@0 00\n@2 10", "rom"))
        .hasMessageContaining("does not follow");
    assertThatThrownBy(() -> read("t: .byte 1, 2*3")).hasMessageContaining("no plain number");
  }

  @Test
  void aWrapAndAQuarterTurnAreNamed() throws IOException {
    TableSpec half = TableSpec.of(TableFunction.SIN, 0, 1 / 16.0).withScale(200);
    assertThat(read("int8_t t[] = {0,77,141,185,200,185,141,77};").check(half).findings())
        .anyMatch(finding -> finding.contains("5 entries do not fit"));
    assertThat(table(16, "%.0f", i -> -200 * Math.cos(Math.PI * i / 8)).check(half).findings())
        .anyMatch(finding -> finding.contains("--from 3/4") || finding.contains("cos"));
  }

  @Test
  void anEntryOutsideTheDomainIsAFillerAndTheRestAreStillJudged() {
    TableSpec log = TableSpec.of(TableFunction.LOG2, 0, 1).withFractionBits(8);
    assertThat(ForeignTable.of("t", new double[] {99, 0, 256, 406, 512}).check(log).passed())
        .isTrue();
    assertThat(ForeignTable.of("t", new double[] {99, 0, 256, 460, 512}).check(log).passed())
        .isFalse();
  }

  @Test
  void realEntriesAreHeldToTheirSignificantDigits() {
    TableSpec sine = TableSpec.of(TableFunction.SIN, 0, 1 / 1024.0);
    IntToDoubleFunction exact = i -> Math.sin(Math.PI * i / 512);
    assertThat(table(257, "%.5g", exact).check(sine).passed()).isTrue();
    assertThat(
            table(257, "%.5g", i -> exact.applyAsDouble(i) + (i == 3 ? 4e-6 : 0))
                .check(sine)
                .passed())
        .isFalse();
    TableSpec power = TableSpec.of(TableFunction.EXP2, -16, 0.25);
    IntToDoubleFunction two = i -> Math.pow(2, i / 4.0 - 16);
    assertThat(table(65, "%.9e", two).check(power).passed()).isTrue();
    assertThat(
            table(65, "%.9e", i -> two.applyAsDouble(i) * (i == 1 ? 1.001 : 1))
                .check(power)
                .passed())
        .isFalse();
  }

  private static ForeignTable table(int count, String format, IntToDoubleFunction value) {
    return ForeignTable.of(
        "t",
        IntStream.range(0, count)
            .mapToDouble(
                i -> Double.parseDouble(String.format(Locale.ROOT, format, value.applyAsDouble(i))))
            .toArray());
  }

  private ForeignTable read(String source) throws IOException {
    return ForeignTable.fromSource(Files.writeString(folder.resolve("t.c"), source), "t");
  }
}
