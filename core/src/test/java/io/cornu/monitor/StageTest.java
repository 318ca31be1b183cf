package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each stage of the chain alone, on ticks 20 s apart unless said. */
class StageTest {
  private static final int UNIT = Levels.UNIT;
  private static final FlareResponse PHASE_RESPONSE = new FlareResponse(true);

  private final Random random = new Random(4);
  private final Tick tick = new Tick();

  @ParameterizedTest
  @CsvSource({
    "0.3,0," + Tick.GOOD_PHASE,
    "0.3,130," + Tick.UNUSABLE_PHASE,
    "5,0," + Tick.UNUSABLE_PHASE,
    "200,0," + Tick.RANDOM_PHASE
  })
  void theCleanerJudgesThePhaseAndForgivesIt(
      double noiseDegrees, int degreesPerTick, byte quality) {
    PhaseCleaner cleaner = new PhaseCleaner(360);
    for (int i = 0; i < 200; i++) {
      cleaner.clean(
          next(
              40,
              Math.IEEEremainder(degreesPerTick * i + noiseDegrees * random.nextGaussian(), 360)),
          true,
          true,
          true,
          70000);
    }
    assertThat(tick.phaseQuality).isEqualTo(quality);
    for (int i = 0; i < 300; i++) {
      cleaner.clean(next(40, 10), true, true, true, 70000);
    }
    assertThat(tick.hasPhase()).isTrue();
  }

  /** Without a table a phase advances by 8 degrees for each km. */
  @ParameterizedTest
  @CsvSource({"2,2,0", "2,4,3000", "4,2,3000"})
  void signalsWhoseDropsDifferTwofoldLoseHalfTheirJointOdds(
      int oneKilometres, int otherKilometres, int lostMillidecibels) {
    LikelihoodRatio pooled = new LikelihoodRatio();
    int sum = 0;
    for (int kilometres : new int[] {oneKilometres, otherKilometres}) {
      LikelihoodRatio own = new LikelihoodRatio();
      own.weigh(8 * kilometres * UNIT, 3 * kilometres * UNIT / 2, false, PHASE_RESPONSE, 100);
      sum += own.best();
      pooled.pool(own);
    }
    assertThat(pooled.best()).isEqualTo(sum - lostMillidecibels).isPositive();
  }

  @Test
  void theCleanerTakesOutASlipThatIsSpreadOverSeconds() {
    PhaseCleaner cleaner = new PhaseCleaner(90);
    for (int i = 0; i < 100; i++) {
      next(40, -22.0 * Math.max(Math.min(i - 50, 4), 0)).lengthMillis = 1000;
      cleaner.clean(tick, true, true, true, 10000);
      assertThat(Math.abs(tick.phase)).isLessThan(3 * UNIT);
    }
    assertThat(cleaner.slipCount()).isEqualTo(1);
  }

  @Test
  void theCarrierDetectorKeepsAShutdownThroughABurst() {
    CarrierDetector carrier = new CarrierDetector();
    List<Integer> states = new ArrayList<>();
    for (int decibels : new int[] {60, 30, 42, 30, 60}) {
      for (int i = 0; i < 10; i++) {
        next(decibels, 0);
        carrier.judge(tick, 0, !states.isEmpty());
      }
      states.add(carrier.state);
    }
    assertThat(states)
        .containsExactly(
            CarrierDetector.HEARD,
            CarrierDetector.COLLAPSED,
            CarrierDetector.RETURNING,
            CarrierDetector.COLLAPSED,
            CarrierDetector.RETURNING);
  }

  private Tick next(double decibels, double degrees) {
    tick.millis += 20000;
    tick.lengthMillis = 20000;
    tick.amplitude = (int) (UNIT * (decibels + 0.03 * random.nextGaussian()));
    tick.phase = (int) (UNIT * (degrees + 0.1 * random.nextGaussian()));
    tick.phaseQuality = Tick.GOOD_PHASE;
    return tick;
  }
}
