package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTest {
  static final Path NAA_BOULDER = Path.between(44644506, -67284565, 40015000, -105270000, 24000);

  /** One degree of a great circle on the standard sphere. */
  private static final double DEGREE_METRES = Math.PI * 6371e3 / 180;

  private final Place place = new Place();

  @Test
  void measuresTheCheckCase() {
    assertThat(NAA_BOULDER.locate(44500000, -87000000, place)).isEqualTo(Validity.OK);
    assertThat(NAA_BOULDER.lengthMetres()).isEqualTo(3135629);
    assertThat(place.offsetMetres()).isEqualTo(62688);
  }

  @ParameterizedTest
  @CsvSource({
    "0,170,0,-170, 3,-178, 20,12,-3",
    "80,0,80,180, 90,77, 20,10,0",
    "-90,0,-60,30, -70,30, 30,20,0",
    "0,0,0,90, -89,45, 90,45,89",
    "0,0,0,90, 10,-30, 90,-30,-10",
    "0,360,0,-270, 0,179, 90,179,0"
  })
  void crossesThePolesAndTheDateLine(
      int txLat,
      int txLon,
      int rxLat,
      int rxLon,
      int lat,
      int lon,
      double length,
      double along,
      double offset) {
    Path path =
        Path.between(txLat * 1000000, txLon * 1000000, rxLat * 1000000, rxLon * 1000000, 24000);
    int validity = path.locate(lat * 1000000, lon * 1000000, place);
    assertThat((double) path.lengthMetres()).isCloseTo(length * DEGREE_METRES, within(0.51));
    assertThat((double) place.alongMetres()).isCloseTo(along * DEGREE_METRES, within(0.51));
    assertThat((double) place.offsetMetres()).isCloseTo(offset * DEGREE_METRES, within(0.51));
    assertThat(validity)
        .isEqualTo(along > 0 && along < length ? Validity.OK : Validity.OUTSIDE_PATH);
  }

  @Test
  void reachesTheAntipode() {
    Path path = Path.between(10000000, 20000000, -10000000, -160000000, 24000);
    assertThat(path.lengthMetres()).isEqualTo(20015087);
    Perturbation result = new Perturbation();
    assertThat(new Screen(path, 10000000).predictStrip(0, 300000, 30000000, 0, result))
        .isEqualTo(Validity.NEAR_ANTIPODE);
    assertThat(result.phaseMicrodegrees()).isBetween(1, 20000);
  }

  @Test
  void aPathBetweenPositionsGrowsWithTheEarth() {
    assertThat(NAA_BOULDER.withEarthRadiusMetres(3185500).lengthMetres())
        .isCloseTo(3135629 / 2, within(1));
    assertThat(Path.ofLength(5000000, 24000).withEarthRadiusMetres(8000000).lengthMetres())
        .isEqualTo(5000000);
  }

  @Test
  void setUpNamesTheValueAndItsRange() {
    assertThatThrownBy(() -> Path.ofLength(99999, 24000))
        .hasMessage("lengthMetres is 99999, outside 100000 to 20015087");
    assertThatThrownBy(() -> Path.ofLength(100000, 60001))
        .hasMessage("frequencyHertz is 60001, outside 3000 to 60000");
    assertThatThrownBy(() -> Path.between(90000001, 0, 0, 0, 24000))
        .hasMessageStartingWith("txLatitudeMicrodegrees is 90000001");
    assertThatThrownBy(() -> Path.between(0, 0, 0, -360000001, 24000))
        .hasMessageStartingWith("rxLongitudeMicrodegrees");
    assertThatThrownBy(() -> Path.between(5, 5, 5, 5, 24000))
        .hasMessageStartingWith("lengthMetres is 0");
    assertThatThrownBy(() -> NAA_BOULDER.withEarthRadiusMetres(0))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> NAA_BOULDER.withFrequencyMillihertz(24000))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void locatingReportsTroubleByCode() {
    NAA_BOULDER.locate(44500000, -87000000, place);
    assertThat(NAA_BOULDER.locate(Integer.MIN_VALUE, 0, place)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(place.alongMetres() | place.offsetMetres()).isZero();
    assertThat(NAA_BOULDER.locate(0, Integer.MAX_VALUE, place)).isEqualTo(Validity.OUT_OF_RANGE);
    assertThat(Path.ofLength(5000000, 24000).locate(0, 0, place)).isEqualTo(Validity.OUT_OF_RANGE);
  }
}
