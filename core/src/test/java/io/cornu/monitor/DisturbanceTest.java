package io.cornu.monitor;

import static io.cornu.monitor.Signal.rise;
import static io.cornu.monitor.Signal.seconds;
import static io.cornu.monitor.Signal.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must be flagged, and how well it is measured. */
class DisturbanceTest {
  @ParameterizedTest
  @CsvSource({"200,1", "1e9,0"})
  void aRiseWithinAMinuteIsAFlareOnlyIfItRecovers(double recoverySeconds, int events) {
    Signal signal =
        new Signal(1).withoutPhase().add(rise(7200, 60, recoverySeconds), 1.8, 0).runTo(9000);
    assertThat(signal.kinds()).as("%s", signal).isEqualTo(Collections.nCopies(events, Event.SLOW));
  }

  @ParameterizedTest
  @CsvSource({
    "0.02,0.3,2,10",
    "0.25,-0.3,2,10",
    "1,0.3,-2,10",
    "1,-1.5,0,10",
    "1,0,8,10",
    "2,0.8,5,10",
    "5,0.8,5,15",
    "20,-1.2,-8,20"
  })
  void aStepIsFastAndMeasured(
      double cadence, double decibels, double degrees, double withinSeconds) {
    Signal signal =
        new Signal(cadence)
            .add(step(900, 90), decibels, degrees)
            .add(time -> time / 3600, 0, 300)
            .runTo(900 + withinSeconds + cadence);
    signal.assertFlagged(Event.FAST);
    assertThat(signal.monitor.state()).isEqualTo(Monitor.DISTURBED);
    Event event = signal.runTo(1500).ended.get(0);
    signal.assertFlagged(Event.FAST);
    assertThat(signal.monitor.state()).isEqualTo(Monitor.QUIET);
    assertThat(seconds(event.startMillis())).isCloseTo(900, within(2.0));
    assertThat(event.flaggedMillis()).isEqualTo(signal.flagged.get(0).flaggedMillis());
    assertThat(seconds(event.endMillis())).isBetween(940.0, 1225.0);
    assertThat(event.amplitudeMicrodecibels() / 1e6)
        .isCloseTo(decibels, within(0.07 + 0.22 * Math.abs(decibels)));
    assertThat(event.phaseMicrodegrees() / 1e6)
        .isCloseTo(degrees, within(0.5 + 0.22 * Math.abs(degrees)));
  }

  @Test
  void aStepDuringAnothersRecoveryIsANewEventOfEitherSign() {
    Signal signal =
        new Signal(1)
            .add(step(900, 100), 1, 6)
            .add(step(950, 100), 1, 6)
            .add(step(1010, 100), -4, -22)
            .runTo(2000);
    signal.assertFlagged(Event.FAST, Event.FAST, Event.FAST);
    assertThat(signal.ended.get(0).endMillis()).isEqualTo(signal.ended.get(1).startMillis());
  }

  @Test
  void aStepThatIsTakenBackIsOneEvent() {
    Signal signal = new Signal(1).add(Signal.during(900, 960), 1, 6).runTo(2000);
    signal.assertFlagged(Event.FAST);
    assertThat(seconds(signal.ended.get(0).endMillis())).isBetween(960.0, 975.0);
  }

