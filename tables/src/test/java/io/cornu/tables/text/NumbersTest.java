package io.cornu.tables.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private final Numbers numbers = new Numbers();

  @BeforeEach
  void learnThePoint() {
    numbers.parse("0.5");
  }

  @Test
  void aDecimalOfAnyLengthHasTheBitsThatJavaGivesIt() {
    SplittableRandom random = new SplittableRandom(1964);
    for (int trial = 0; trial < 20000; trial++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
              .toPlainString();
      assertThat(numbers.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "-.", "1-2", "--1", "1.2.3", "1,5"})
  void whatOnlyLooksLikeOneIsRefused(String text) {
    assertThatThrownBy(() -> numbers.parse(text)).isInstanceOf(NumberFormatException.class);
  }
}
