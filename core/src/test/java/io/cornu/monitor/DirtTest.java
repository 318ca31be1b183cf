package io.cornu.monitor;

import static io.cornu.monitor.Signal.during;
import static io.cornu.monitor.Signal.rise;
import static io.cornu.monitor.Signal.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not raise a disturbance, and how outages are told. */
class DirtTest {
  private static final double NEVER = 1e9;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 5, 20, 60})
  void spikesWrapsSlipsAndDriftRaiseNothing(double cadence) {
    Signal signal =
        new Signal(cadence)
            .add(time -> Math.round(time / cadence) % 53 == 0 ? 1 : 0, 12, 30)
            .add(time -> time / 3600, 0, cadence < 60 ? 1500 : 400)
            .add(during(3003, NEVER), 0, 180)
            .add(during(5003, NEVER), 0, -90)
            .runTo(9000);
    signal.assertFlagged();
    assertThat(signal.monitor.state()).isEqualTo(Monitor.QUIET);
    assertThat(signal.monitor.slipCount()).isEqualTo(2);
    assertThat(signal.monitor.cleanedPhaseMicrodegrees() / 1e6)
        .isCloseTo((cadence < 60 ? 1500 : 400) * 2.5, within(45.0));
  }

  @ParameterizedTest
  @CsvSource({"5,7200,180,-8", "20,7200,180,8", "20,5400,-140,6", "60,10800,-250,-10"})
  void sunriseAndSunsetRaiseNothing(
      double cadence, double length, double degrees, double decibels) {
    new Signal(cadence)
        .add(rise(7200, length, NEVER), decibels, degrees)
        .runTo(25000)
        .assertFlagged();
  }

  @ParameterizedTest
  @CsvSource({"false,130,1", "true,130,0", "true,900,1"})
  void anAbruptSunriseNeedsTheCallersWordButAGreatFlareStillShows(
      boolean twilight, double degrees, int events) {
    Signal signal = new Signal(20).add(rise(7200, 1800, NEVER), 0, degrees);
    signal.monitor.setTwilight(twilight);
    assertThat(signal.runTo(12000).flagged).as("%s", signal).hasSize(events);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 20})
  void theTransmittersBreakIsOneOutageDespiteATestBurst(double cadence) {
    Signal signal =
        new Signal(cadence)
            .add(during(4000, 6400), -25, 0)
            .add(during(6600, 7600), -25, 0)
            .add(during(7600, NEVER), 1, 47)
            .runTo(4000);
    signal.noiseDegrees = 500;
    assertThat(signal.runTo(5000).monitor.state()).isEqualTo(Monitor.NO_SIGNAL);
    signal.runTo(6400).noiseDegrees = 0.25;
    signal.runTo(6600).noiseDegrees = 500;
    signal.runTo(7600).noiseDegrees = 0.25;
    assertThat(signal.runTo(7850).monitor.state()).isEqualTo(Monitor.WARMING_UP);
    assertOneOutage(signal.runTo(12000), 4000, 7600, 8 + 8 * cadence);
    assertThat(signal.monitor.slipCount()).isZero();
    assertThat(signal.monitor.state()).isEqualTo(Monitor.QUIET);
  }

  @Test
  void aCollapseShowsWithoutAPhase() {
    assertOneOutage(
        new Signal(5).withoutPhase().add(during(4000, 6400), -12, 0).runTo(12000), 4000, 6400, 6);
  }

  @ParameterizedTest
  @CsvSource({"true,600", "false,2700"})
  void aLastingCutOfPowerBecomesTheNewLevel(boolean hasPhase, double wait) {
    Signal signal = new Signal(5).add(during(4000, NEVER), -10, 0);
    assertOneOutage((hasPhase ? signal : signal.withoutPhase()).runTo(16000), 4000, 4000 + wait, 6);
  }

  @Test
  void threeInFourBurstsOfStaticRaiseNoStep() {
    Random random = new Random(2);
    Signal signal =
        new Signal(1)
            .add(
                time -> time > 1000 && time % 400 < 40 ? Math.pow(random.nextDouble(), 3) : 0,
                2,
                0);
    assertThat(signal.runTo(1000 + 20 * 400).flagged).as("%s", signal).hasSizeLessThanOrEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 120, 240, 900})
  void theWholeCountsOfAConverterAreNeitherOutagesNorSteps(int counts) {
    Random random = new Random(counts);
    Monitor monitor = new Monitor(360, 100);
    for (int second = 0; second < 20000; second += 4) {
      monitor.sampleLinear(
          1000L * second,
          (int) Math.round(counts + 0.35 * random.nextGaussian()),
          Monitor.NO_VALUE);
    }
    assertThat(monitor.poll(new Event())).isFalse();
  }

  @Test
  void noiseFromTheStartIsNoSignalAndNeverQuiet() {
    Signal signal = new Signal(1, new Monitor(90, 100));
    signal.noiseDegrees = 500;
    signal.noiseDecibels = 0.5;
    assertOneOutage(signal.runTo(20000).end(), 0, 20000, 2);
    assertThat(signal.monitor.state()).isEqualTo(Monitor.NO_SIGNAL);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0,0",
    "20,0,0",
    "1,40000000,170000000",
    "20,40000000,170000000",
    "1,-2147483648,-2147483648",
    "1,0,-2147483648"
  })
  void fillIsAnOutage(double cadence, int amplitude, int phase) {
    Signal signal =
        new Signal(cadence)
            .add(during(4500, NEVER), 0.7, 33)
            .runTo(4000)
            .fillTo(5000, amplitude, phase)
            .runTo(9000);
    assertOneOutage(signal, 4000, 5000, 1 + 5 * cadence);
    assertThat(signal.ended.get(0).amplitudeMicrodecibels()).isEqualTo(Monitor.NO_VALUE);
  }

  @Test
  void aDetectorLevelMayPassThroughZero() {
    Signal signal = new Signal(1).withoutPhase().add(time -> 1, -40, 0);
    for (int second = 10; second < 2000; second += 10) {
      signal.runTo(second).fillTo(second + 2, 0, Monitor.NO_VALUE);
    }
    signal.assertFlagged();
    assertThat(signal.monitor.state()).isEqualTo(Monitor.QUIET);
  }

  @ParameterizedTest
  @CsvSource({"1,9,0", "1,10,1", "20,40,0", "20,60,1", "1,200000,1"})
  void missingRowsAreAnOutageOnlyPastAFew(double cadence, double missingSeconds, int gaps) {
    Signal signal =
        new Signal(cadence)
            .add(time -> time / 3600, 0, 1500)
            .runTo(4000)
            .skipTo(4000 + missingSeconds)
            .runTo(7000 + missingSeconds);
    assertThat(signal.kinds()).isEqualTo(Collections.nCopies(gaps, Event.OUTAGE));
    assertThat(signal.monitor.gapCount()).isEqualTo(gaps);
    assertThat(signal.monitor.outageMillis())
        .isEqualTo(Math.round(gaps * 1e3 * (missingSeconds + cadence)));
  }

  @Test
  void aClockThatJumpsEitherWayNeitherRaisesNorHidesADisturbance() {
    Signal signal =
        new Signal(1).add(time -> time / 3600, 0, 1500).add(Signal.step(6000, 50), 1, 5);
    signal
        .runTo(3000)
        .jumpClock(-2)
        .runTo(4000)
        .jumpClock(86400)
        .runTo(5000)
        .jumpClock(-200000)
        .runTo(6020)
        .jumpClock(-500)
        .runTo(7000);
    signal.assertFlagged(Event.OUTAGE, Event.FAST);
    assertThat(signal.ended)
        .hasSize(2)
        .allMatch(
            event ->
                event.endMillis() >= event.peakMillis()
                    && event.peakMillis() >= event.startMillis());
  }

  @Test
  void aPhaseThatComesAndGoesRaisesNothing() {
    new Signal(1)
        .add(during(3000, 4000), 0, Double.NaN)
        .add(time -> time / 3600, 0, 100)
        .runTo(8000)
        .assertFlagged();
  }

  @Test
  void aLongOutageEndsAFlareAndAShortOneDoesNot() {
    Signal signal =
        new Signal(5).add(rise(7200, 400, 5000), 3, 60).runTo(8000).skipTo(8100).runTo(8500);
    assertThat(signal.monitor.state()).isEqualTo(Monitor.DISTURBED);
    signal.skipTo(9500).runTo(9600);
    assertThat(signal.ended).extracting(Event::kind).containsExactly(Event.OUTAGE, Event.SLOW);
    assertThat(seconds(signal.ended.get(1).endMillis())).isEqualTo(8495);
  }

  @Test
  void warmingUpTakesMinutes() {
    Signal signal = new Signal(1);
    assertThat(signal.monitor.state()).isEqualTo(Monitor.WARMING_UP);
    assertThat(signal.runTo(200).monitor.state()).isEqualTo(Monitor.WARMING_UP);
    assertThat(signal.runTo(600).monitor.state()).isEqualTo(Monitor.QUIET);
    assertThat(signal.monitor.sampleCount()).isEqualTo(600);
  }

  private static void assertOneOutage(Signal signal, double from, double to, double slack) {
    signal.assertFlagged(Event.OUTAGE);
    Event outage = signal.ended.get(0);
    assertThat(seconds(outage.startMillis())).isCloseTo(from, within(slack));
    assertThat(seconds(outage.endMillis())).isCloseTo(to, within(slack));
    assertThat(signal.monitor.outageMillis()).isEqualTo(outage.endMillis() - outage.startMillis());
  }
}
