package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cornu.fixed.SelfTest;
import io.cornu.tables.exact.ExactFresnel;
import io.cornu.tables.image.CoreCall;
import io.cornu.tables.image.CoreWithTables;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.004, 0.7, 1.5, 1.51, 2.3, 7.77, -3.1})
  void exactValuesAgreeWithArbitraryPrecision(double v) {
    Apfloat argument = new Apfloat(new BigDecimal(v), 25);
    assertThat(ExactFresnel.integrals(v).first())
        .isCloseTo(ApfloatMath.fresnelC(argument).doubleValue(), within(1e-13));
    assertThat(ExactFresnel.integrals(v).second())
        .isCloseTo(ApfloatMath.fresnelS(argument).doubleValue(), within(1e-13));
  }

  @Test
  void theCoresSourceHasNotDrifted() throws IOException {
    assertThat(Path.of("../core/src/main/java/io/cornu/fixed/TableData.java"))
        .hasBinaryContent(TableImage.standard().encode(Encoding.JAVA_SOURCE));
  }

  @Test
  void theStandardTablesPassInSixKilobytes() {
    assertThat(TableImage.standard().check()).hasSize(7).allMatch(TableReport::passed);
    assertThat(TableImage.standard().bytes().length).isLessThanOrEqualTo(6000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1604, 2000, 3000, 9000, 1000000})
  void aBudgetIsKeptAndUsed(int budget) {
    TableImage image = TableImage.withinBytes(budget);
    assertThat(image.bytes().length).isBetween(Math.min(budget, 43000) * 3 / 4, budget);
    assertThat(image.check()).allMatch(TableReport::passed);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 2e-5, 1e-6, 7.5e-8})
  void aMaximumErrorIsMet(double error) {
    assertThat(TableImage.withinError(error).check())
        .allMatch(report -> report.passed() && report.maxError() <= error);
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatThrownBy(() -> TableImage.withinBytes(1603)).hasMessageContaining("1604 bytes");
    assertThatThrownBy(() -> TableImage.withinError(1e-9)).hasMessageContaining("7.49e-08");
    assertThatThrownBy(() -> TableImage.withinError(Double.NaN))
        .isInstanceOf(IllegalArgumentException.class);
  }

  /** The strip is the paper's, v = -1 to 1 and 30 degrees, but at 15 kHz and so 316.118 km wide. */
  @ParameterizedTest
  @CsvSource({"1604,0.02", "43000,0.0003"})
  void theCoreRunsAndTestsItselfOnOtherSizes(int budget, double degrees)
      throws ReflectiveOperationException {
    CoreWithTables core = new CoreWithTables(TableImage.withinBytes(budget).bytes());
    assertThat(core.loadClass(SelfTest.class.getName()).getMethod("run").invoke(null))
        .isEqualTo(SelfTest.PASSED);
    double sigma = Math.sqrt(6371e3 * 299792458 / 15000 * Math.tan(5e6 / 6371e3) / 4);
    long[] result =
        core.run(
            CoreCall.STRIP,
            new long[] {10000000, 15000, 5000000, 0, Math.round(2 * sigma), 30000000, 0});
    assertThat(result[1] / 1e6).isCloseTo(40.2255, within(degrees));
  }
}
