package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SunlightTest {
  private final Sunlight westwards = new Sunlight(Path.between(0, 0, 0, -30000000, 24000));

  /**
   * Solstices, and an equinox's noon and sunrise. The path runs one degree on, away from the sun.
   */
  @ParameterizedTest
  @CsvSource({
    "2024-03-20T12:07:20Z,-30,0,-1,0,59.85",
    "2024-06-20T12:02:00Z,51.48,0,1,0,61.96",
    "2004-12-21T12:00:00Z,-90,77,1,100,23.44",
    "2024-03-20T12:07:20Z,0,-90,0,-1,0",
    "1985-06-21T12:02:00Z,-66.56,0,-1,0,0"
  })
  void theSunIsWhereTheSeasonsPutIt(
      Instant time, double latitude, double longitude, int north, int east, double degrees) {
    Sunlight sun =
        new Sunlight(
            Path.between(
                (int) (1e6 * latitude),
                (int) (1e6 * longitude),
                (int) (1e6 * (latitude + north)),
                (int) (1e6 * (longitude + east)),
                24000));
    sun.at(time.toEpochMilli());
    assertThat(Math.toDegrees(Math.asin(sun.highestMillionths() / 1e6)))
        .isCloseTo(degrees, within(0.1));
  }

  /**
   * At an equinox the sun rises at 06:07 on the Greenwich meridian, and two hours later 30 degrees
   * west.
   */
  @ParameterizedTest
  @CsvSource({
    "05:15,2", "05:25,1", "08:20,1", "08:27,0", "17:48,0", "17:55,1", "20:50,1", "21:00,2"
  })
  void twilightLastsFromOneEndsDawnToTheOthers(String clock, int light) {
    assertThat(westwards.at(equinox(clock))).isEqualTo(light);
  }

  /**
   * The integral of the cosine over 30 degrees from the zenith, and over the 15 before the horizon.
   */
  @ParameterizedTest
  @CsvSource({"12:07,0.955,0.866", "07:07,0.065,-0.259"})
  void theMeanCountsOnlyWhatIsLit(String clock, double mean, double lowest) {
    westwards.at(equinox(clock));
    assertThat(westwards.meanMillionths() / 1e6).isCloseTo(mean, within(0.003));
    assertThat(westwards.lowestMillionths() / 1e6).isCloseTo(lowest, within(0.003));
  }

  @ParameterizedTest
  @CsvSource({
    "12:00,70000,ok",
    "07:00,70000,night",
    "00:00,70000,night",
    "00:00,90000,out_of_range"
  })
  void aWaveguideResultNeedsDaylight(String clock, int metres, String validity) {
    Perturbation result = new Perturbation();
    PathTableTest.fixture().predictFlare(metres, 350000, result);
    assertThat(new Sunlight(PathTableTest.PATH).requireDay(equinox(clock), result))
        .isNotEqualTo(Validity.NIGHT);
    assertThat(Validity.name(westwards.requireDay(equinox(clock), result))).isEqualTo(validity);
  }

  private static long equinox(String clock) {
    return Instant.parse("2024-03-20T" + clock + ":00Z").toEpochMilli();
  }
}
