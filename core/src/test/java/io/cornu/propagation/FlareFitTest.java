package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlareFitTest {
  private final PathTable table = PathTableTest.fixture();
  private final FlareFit fit = new FlareFit(table);
  private final Perturbation change = new Perturbation();

  @ParameterizedTest
  @CsvSource({"65000,420000", "71300,333000", "56000,500000", "58500,281000", "74800,260000"})
  void aFlareIsFoundAgain(int metres, int beta) {
    table.predictFlare(metres, beta, change);
    assertThat(fit.fit(change.amplitudeMicrodecibels(), change.phaseMicrodegrees()))
        .isEqualTo(Validity.OK);
    assertThat(fit.hprimeMetres()).isCloseTo(metres, within(100));
    assertThat(fit.betaMillionths()).isCloseTo(beta, within(4000));
    assertThat(metres).isBetween(fit.lowestHprimeMetres() - 100, fit.highestHprimeMetres() + 100);
    assertThat(beta)
        .isBetween(fit.lowestBetaMillionths() - 4000, fit.highestBetaMillionths() + 4000);
    assertThat(fit.isAmbiguous()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"true,68000", "false,68000", "true,59000", "false,72500"})
  void oneChangeAloneGivesTheUsualFlareAndAWideRange(boolean byPhase, int metres) {
    int beta = 300000 + 13 * (74000 - metres);
    table.predictFlare(metres, beta, change);
    fit.fit(
        byPhase ? FlareFit.NO_VALUE : change.amplitudeMicrodecibels(),
        byPhase ? change.phaseMicrodegrees() : FlareFit.NO_VALUE);
    assertThat(fit.hprimeMetres()).isCloseTo(metres, within(50));
    assertThat(fit.betaMillionths()).isCloseTo(beta, within(1000));
    assertThat(fit.isAmbiguous()).isTrue();
  }

  @Test
  void aFollowedFlareKeepsNearItsLastHeight() {
    table.predictFlare(59000, 495000, change);
    fit.follow(FlareFit.NO_VALUE, change.phaseMicrodegrees(), 61000);
    assertThat(fit.hprimeMetres()).isCloseTo(59000, within(50));
    assertThat(fit.isAmbiguous()).isFalse();
    assertThat(fit.follow(FlareFit.NO_VALUE, change.phaseMicrodegrees(), 77000))
        .isEqualTo(Validity.OUT_OF_RANGE);
  }

  @ParameterizedTest
  @CsvSource({
    "0,500000000",
    "0,-400000000",
    "30000000,10000000",
    "-2147483648,-2147483648",
    "2147483647,2147483647",
    "-2147483647,-2147483647"
  })
  void whatNoFlareGivesIsRefused(int microdecibels, int microdegrees) {
    fit.fit(2000000, 40000000);
    assertThat(fit.fit(microdecibels, microdegrees)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(
            List.of(
                fit.hprimeMetres(),
                fit.betaMillionths(),
                fit.lowestHprimeMetres(),
                fit.highestHprimeMetres(),
                fit.lowestBetaMillionths(),
                fit.highestBetaMillionths()))
        .containsOnly(0);
  }
}
