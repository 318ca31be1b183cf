package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.fixed.SelfTest;
import org.junit.jupiter.api.Test;

/** What it loads and how deep it goes is measured on the shipped jar, by {@code WorstCaseIT}. */
class StartupTest {
  @Test
  void itGivesTheSelfTestsCode() {
    assertThat(Startup.run()).isEqualTo(SelfTest.PASSED);
  }
}
