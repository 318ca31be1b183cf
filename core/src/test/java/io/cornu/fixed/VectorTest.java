package io.cornu.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A demodulator's I and Q, against the exact value of those integers. */
class VectorTest {
  private static final int[] ENDS = {
    Integer.MIN_VALUE,
    Integer.MIN_VALUE + 1,
    -(1 << 30),
    -65536,
    -1,
    0,
    1,
    65535,
    1 << 30,
    Integer.MAX_VALUE
  };

  @Test
  void everyShortVectorIsRight() {
    for (int i = -70; i <= 70; i++) {
      for (int q = -70; q <= 70; q++) {
        check(i, q);
      }
    }
  }

  @Test
  void soAreTheEndsOfTheRangeAndEverySizeBetween() {
    for (int i : ENDS) {
      for (int q : ENDS) {
        check(i, q);
      }
    }
    SplittableRandom random = new SplittableRandom(15);
    for (int trial = 0; trial < 50000; trial++) {
      check(random.nextInt() >> random.nextInt(32), random.nextInt() >> random.nextInt(32));
    }
  }

  private static void check(int i, int q) {
    double length = i == 0 && q == 0 ? 1 : Math.hypot(i, q);
    assertThat((double) Decibels.ofVector(i, q))
        .as("%d, %d", i, q)
        .isCloseTo(20e6 * Math.log10(length), within(30.0));
    int microdegrees = Angles.microdegreesOfVector(i, q);
    assertThat(microdegrees).isBetween(-180000000, 180000000);
    assertThat(Math.IEEEremainder(microdegrees - 1e6 * Math.toDegrees(Math.atan2(q, i)), 360e6))
        .as("%d, %d", i, q)
        .isCloseTo(0, within(200.0));
  }
}
