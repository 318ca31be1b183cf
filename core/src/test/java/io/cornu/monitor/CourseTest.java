package io.cornu.monitor;

import static io.cornu.monitor.Signal.during;
import static io.cornu.monitor.Signal.rise;
import static io.cornu.monitor.Signal.seconds;
import static io.cornu.monitor.Signal.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How events run and end when other things happen at the same time. */
class CourseTest {
  private static final double NEVER = 1e9;

  @Test
  void theEndOfALogEndsWhatIsOpen() {
    Signal signal =
        new Signal(1)
            .add(rise(7200, 300, 3000), 3, 60)
            .add(step(8000, 100), 1, 8)
            .runTo(8020)
            .end();
    assertThat(signal.ended).extracting(Event::kind).containsExactly(Event.FAST, Event.SLOW);
    assertThat(signal.ended).allMatch(event -> seconds(event.endMillis()) == 8019);
  }

  @Test
  void aRiseThatNeverRecoversEndsAnHourAfterItsPeak() {
    Signal signal = new Signal(20).add(rise(7200, 300, 30000), 3, 60).runTo(16000);
    signal.assertFlagged(Event.SLOW);
    assertThat(signal.ended.get(0).endMillis() - signal.ended.get(0).peakMillis())
        .isEqualTo(3600000);
  }

  @Test
  void whatCreepsUpAfterAFlareNeitherSwellsItNorKeepsItOpen() {
    Signal signal =
        new Signal(20)
            .add(rise(7200, 300, NEVER), 3, 60)
            .add(time -> Math.max(time - 7200, 0) / 3600, 0, 40)
            .runTo(22000);
    assertThat(signal.ended.get(0).endMillis() - signal.ended.get(0).flaggedMillis())
        .isBetween(3600000L, 4800000L);
    // The creep counts until a quarter of an hour after the rise; for three hours it would add 120.
    assertThat(signal.ended.get(0).phaseMicrodegrees() / 1e6)
        .isBetween(60.0, 60 + 40 * 1200 / 3600.0);
  }

  @Test
  void aSecondFlareSoonAfterTheFirstsPeakIsANewEvent() {
    new Signal(20)
        .add(rise(7200, 240, 3000), 1.5, 25)
        .add(rise(7800, 240, 3000), 3, 60)
        .runTo(9000)
        .assertFlagged(Event.SLOW, Event.SLOW);
  }

  @Test
  void aFlareOnALongSlowRiseIsANewEvent() {
    Signal signal =
        new Signal(20)
            .add(time -> Math.min(Math.max(time - 7200, 0), 4000) / 60, 0.1, 2)
            .add(rise(9600, 300, 3000), 3, 60);
    signal.runTo(10500).assertFlagged(Event.SLOW, Event.SLOW);
  }

  @Test
  void theAmplitudeIsFollowedJustPastThePhasesPeakAndNoFurther() {
    Signal signal =
        new Signal(20)
            .add(rise(7200, 300, 2000), 0, 60)
            .add(rise(7200, 440, 2000), 3, 0)
            .add(rise(8400, 1500, NEVER), 4, 0)
            .runTo(12000);
    assertThat(signal.ended.get(0).amplitudeMicrodecibels() / 1e6).isCloseTo(3, within(0.15));
  }

  @Test
  void missingRowsCostAFlareNothing() {
    Signal signal =
        new Signal(20).add(rise(7200, 600, 1500), 3, 60).add(time -> time / 3600, 0, 900);
    for (int second = 1000; second < 12000; second += 220) {
      signal.runTo(second).skipTo(second + 40);
    }
    signal.assertFlagged(Event.SLOW);
    assertThat(signal.ended.get(0).phaseMicrodegrees() / 1e6).isCloseTo(60, within(4.0));
    assertThat(signal.ended.get(0).amplitudeMicrodecibels() / 1e6).isCloseTo(3, within(0.2));
  }

  @Test
  void aFewRepeatsThatHideADriftAreNoStep() {
    Signal signal =
        new Signal(2)
            .add(time -> time / 3600, 0, 1500)
            .runTo(3600)
            .fillTo(3608, 40000000, -130000000);
    signal.runTo(4000).assertFlagged();
  }

  @Test
  void afterALongGapAnyLevelIsASignal() {
    Signal signal =
        new Signal(1).add(during(4000, NEVER), -15, 0).runTo(3000).skipTo(4000).runTo(4002);
    assertThat(signal.monitor.state()).isEqualTo(Monitor.WARMING_UP);
  }

  @Test
  void aPhaseThatArrivesLateNeedsItsOwnWarmUp() {
    Signal signal = new Signal(1).add(during(0, 3000), 0, Double.NaN);
    signal.noiseDegrees = 3;
    assertThat(signal.runTo(2999).monitor.state()).isEqualTo(Monitor.QUIET);
    assertThat(signal.runTo(3100).monitor.state()).isEqualTo(Monitor.WARMING_UP);
    signal.runTo(6000).assertFlagged();
  }

  @Test
  void aSignalThatComesAndGoesInTheNoiseIsOneOutageFromItsFirstFading() {
    Signal signal = new Signal(1, new Monitor(90, 100)).runTo(2000);
    for (int second = 2000; second < 3000; second += 250) {
      signal.noiseDegrees = 500;
      signal.noiseDecibels = 0.6;
      signal.runTo(second + 80).noiseDegrees = 0.25;
      signal.noiseDecibels = 0.04;
      signal.runTo(second + 250);
    }
    assertThat(signal.runTo(4000).kinds()).containsOnlyOnce(Event.OUTAGE);
    Event outage = signal.ended.get(signal.ended.size() - 1);
    assertThat(seconds(outage.startMillis())).isBetween(2000.0, 2015.0);
    assertThat(seconds(outage.endMillis())).isBetween(2830.0, 2860.0);
  }

  @Test
  void aShortBreakDoesNotDeafenTheMonitorForLong() {
    Signal signal =
        new Signal(1).add(during(2000, 2040), -25, 0).add(step(2100, 60), 1, 6).runTo(2000);
    signal.noiseDegrees = 500;
    signal.runTo(2040).noiseDegrees = 0.25;
    signal.runTo(2500).assertFlagged(Event.OUTAGE, Event.FAST);
  }

  @ParameterizedTest
  @CsvSource({"-14,-5", "-8,-3"})
  void aCollapsedSignalIsBackOnceItIsNearerItsOldLevel(double fall, double change) {
    Signal signal =
        new Signal(5)
            .withoutPhase()
            .add(during(4000, 5000), fall, 0)
            .add(during(5000, NEVER), change, 0)
            .runTo(6000);
    signal.assertFlagged(Event.OUTAGE);
    assertThat(seconds(signal.ended.get(0).endMillis())).isEqualTo(5000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 20})
  void aDeepFadeOverTwentyMinutesIsNoOutage(double cadence) {
    assertThat(new Signal(cadence).add(rise(4000, 1200, 600), -25, 0).runTo(9000).kinds())
        .doesNotContain(Event.OUTAGE);
  }

  @Test
  void aTransmitterReturningThroughASmoothingFilterIsNoFlare() {
    Signal signal = new Signal(5).withoutPhase().add(rise(7200, 60, NEVER), 9, 0).runTo(9000);
    assertThat(signal.kinds()).as("%s", signal).doesNotContain(Event.SLOW);
  }
}
