package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The fixture is NAA to Boulder at (85 km, 0.6), with a radius of 150 km and depths from -2 to 8
 * km.
 */
class RayTableTest {
  private static final Path PATH = Path.between(44644506, -67284565, 40015000, -105270000, 24000);

  private final byte[] bytes;
  private final Patch patch;
  private final Screen screen = new Screen(PATH, 1500000);
  private final Perturbation result = new Perturbation();

  RayTableTest() throws IOException {
    bytes = Files.readAllBytes(Paths.get("src/test/resources/ray-table-v1.bin"));
    patch = Patch.fromRayTable(new RayTable(PATH, bytes, 0));
  }

  /** The expected values are those of an independent prototype in doubles. */
  @ParameterizedTest
  @CsvSource({
    "2147483647,0,0.461,12.87",
    "150000,0,0.311,12.85",
    "150000,100000,0.345,8.13",
    "400000,-200000,0.389,9.86"
  })
  void aPatchThreeKilometresDeepHasItsCheckValues(
      int across, int offset, double decibels, double degrees) {
    assertThat(patch.setDepth(3000, across)).isEqualTo(Validity.OK);
    assertThat(screen.predictPatch(patch, offset, result)).isEqualTo(Validity.OK);
    assertThat(result.amplitudeMicrodecibels() / 1e6).isCloseTo(decibels, within(0.02));
    assertThat(result.phaseMicrodegrees() / 1e6).isCloseTo(degrees, within(0.1));
  }

  @Test
  void theCheckValuesEchoLeadsBackToItsDepth() {
    assertThat(patch.leastDepthMetres(screen, 150000, 231000)).isCloseTo(3000, within(20));
    assertThat(patch.leastDepthMetres(screen, 150000, 0)).isZero();
    assertThat(patch.leastDepthMetres(screen, 150000, 5000000)).isEqualTo(Patch.NO_DEPTH);
    assertThat(patch.leastDepthMetres(screen, 150000, Integer.MIN_VALUE)).isEqualTo(Patch.NO_DEPTH);
    assertThat(patch.leastDepthMetres(new Screen(PATH, -1), 150000, 1000))
        .isEqualTo(Patch.NO_DEPTH);
    assertThat(Patch.gaussian().leastDepthMetres(screen, 150000, 1000)).isEqualTo(Patch.NO_DEPTH);
  }

  @ParameterizedTest
  @CsvSource({"3000,100000", "700,30000", "6400,170000", "-1500,60000"})
  void anExplainerFindsADropOrARiseAgain(int depth, int offset) {
    patch.setDepth(depth, 150000);
    screen.predictPatch(patch, offset, result);
    Explainer explainer = new Explainer(patch);
    explainer.explain(
        screen, 150000, 85000, result.amplitudeMicrodecibels(), result.phaseMicrodegrees(), 2);
    assertThat(IntStream.range(0, explainer.count()))
        .anyMatch(
            i ->
                Math.abs(explainer.depthMetres(i) - depth) < 100
                    && Math.abs(explainer.offsetMetres(i) - offset) < 3000);
  }

  @ParameterizedTest
  @CsvSource({"8001,150000", "-2001,150000", "-2147483648,150000", "1000,999", "1000,50000001"})
  void nothingIsExtrapolated(int depth, int across) {
    assertThat(patch.setDepth(depth, across)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(screen.predictPatch(patch, 0, result)).isEqualTo(Validity.OUT_OF_RANGE);
  }

  @Test
  void anEndIsCoveredByTheRadiusAlongThePath() {
    patch.setDepth(1000, 2000000);
    assertThat(new Screen(PATH, 200000).predictPatch(patch, 0, result))
        .isNotEqualTo(Validity.NEAR_END);
    assertThat(new Screen(PATH, 100000).predictPatch(patch, 0, result))
        .isEqualTo(Validity.NEAR_END);
  }

  @Test
  void anotherPathIsRefused() {
    Path back = Path.between(40015000, -105270000, 44644506, -67284565, 24000);
    assertThatThrownBy(() -> new RayTable(back, bytes, 0)).hasMessageContaining("ends");
    assertThatThrownBy(() -> new RayTable(PATH.withFrequencyMillihertz(24800000), bytes, 0))
        .hasMessageContaining("frequency");
    patch.setDepth(1000, 150000);
    assertThat(new Screen(back, 1500000).predictPatch(patch, 0, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
  }

  @Test
  void everyDamagedByteAndEveryCutIsRefused() {
    for (int i = 0; i < bytes.length; i++) {
      byte[] damaged = bytes.clone();
      damaged[i] ^= (byte) (1 << (i & 7));
      byte[] cut = Arrays.copyOf(bytes, i);
      assertThatThrownBy(() -> new RayTable(PATH, damaged, 0))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> new RayTable(PATH, cut, 0)).hasMessageContaining("size");
    }
    byte[] shifted = ByteBuffer.allocate(bytes.length + 3).position(3).put(bytes).array();
    assertThat(new RayTable(PATH, shifted, 3).minDepthMetres()).isEqualTo(-2000);
  }
}
