package io.cornu.harness.station.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cornu.harness.io.input.Period;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StepFitTest {
  private static final double NOISE = 0.005;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("steps", 24));
  }

  /** Every other step has no phase, and every third has a stroke's spike. */
  @ParameterizedTest
  @MethodSource("seeds")
  void atFiftyHertzAnEchoOfTenTimesTheNoiseGivesItsShape(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double onset = random.nextDouble(99, 101);
    double rise = seed % 4 < 2 ? random.nextDouble(0, 0.1) : random.nextDouble(0.1, 3);
    double recovery = 5 * Math.pow(20, random.nextDouble());
    StepShape shape = fit(random, 20, 10, onset, rise, recovery, seed % 2 == 0, seed % 3 == 0);
    assertThat(shape.onset().toEpochMilli() / 1e3).isCloseTo(onset, within(0.1 + rise / 5));
    assertThat(shape.riseSeconds().doubleValue()).isCloseTo(rise, within(0.1 + 0.3 * rise));
    assertThat(shape.recoverySeconds().doubleValue()).isCloseTo(recovery, withinPercentage(25));
    assertThat(shape.signalToNoise().doubleValue()).isCloseTo(10, withinPercentage(15));
  }

  @Test
  void aSampleASecondGivesNoRise() {
    StepShape shape = fit(new SplittableRandom(1), 1000, 40, 100.3, 0.5, 30, true, false);
    assertThat(shape.riseSeconds()).isNull();
    assertThat(shape.onset().toEpochMilli()).isCloseTo(100300, within(1000L));
    assertThat(shape.recoverySeconds().doubleValue()).isCloseTo(30, withinPercentage(25));
  }

  @Test
  void aSlowCadenceGivesNoOnsetAndNoiseGivesNothing() {
    assertThat(fit(new SplittableRandom(2), 10000, 40, 95, 0.5, 60, true, false).onset()).isNull();
    assertThat(fit(new SplittableRandom(3), 1000, 0, 100, 0.5, 60, true, true))
        .isEqualTo(StepShape.UNKNOWN);
  }

  @Test
  void theCloseUpOfABriefStepHoldsSeveralSamplesOfASlowLog() {
    SplittableRandom random = new SplittableRandom(4);
    RecentSamples recent = new RecentSamples(90);
    for (int minute = 0; minute <= 20; minute++) {
      double decibels = (minute == 12 ? 42 : 40) + 0.02 * random.nextGaussian();
      recent.add(60000L * minute, decibels, Double.NaN);
    }
    Period shown = StepFit.of(recent, 12 * 60000, 20 * 60000, false).orElseThrow().closeUp();
    assertThat(shown.firstMillis()).isLessThanOrEqualTo(8 * 60000);
    assertThat(shown.lastMillis()).isGreaterThanOrEqualTo(16 * 60000);
  }

  private static StepShape fit(
      SplittableRandom random,
      int cadenceMillis,
      double size,
      double onset,
      double rise,
      double recovery,
      boolean withPhase,
      boolean withSpike) {
    RecentSamples recent = new RecentSamples(90);
    double angle = withPhase ? random.nextDouble(2 * Math.PI) : Math.PI * random.nextInt(2);
    boolean rounded = random.nextBoolean();
    long endMillis = Math.round(1e3 * (onset + rise + 2.3 * recovery));
    for (long millis = 0; millis <= endMillis; millis += cadenceMillis) {
      double age = millis / 1e3 - onset;
      double echo =
          size
              * NOISE
              * (age < 0
                  ? 0
                  : age < rise
                      ? rounded ? (1 - Math.cos(Math.PI * age / rise)) / 2 : age / rise
                      : Math.exp((rise - age) / recovery));
      double spike = withSpike && age >= 0 && age < 0.06 ? 1 : 0;
      double real = 1 + echo * Math.cos(angle) + spike + NOISE * random.nextGaussian();
      double imaginary = echo * Math.sin(angle) + spike / 2 + NOISE * random.nextGaussian();
      // The phase drifts by 80 degrees an hour, and slips now and then.
      double degrees =
          Math.toDegrees(Math.atan2(imaginary, real))
              + millis / 45e3
              + 90.0 * (int) (millis / 37000);
      recent.add(
          millis,
          40 + 20 * Math.log10(Math.hypot(real, imaginary)),
          withPhase ? degrees : Double.NaN);
    }
    return StepFit.of(recent, 100000, endMillis, withPhase).orElseThrow().shape;
  }
}
