package io.cornu.harness.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Route;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwilightTest {
  @ParameterizedTest
  @CsvSource({
    "2024-03-20T12:07:00Z,0,0,90",
    "2024-06-20T12:02:00Z,51.48,0,61.96",
    "2004-12-21T03:00:00Z,-90,77,23.44",
    "2024-03-20T12:07:00Z,0,-90,0"
  })
  void theSunIsWhereTheSeasonsPutIt(
      Instant time, double latitude, double longitude, double degrees) {
    assertThat(Twilight.elevationDegrees(new Position(latitude, longitude), time.toEpochMilli()))
        .isCloseTo(degrees, within(0.5));
  }

  /**
   * At an equinox the sun rises at 06:00 on the Greenwich meridian, and two hours later 30 degrees
   * west.
   */
  @ParameterizedTest
  @CsvSource({
    "2024-03-20T05:00:00Z,false",
    "2024-03-20T05:40:00Z,true",
    "2024-03-20T08:10:00Z,true",
    "2024-03-20T08:40:00Z,false",
    "2024-03-20T19:00:00Z,true",
    "1970-01-01T07:00:00Z,false"
  })
  void twilightLastsFromOneEndsDawnToTheOthers(Instant time, boolean crossing) {
    assertThat(
            new Twilight(Route.between(new Position(0, 0), new Position(0, -30), 24000))
                .isCrossing(time.toEpochMilli()))
        .isEqualTo(crossing);
  }
}
