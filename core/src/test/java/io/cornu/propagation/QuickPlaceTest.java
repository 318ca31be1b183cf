package io.cornu.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class QuickPlaceTest {
  private static final int RADIUS_METRES = 6371000;

  @Test
  void itAnswersMostPlacesAndAlwaysAsTheSeriesDo() {
    SplittableRandom random = new SplittableRandom(15);
    Place quickly = new Place();
    Place slowly = new Place();
    int answered = 0;
    for (int path = 0; path < 100; path++) {
      GreatCircle circle =
          new GreatCircle(latitude(random), longitude(random), latitude(random), longitude(random));
      QuickPlace quick = new QuickPlace(circle);
      for (int i = 0; i < 1000; i++) {
        int latitude = latitude(random);
        int longitude = longitude(random);
        if (quick.project(latitude, longitude, RADIUS_METRES, quickly)) {
          answered++;
          circle.projectBySeries(latitude, longitude, RADIUS_METRES, slowly);
          assertThat(new int[] {quickly.alongMetres(), quickly.offsetMetres()})
              .containsExactly(slowly.alongMetres(), slowly.offsetMetres());
        }
      }
    }
    assertThat(answered).isBetween(71000, 77000);
  }

  @Test
  void itDeclinesAtTheAntipodeAndTowardsThePathsPoles() {
    QuickPlace equator = new QuickPlace(new GreatCircle(0, 0, 0, 90000000));
    Place place = new Place();
    assertThat(equator.project(44000000, 10000000, RADIUS_METRES, place)).isTrue();
    assertThat(equator.project(46000000, 10000000, RADIUS_METRES, place)).isFalse();
    assertThat(equator.project(0, 180000000, RADIUS_METRES, place)).isFalse();
    assertThat(equator.project(0, -179950000, RADIUS_METRES, place)).isFalse();
  }

  private static int latitude(SplittableRandom random) {
    return random.nextInt(-90000000, 90000001);
  }

  private static int longitude(SplittableRandom random) {
    return random.nextInt(-360000000, 360000001);
  }
}
