package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StripTest {
  /** The paper's case: flat, 10,000 km, 20 km wavelength, so sigma is 158.114 km midway. */
  static final Path PAPER =
      Path.ofLength(10000000, 15000).withFlatEarth().withFrequencyMillihertz(14989623);

  private static final int THIRTY = 30000000;
  private static final int LIMIT = (1 << 26) - 1;

  private final Screen screen = new Screen(PAPER, 5000000);
  private final Perturbation result = new Perturbation();

  static void assertChange(Perturbation result, double decibels, double degrees) {
    assertThat(result.amplitudeMicrodecibels() / 1e6).isCloseTo(decibels, within(5e-4));
    assertThat(result.phaseMicrodegrees() / 1e6).isCloseTo(degrees, within(3e-3));
  }

  @Test
  void givesTheCheckValues() {
    assertThat(screen.zoneWidthMetres()).isCloseTo(Math.round(Math.sqrt(8) * 158113.9), within(2L));
    assertThat(screen.predictStrip(0, 316228, THIRTY, 0, result)).isEqualTo(Validity.OK);
    assertChange(result, -1.18704, 40.2255);
    screen.predictStripBetween(-118585, 118586, THIRTY, 0, result);
    assertChange(result, 20 * Math.log10(0.744775), 31.2412);
  }

  @Test
  void aSphereWidensTheZoneAsThePaperSays() {
    Path sphere =
        Path.ofLength(10000000, 15000)
            .withFrequencyMillihertz(14989623)
            .withEarthRadiusMetres(6400000);
    assertThat(new Screen(sphere, 5000000).zoneWidthMetres() / Math.sqrt(8))
        .isCloseTo(178100, within(50.0));
  }

  @Test
  void endlessStripsActAsTheyMust() {
    screen.predictStripBetween(
        Screen.LEFT_INFINITY, Screen.RIGHT_INFINITY, THIRTY, 2000000, result);
    assertChange(result, -2, 30);
    screen.predictStripBetween(0, Screen.RIGHT_INFINITY, 0, Integer.MAX_VALUE, result);
    assertChange(result, 20 * Math.log10(0.5), 0);
    assertThat(
            screen.predictStripBetween(
                Screen.LEFT_INFINITY, Screen.RIGHT_INFINITY, 0, 26030000, result))
        .isEqualTo(Validity.DEEP_NULL);
    assertThat(
            screen.predictStripBetween(
                Screen.LEFT_INFINITY, Screen.RIGHT_INFINITY, 0, 26010000, result))
        .isEqualTo(Validity.OK);
  }

  @Test
  void aZonePlateFocusesPastTwo() {
    int[] edges =
        IntStream.rangeClosed(0, 40)
            .map(n -> (int) Math.round(158113.9 * Math.sqrt(2.0 * n)))
            .toArray();
    int[] phases = IntStream.range(0, 40).map(n -> n % 2 * 180000000).toArray();
    screen.predictProfile(edges, phases, new int[40], 40, result);
    double real = 1;
    double imaginary = 0;
    for (double v = 5e-6; v < Math.sqrt(80); v += 1e-5) {
      double weight = (int) (v * v / 2) % 2 * -1e-5;
      real += weight * (Math.cos(Math.PI * v * v / 2) + Math.sin(Math.PI * v * v / 2));
      imaginary += weight * (Math.cos(Math.PI * v * v / 2) - Math.sin(Math.PI * v * v / 2));
    }
    assertThat(Math.hypot(real, imaginary)).isGreaterThan(4);
    assertThat(result.amplitudeMicrodecibels() / 1e6)
        .isCloseTo(20 * Math.log10(Math.hypot(real, imaginary)), within(0.002));
    assertThat(result.phaseMicrodegrees() / 1e6)
        .isCloseTo(Math.toDegrees(Math.atan2(imaginary, real)), within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "10000000,0,0,outside_path",
    "10000000,10000000,0,outside_path",
    "10000000,1,0,ok",
    "10000000,9999999,0,ok",
    "19015087,5000000,9000000,near_antipode",
    "19015086,5000000,0,ok",
    "10000000,8000000,1000000,ok",
    "10000000,8000000,-1000001,wide_angle",
    "10000000,0,67108864,out_of_range",
    "10000000,5000000,67108863,wide_angle"
  })
  void carriesTheFirstCodeThatApplies(int length, int along, int offset, String name) {
    Screen other = new Screen(Path.ofLength(length, 24000), along);
    assertThat(Validity.name(other.predictStrip(offset, 1000, THIRTY, 0, result))).isEqualTo(name);
    assertThat(Validity.name(result.validity())).isEqualTo(name);
    assertThat(Validity.name(other.predictStripBetween(offset, offset, THIRTY, 0, result)))
        .isEqualTo(name);
  }

  @Test
  void anEndlessStripCountsByItsNearestPoint() {
    assertThat(screen.predictStripBetween(2500001, Screen.RIGHT_INFINITY, THIRTY, 0, result))
        .isEqualTo(Validity.WIDE_ANGLE);
    assertThat(screen.predictStripBetween(Screen.LEFT_INFINITY, -2500001, THIRTY, 0, result))
        .isEqualTo(Validity.WIDE_ANGLE);
    assertThat(screen.predictStripBetween(-9000000, Screen.RIGHT_INFINITY, THIRTY, 0, result))
        .isEqualTo(Validity.OK);
    assertThat(screen.predictStripBetween(2500000, 2500001, THIRTY, 0, result))
        .isEqualTo(Validity.WIDE_ANGLE);
  }

  @Test
  void movingSaysWhereItIs() {
    assertThat(screen.moveTo(-1)).isEqualTo(Validity.OUTSIDE_PATH);
    assertThat(screen.zoneWidthMetres()).isZero();
    assertThat(screen.moveTo(1)).isEqualTo(Validity.OK);
    assertThat(Stream.of(2, 5, 10).map(Validity::name))
        .containsExactly("near_end", "deep_null", "unknown");
  }

  @Test
  void badProfilesAreRefused() {
    int[] two = {THIRTY, THIRTY};
    assertThat(screen.predictProfile(new int[] {0, 5, 4}, two, two, 2, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(screen.predictProfile(new int[] {0, 5}, two, two, 2, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(screen.predictProfile(new int[] {0, 5, 6}, two, new int[] {0, -1}, 2, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(screen.predictProfile(new int[] {0, 5, 6}, two, two, 0, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(screen.predictProfile(new int[4098], new int[4097], new int[4097], 4097, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(
            screen.predictStripBetween(Screen.RIGHT_INFINITY, Screen.RIGHT_INFINITY, 0, 0, result))
        .isEqualTo(Validity.OUT_OF_RANGE);
    screen.moveTo(0);
    assertThat(screen.predictProfile(new int[] {0, 5, 6}, two, two, 2, result))
        .isEqualTo(Validity.OUTSIDE_PATH);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5000000})
  void aBatchHasTheBitsOfSingleCallsForEveryExtreme(int along) {
    screen.moveTo(along);
    int[] values = {
      Integer.MIN_VALUE,
      -LIMIT - 1,
      -LIMIT,
      -1,
      0,
      1,
      300000,
      40000000,
      LIMIT,
      LIMIT + 1,
      Integer.MAX_VALUE
    };
    int count = (int) Math.pow(values.length, 4);
    int[][] in = new int[4][];
    Arrays.setAll(
        in,
        k ->
            IntStream.range(0, count)
                .map(i -> values[i / (int) Math.pow(values.length, k) % values.length])
                .toArray());
    int[][] out = new int[3][count];
    assertThat(screen.predictStrips(in[0], in[1], in[2], in[3], count, out[0], out[1], out[2]))
        .isEqualTo(Validity.OK);
    for (int i = 0; i < count; i++) {
      int validity = screen.predictStrip(in[0][i], in[1][i], in[2][i], in[3][i], result);
      boolean inRange =
          Math.abs((long) in[0][i]) <= LIMIT && in[1][i] >= 0 && in[1][i] <= LIMIT && in[3][i] >= 0;
      assertThat(validity != Validity.OUT_OF_RANGE).isEqualTo(inRange);
      assertThat(new int[] {out[0][i], out[1][i], out[2][i]})
          .isEqualTo(
              new int[] {result.amplitudeMicrodecibels(), result.phaseMicrodegrees(), validity});
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aShortBatchFillsItsPartOfTheArraysAndNoMore(int count) {
    int[] in = {100000, 200000, 300000, 400000, 500000};
    int[][] out = new int[3][5];
    screen.predictStrips(in, in, in, in, count, out[0], out[1], out[2]);
    for (int i = 0; i < in.length; i++) {
      screen.predictStrip(in[i], in[i], in[i], in[i], result);
      assertThat(out[1][i]).isEqualTo(i < count ? result.phaseMicrodegrees() : 0);
    }
  }

  @Test
  void aBatchRefusesShortOrSharedArrays() {
    for (int bad = 0; bad < 7; bad++) {
      for (int shared = 3; shared < 7; shared++) {
        int[][] a = new int[7][2];
        a[bad] = shared == 3 || shared == bad ? new int[1] : a[shared];
        assertThat(screen.predictStrips(a[0], a[1], a[2], a[3], 2, a[4], a[5], a[6]))
            .isEqualTo(Validity.OUT_OF_RANGE);
      }
    }
    int[] in = {};
    assertThat(screen.predictStrips(in, in, in, in, 0, new int[0], new int[0], new int[0]))
        .isEqualTo(Validity.OK);
    assertThat(screen.predictStrips(in, in, in, in, -1, new int[0], new int[0], new int[0]))
        .isEqualTo(Validity.OUT_OF_RANGE);
  }

  @Test
  void matchingIncludesItsBoundsAndGoesRoundTheCircle() {
    result.set(-500000, 179000000, Validity.OK);
    assertThat(result.matches(-400000, -179000000, 100000, 2000000)).isTrue();
    assertThat(result.matches(-399999, 179000000, 100000, 2000000)).isFalse();
    assertThat(result.matches(-500000, -178999999, 100000, 2000000)).isFalse();
    assertThat(result.matches(-500000, 899000000, 0, 0)).isTrue();
    assertThat(
            result.matches(
                Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE))
        .isFalse();
    result.set(0, 0, Validity.OUT_OF_RANGE);
    assertThat(result.matches(0, 0, 1, 1)).isFalse();
  }

  @Test
  void aResultThatRemembersAnotherRayGivesTheSameBits() {
    Screen screen = new Screen(Path.ofLength(5000000, 24000), 2000000);
    Perturbation reused = new Perturbation();
    int[][] rays = {
      {0, 0}, {30000000, 0}, {30000000, 0}, {30000000, 2000000}, {0, 2000000}, {0, 0}
    };
    for (int[] ray : rays) {
      Perturbation fresh = new Perturbation();
      screen.predictStripBetween(-50000, 250000, ray[0], ray[1], fresh);
      screen.predictStrip(100000, 300000, ray[0], ray[1], reused);
      assertThat(reused.matches(fresh.amplitudeMicrodecibels(), fresh.phaseMicrodegrees(), 0, 0))
          .isTrue();
    }
  }
}