  @Test
  void aStepThatNeverRecoversEndsAfterFiveMinutesAndIsNoFlare() {
    Signal signal = new Signal(1).add(Signal.during(2000, 1e9), 2, 30).runTo(5000);
    signal.assertFlagged(Event.FAST);
    assertThat(seconds(signal.ended.get(0).endMillis())).isCloseTo(2308, within(5.0));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,300,2,40",
    "1,600,-2,40",
    "5,1200,0,60",
    "20,240,4,200",
    "20,2400,4,90",
    "60,600,2,40",
    "20,300,0,-90",
    "20,300,6,0"
  })
  void aFlareIsSlowFlaggedEarlyAndMeasured(
      double cadence, double riseSeconds, double decibels, double degrees) {
    Signal signal =
        new Signal(cadence)
            .add(rise(7200, riseSeconds, 1200), decibels, degrees)
            .add(time -> time / 3600, 0, 80)
            .runTo(14000);
    signal.assertFlagged(Event.SLOW);
    Event event = signal.ended.get(0);
    assertThat(seconds(event.flaggedMillis())).isBetween(7200.0, 7260 + 0.6 * riseSeconds);
    assertThat(seconds(event.startMillis())).isCloseTo(7200, within(100 + 0.15 * riseSeconds));
    assertThat(seconds(event.peakMillis()))
        .isCloseTo(7200 + riseSeconds, within(90 + 0.05 * riseSeconds));
    assertThat(seconds(event.endMillis()))
        .as("%s", signal)
        .isCloseTo(7200 + riseSeconds + 1200 * Math.log(4), within(400.0));
    assertThat(event.amplitudeMicrodecibels() / 1e6).isCloseTo(decibels, within(0.3));
    assertThat(event.phaseMicrodegrees() / 1e6).isCloseTo(degrees, within(6.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, -2.5})
  void amplitudeAloneShowsAFlareEitherWay(double decibels) {
    Signal signal =
        new Signal(5).withoutPhase().add(rise(7200, 480, 1200), decibels, 0).runTo(14000);
    signal.assertFlagged(Event.SLOW);
    assertThat(signal.ended.get(0).amplitudeMicrodecibels() / 1e6)
        .isCloseTo(decibels, within(0.25));
    assertThat(signal.ended.get(0).phaseMicrodegrees()).isEqualTo(Monitor.NO_VALUE);
  }

  @Test
  void aFlareOnTheTailOfAnotherIsANewEvent() {
    Signal signal =
        new Signal(20)
            .add(rise(7200, 400, 2400), 3, 60)
            .add(rise(8800, 300, 1200), 1.5, 30)
            .runTo(16000);
    signal.assertFlagged(Event.SLOW, Event.SLOW);
    assertThat(signal.ended.get(0).endMillis()).isEqualTo(signal.ended.get(1).startMillis());
    assertThat(seconds(signal.ended.get(1).startMillis())).isCloseTo(8800, within(120.0));
  }

  @Test
  void aFlareThatBeginsWithAStepIsStillMeasuredWhole() {
    Signal signal =
        new Signal(1).add(step(7200, 1500), 0.3, 4).add(rise(7200, 240, 1500), 3, 60).runTo(12000);
    assertThat(signal.kinds())
        .startsWith(Event.FAST)
        .containsOnlyOnce(Event.SLOW)
        .endsWith(Event.SLOW);
    assertThat(signal.ended.get(signal.ended.size() - 1).phaseMicrodegrees() / 1e6)
        .isCloseTo(63.4, within(2.0));
  }

  @Test
  void aFlareKeepsItsCourseThroughSlipsPastNinetyDegrees() {
    Signal signal =
        new Signal(1, new Monitor(90, 100))
            .add(rise(7200, 300, 1500), 4, 150)
            .add(time -> Math.floor(time / 77) % 3, 0, 90)
            .runTo(12000);
    signal.assertFlagged(Event.SLOW);
    assertThat(signal.ended.get(0).phaseMicrodegrees() / 1e6).isCloseTo(150, within(3.0));
    assertThat(signal.monitor.slipCount()).isEqualTo(12000 / 77);
  }

  @ParameterizedTest
  @CsvSource({"25,0", "100,2"})
  void sensitivityMovesBothThresholds(int percent, int events) {
    Signal signal =
        new Signal(1, new Monitor(360, percent))
            .add(step(3000, 60), 0.25, 1.4)
            .add(rise(7200, 300, 900), 0.3, 6)
            .runTo(9000);
    assertThat(signal.flagged).hasSize(events);
  }

  @Test
  void thresholdsFollowTheNoise() {
    Signal signal = new Signal(1).add(step(3000, 60), 0.3, 2).add(step(4000, 60), 4, 20);
    signal.noiseDecibels = 0.6;
    signal.noiseDegrees = 3;
    assertThat(signal.runTo(5000).flagged)
        .extracting(event -> Math.rint(seconds(event.startMillis()) / 10))
        .containsExactly(400.0);
  }

  @ParameterizedTest
  @CsvSource({"true,0", "false,1"})
  void onlyWhatDepartsFromTheExpectedIsFlagged(boolean happens, int events) {
    Screen screen = new Screen(Path.ofLength(5000000, 24000), 2000000);
    Perturbation expected = new Perturbation();
    Monitor monitor = new Monitor(360, 100);
    Random noise = new Random(3);
    int flags = 0;
    Event event = new Event();
    for (int second = 0; second < 1500; second++) {
      screen.predictStrip(
          90000, 100000, (int) (2e7 * step(900, 60).applyAsDouble(second)), 0, expected);
      int share = happens ? 1 : 0;
      monitor.sample(
          1000L * second,
          40000000 + share * expected.amplitudeMicrodecibels() + noise.nextInt(99999),
          share * expected.phaseMicrodegrees() + noise.nextInt(500000),
          expected);
      while (monitor.poll(event)) {
        flags += event.hasEnded() ? 0 : 1;
      }
    }
    assertThat(flags).isEqualTo(events);
  }
}
