package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are from an independent solution in doubles of the fixture's guide, and from LWPC
 * 2.1.
 */
class PathTableTest {
  static final Path PATH = Path.ofLength(5000000, 24000);

  private final PathTable table = fixture();
  private final Perturbation result = new Perturbation();

  /** 24 kHz over 5,000 km of sea: 50 uT, dip 60, azimuth 45, quiet at (74, 0.3). */
  static PathTable fixture() {
    return new PathTable(PATH, bytes(), 0);
  }

  static byte[] bytes() {
    try {
      return Files.readAllBytes(Paths.get("src/test/resources/path-table-v1.bin"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fixture with some words changed, as index and value, under a checksum to match. */
  static byte[] forged(int... changes) {
    ByteBuffer words = ByteBuffer.wrap(bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < changes.length; i += 2) {
      words.putInt(4 * changes[i], changes[i + 1]);
    }
    CRC32 crc = new CRC32();
    crc.update(words.array(), 0, words.limit() - 4);
    return words.putInt(words.limit() - 4, (int) crc.getValue()).array();
  }

  @Test
  void aVersionOneTableGivesTheCheckValueOfAFlare() {
    assertThat(table.predictFlare(65000, 420000, result)).isEqualTo(Validity.OK);
    assertThat(result.amplitudeMicrodecibels() / 1e6).isCloseTo(5.76, within(0.01));
    assertThat(result.phaseMicrodegrees() / 1e6).isCloseTo(84.6, within(0.1));
  }

  @Test
  void theQuietStateGivesExactlyNoChange() {
    table.predictFlare(table.quietHprimeMetres(), table.quietBetaMillionths(), result);
    assertThat(List.of(result.amplitudeMicrodecibels(), result.phaseMicrodegrees()))
        .containsOnly(0);
  }

  @Test
  void thePhaseRunsOnPastHalfATurn() {
    int last = 0;
    for (int metres = 74000; metres >= 56000; metres -= 100) {
      table.predictFlare(metres, 300000, result);
      assertThat(result.phaseMicrodegrees() - last).isBetween(0, 3000000);
      last = result.phaseMicrodegrees();
    }
    assertThat(last).isGreaterThan(190000000);
  }

  @ParameterizedTest
  @CsvSource({
    "56000,250000,true",
    "78000,650000,true",
    "55999,300000,false",
    "78001,300000,false",
    "70000,249999,false",
    "70000,650001,false",
    "-2147483648,2147483647,false"
  })
  void nothingIsExtrapolated(int metres, int beta, boolean covered) {
    assertThat(table.predictFlare(metres, beta, result) != Validity.OUT_OF_RANGE)
        .isEqualTo(covered);
    assertThat(result.phaseMicrodegrees() != 0).isEqualTo(covered);
  }

  @Test
  void everyDamagedByteAndEveryShortArrayIsRefused() {
    byte[] bytes = bytes();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] ^= (byte) (1 << i % 8);
      assertThatThrownBy(() -> new PathTable(PATH, bytes, 0))
          .hasMessageContaining(i < 8 ? "not a path table" : i < 10 ? "version" : "damaged");
      bytes[i] ^= (byte) (1 << i % 8);
    }
    assertThatThrownBy(() -> new PathTable(PATH, bytes, 1)).hasMessageContaining("size is 3183");
    assertThatThrownBy(() -> new PathTable(PATH, bytes, -1)).hasMessageContaining("offset");
    assertThatThrownBy(() -> new PathTable(PATH, forged(9, 90000), 0))
        .hasMessageContaining("damaged");
    byte[] inside = new byte[4000];
    System.arraycopy(bytes, 0, inside, 7, bytes.length);
    assertThat(new PathTable(PATH, inside, 7).quietHprimeMetres()).isEqualTo(74000);
  }

  @Test
  void aTableForAnotherPathIsRefused() {
    assertThatThrownBy(() -> new PathTable(Path.ofLength(5000000, 24002), bytes(), 0))
        .hasMessageContaining("frequencyMillihertz is 24000000");
    assertThatThrownBy(() -> new PathTable(Path.ofLength(5003000, 24000), bytes(), 0))
        .hasMessageContaining("lengthMetres is 5000000");
    byte[] eastwards = forged(2, 0x50001, 5, 0, 6, -10000000, 7, 0, 8, 34966080);
    assertThat(
            new PathTable(Path.between(0, 350000000, 10000, 34966080, 24000), eastwards, 0)
                .quietBetaMillionths())
        .isEqualTo(300000);
    assertThatThrownBy(
            () -> new PathTable(Path.between(0, 34966080, 0, -10000000, 24000), eastwards, 0))
        .hasMessageContaining("ends");
  }

  @ParameterizedTest
  @CsvSource({
    "5000000,24000,6,over_ice,over_ice",
    "5000000,24000,0,ok,out_of_range",
    "999999,24000,4,unchecked,unchecked",
    "12000001,24000,4,unchecked,unchecked",
    "12000000,14000,4,ok,ok",
    "5000000,13999,4,unchecked,unchecked",
    "5000000,40000,4,ok,unchecked",
    "5000000,40001,4,unchecked,unchecked",
    "19500000,24000,4,near_antipode,near_antipode"
  })
  void whatLiesOutsideTheModelIsNamed(int metres, int hertz, int flags, String flare, String slab) {
    PathTable other =
        new PathTable(
            Path.ofLength(metres, hertz),
            forged(2, flags << 16 | 1, 3, 1000 * hertz, 4, metres),
            0);
    assertThat(Validity.name(other.predictFlare(70000, 350000, result))).isEqualTo(flare);
    assertThat(Validity.name(new Slab(other).predict(500000, 100000, 2000, result)))
        .isEqualTo(slab);
  }

  /** At the first node, two equal modes half a turn apart and no others. */
  @Test
  void cancellingModesAreANull() {
    PathTable cancelling =
        new PathTable(PATH, forged(16, 0, 17, 0x8000, 448, 0, 449, 0x88008800), 0);
    assertThat(cancelling.predictFlare(56000, 250000, result)).isEqualTo(Validity.DEEP_NULL);
  }
}
