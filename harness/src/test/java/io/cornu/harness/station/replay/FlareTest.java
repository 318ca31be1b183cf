package io.cornu.harness.station.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlareTest {
  @ParameterizedTest
  @CsvSource({
    "5,A0.5",
    "120,B1.2",
    "996,C1.0",
    "5249,C5.2",
    "10000,M1.0",
    "99400,M9.9",
    "99600,X1.0",
    "1720000,X17.0"
  })
  void aFluxIsSpeltAsItsGoesClass(int nanowatts, String spelt) {
    assertThat(Flare.goesClass(nanowatts)).isEqualTo(spelt);
  }
}
