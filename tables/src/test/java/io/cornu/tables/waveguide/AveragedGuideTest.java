package io.cornu.tables.waveguide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AveragedGuideTest {
  @Test
  void naaToDunsinkHasItsCheckValues() {
    AveragedGuide averaged =
        AveragedGuide.of(new Ends(44.644506, -67.284565, 53.387, -6.338), 24000);
    assertThat(averaged.landShare()).isCloseTo(0.16, within(0.0101));
    assertThat(averaged.guide().groundSiemensPerMetre()).isCloseTo(0.09, within(0.01));
    assertThat(averaged.guide().fieldMicroteslas()).isCloseTo(53.6, within(0.1));
    assertThat(averaged.guide().dipDegrees()).isCloseTo(73.0, within(0.1));
    assertThat(averaged.guide().azimuthDegrees()).isCloseTo(70.4, within(0.1));
    assertThat(averaged.overIce()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0,-150,SEA",
    "23,10,LAND",
    "58,180,SEA",
    "67,-179,LAND",
    "67,181,LAND",
    "42,51,SEA",
    "72,-40,ICE",
    "-90,0,ICE",
    "90,0,SEA",
    "65,-19,LAND"
  })
  void theMaskKnowsTheMap(double latitude, double longitude, LandMask.Surface surface) {
    assertThat(LandMask.at(latitude, longitude)).isEqualTo(surface);
  }

  @Test
  void iceIsFlaggedAndAntipodesAreRefused() {
    assertThat(AveragedGuide.of(new Ends(63.85, -22.47, 64.8, -147.7), 37500).overIce()).isTrue();
    assertThatThrownBy(() -> AveragedGuide.of(new Ends(10, 20, -10, -160), 24000))
        .hasMessageContaining("antipodes");
  }
}
