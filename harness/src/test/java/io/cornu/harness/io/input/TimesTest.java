package io.cornu.harness.io.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class TimesTest {
  @Test
  void aRunawayCellIsRefusedByItsLength() {
    Times times = new Times(LocalDate.EPOCH, null);
    assertThatThrownBy(() -> times.parse("2024-05-01" + " ".repeat(500) + "12:00"))
        .hasMessageContaining("too long for a time");
  }
}
