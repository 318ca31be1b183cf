package io.cornu.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfTestTest {
  private static final List<int[]> TABLES =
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
    for (int[] table : TABLES) {
      for (int index : new int[] {0, 77, table.length - 1}) {
        table[index] ^= 1;
        int code = SelfTest.run();
        table[index] ^= 1;
        assertThat(code).isEqualTo(SelfTest.TABLES_CORRUPT);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,4", "1,4", "2,2", "3,2", "4,3", "5,3"})
  void wrongArithmeticIsNamed(int index, int code) {
    int[] table = TABLES.get(index);
    int[] saved = table.clone();
    Arrays.setAll(table, i -> saved[i] / 2);
    int found = SelfTest.knownAnswers();
    System.arraycopy(saved, 0, table, 0, saved.length);
    assertThat(found).isEqualTo(code);
  }
}
