package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.propagation.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What months of real signals ask of one monitor. */
class WorldTest {
  /**
   * From Maine to Dublin. The signals' time begins at 22:13 UTC on 14 November, and it is day from
   * 12:00 to 15:45.
   */
  static final Path PATH = Path.between(44650000, -67280000, 53390000, -6340000, 24000);

  static final double NOON = 15.2 * 3600;

  @Test
  void anUnusablePhaseIsLeftOutAndTheAmplitudeStillFindsTheFlare() {
    Signal signal =
        new Signal(20)
            .add(seconds -> seconds / 20, 0, -130)
            .add(Signal.rise(20000, 400, 900), 4, 0);
    signal.noiseDegrees = 6;
    signal.runTo(40000).assertFlagged(Event.SLOW);
    assertThat(signal.ended.get(0).phaseMicrodegrees()).isEqualTo(Monitor.NO_VALUE);
  }

  @Test
  void aSunriseIsNoEventAndMasksNoFlare() {
    Signal signal =
        lit()
            .add(Signal.rise(11.5 * 3600, 1800, 1e12), -5, 150)
            .add(Signal.rise(14.5 * 3600, 400, 900), 0.6, 9)
            .runTo(NOON + 3600);
    signal.assertFlagged(Event.SLOW);
    assertThat(Signal.seconds(signal.flagged.get(0).flaggedMillis()))
        .isBetween(14.5 * 3600, 14.5 * 3600 + 400);
  }

  @Test
  void theNightsWanderingIsNoEventButASharpChangeIs() {
    DoubleUnaryOperator wandering =
        seconds -> Math.sin(seconds / 900) + Math.sin(seconds / 370) / 3;
    lit().add(wandering, 1.5, 12).runTo(25000).assertFlagged();
    lit()
        .add(wandering, 1.5, 12)
        .add(Signal.rise(20000, 200, 900), 5, 150)
        .runTo(20400)
        .assertFlagged(Event.SLOW);
  }

  @Test
  void aCalmNightIsLearnedAndThenAModestChangeShows() {
    lit().add(Signal.rise(20000, 400, 900), 1.5, 45).runTo(22000).assertFlagged();
    lit().add(Signal.rise(106400, 400, 900), 1.5, 45).runTo(108400).assertFlagged(Event.SLOW);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 20, 60})
  void aConstantBenchSignalIsQuiet(double cadence) {
    Signal signal = new Signal(cadence).fillTo(7200, 40000000, 10000000);
    signal.assertFlagged();
    assertThat(signal.monitor.state()).isEqualTo(Monitor.QUIET);
  }

  @ParameterizedTest
  @ValueSource(ints = {52000000, 28000000})
  void oneSpikeDoesNotMakeASteadySignalAnOutage(int spike) {
    Signal signal = new Signal(5).fillTo(3000, 40000000, Monitor.NO_VALUE);
    signal.fillTo(3005, spike, Monitor.NO_VALUE).fillTo(6000, 40000000, Monitor.NO_VALUE);
    signal.assertFlagged();
  }

  @Test
  void aDetectorThatClipsIsOnTheAirAndOneAtItsFloorIsNot() {
    Signal signal =
        new Signal(5)
            .withoutPhase()
            .runTo(3000)
            .fillTo(6000, 40500000, Monitor.NO_VALUE)
            .runTo(8000);
    assertThat(signal.kinds()).doesNotContain(Event.OUTAGE);
    for (int second = 8000; second < 12000; second += 100) {
      signal.fillTo(second + 100, 36000000 + second / 100 % 3 * 20000, Monitor.NO_VALUE);
    }
    assertThat(signal.runTo(15000).kinds()).containsOnlyOnce(Event.OUTAGE).endsWith(Event.OUTAGE);
  }

  /** A rise of 1 dB and 10 degrees is r = 1.1050 + 0.1948 i. */
  @Test
  void theEchoIsTheFieldRatioLessOne() {
    Event event = new Event();
    event.setPeak(0, Levels.UNIT, 10 * Levels.UNIT, true);
    assertThat(event.echoMillionths() / 1e6).isCloseTo(Math.hypot(0.10497, 0.19484), within(2e-4));
    assertThat(event.echoMicrodegrees() / 1e6)
        .isCloseTo(Math.toDegrees(Math.atan2(0.19484, 0.10497)), within(0.05));
  }

  private static Signal lit() {
    return new Signal(20, new Monitor(360, 100, PATH));
  }
}
