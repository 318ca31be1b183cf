package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cornu.tables.image.CoreTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final TableImage STANDARD = TableImage.standard();

  @TempDir Path folder;

  @Test
  void equalImagesHaveNoEffect() {
    TableDiff diff = TableDiff.between(STANDARD, TableImage.standard());
    assertThat(diff.changes()).isEmpty();
    assertThat(diff.worstDegrees() + diff.worstDecibels()).isZero();
  }

  /** An arctangent's entry is a phase itself: 2^20 of a turn's 2^32 is 0.0879 degrees. */
  @Test
  void aChangedEntryShowsInDegreesWithItsCase() {
    TableDiff diff =
        TableDiff.between(STANDARD, ImageTest.altered(CoreTable.ARCTANGENT, 100, 1 << 20));
    assertThat(diff.changes()).singleElement().asString().startsWith("atan[100]: ");
    assertThat(diff.worstDegrees()).isCloseTo(360.0 / 4096, within(0.001));
    assertThat(diff.worstDecibels()).isZero();
    assertThat(diff.worstDegreesCase()).contains("--length-km", "--ray-phase-deg");
  }

  @ParameterizedTest
  @CsvSource({"FRESNEL_F,1", "FRESNEL_G,256", "SINE,256", "LOG2,127", "EXP2,128"})
  void theCasesReachTheEndsOfEveryTable(CoreTable table, int index) {
    assertThat(
            TableDiff.between(STANDARD, ImageTest.altered(table, index, 1 << 20)).worstDecibels())
        .isGreaterThan(0.001);
  }

  /** A last entry is only the end of a slope, whose 32 bits have no room for such an error. */
  @ParameterizedTest
  @CsvSource({"SINE,256,24", "SINE,256,31", "EXP2,128,28", "FRESNEL_G,256,26"})
  void aHighBitInALastEntryHasAnEffect(CoreTable table, int index, int bit) {
    assertThat(
            TableDiff.between(STANDARD, ImageTest.altered(table, index, 1 << bit)).worstDecibels())
        .isGreaterThan(0.01);
  }

  @Test
  void aDevicesAnswersAreCheckedBitForBit() throws IOException {
    StringBuilder csv = new StringBuilder();
    new DeviceVectors(STANDARD).write(csv, 5, 300);
    List<String> rows = csv.toString().lines().toList();
    assertThat(check(rows)).isEmpty();
    assertThat(check(rows.subList(0, 202))).containsExactly("only 200 of 300 vectors are answered");
    List<String> wrong = new ArrayList<>(rows);
    wrong.set(2, rows.get(2).replaceFirst("-?\\d+,,$", "7,,"));
    assertThat(check(wrong))
        .singleElement()
        .asString()
        .startsWith("line 3: sin[")
        .contains("found [7]");
    assertThatThrownBy(() -> check(List.of(rows.get(0), "cornu-vectors,1,5,\"1,300\"")))
        .hasMessageContaining("'1,300' in column 4");
    Collections.swap(wrong, 2, 12);
    assertThat(check(wrong)).hasSize(2).allMatch(finding -> finding.contains("other inputs"));
    assertThat(
            new DeviceVectors(TableImage.withinBytes(2000))
                .check(Files.write(folder.resolve("other.csv"), rows)))
        .isNotEmpty();
  }

  private List<String> check(List<String> rows) throws IOException {
    return new DeviceVectors(STANDARD).check(Files.write(folder.resolve("answers.csv"), rows));
  }
}
