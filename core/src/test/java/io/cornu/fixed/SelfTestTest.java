package io.cornu.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfTestTest {
  private static final List<long[]> TABLES =
      List.of(
          Tables.FRESNEL_F,
          Tables.FRESNEL_G,
          Tables.SINE,
          Tables.ARCTANGENT,
          Tables.LOG2,
          Tables.EXP2);

  @Test
  void passesOnASoundVm() {
    assertThat(SelfTest.run()).isEqualTo(SelfTest.PASSED);
  }

  @Test
  void oneFlippedBitAnywhereInMemoryIsFound() {
    for (long[] table : TABLES) {
      for (int index : new int[] {0, 77, table.length / 2, table.length - 1}) {
        for (int bit = 0; bit < Long.SIZE; bit++) {
          table[index] ^= 1L << bit;
          int code = SelfTest.run();
          table[index] ^= 1L << bit;
          assertThat(code).as("bit %d of line %d", bit, index).isEqualTo(SelfTest.TABLES_CORRUPT);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,4", "1,4", "2,2", "3,2", "4,3", "5,3"})
  void wrongArithmeticIsNamed(int index, int code) {
    long[] table = TABLES.get(index);
    long[] saved = table.clone();
    Arrays.setAll(table, i -> saved[i] - (1L << 59));
    int found = SelfTest.knownAnswers();
    System.arraycopy(saved, 0, table, 0, saved.length);
    assertThat(found).isEqualTo(code);
  }
}
