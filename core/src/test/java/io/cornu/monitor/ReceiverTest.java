package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverTest {
  private static final double AT = WorldTest.NOON;

  private final Receiver receiver = new Receiver();
  private final List<Signal> signals = new ArrayList<>();
  private final List<Alert> notices = new ArrayList<>();
  private final PathTable table = Station.TABLE;

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFlareIsOneAlertWhoseClassGrows(int count) {
    for (int i = 0; i < count; i++) {
      flare(add(table), AT, 6);
    }
    List<Alert> alerts = run();
    assertThat(alerts).hasSize(1);
    assertThat(alerts.get(0).signals()).isEqualTo((1 << count) - 1);
    assertThat(Signal.seconds(alerts.get(0).flaggedMillis())).isBetween(AT, AT + 300);
    assertThat(Signal.seconds(alerts.get(0).peakMillis())).isCloseTo(AT + 400, within(80.0));
    assertThat(notices.stream().map(Alert::fluxNanowatts).toList())
        .hasSizeGreaterThan(3)
        .isSorted();
    // The line in docs/waveguide.md gives M1.6 for a drop of 6 km under this sun.
    assertThat(alerts.get(0).fluxNanowatts()).isBetween(8000, 32000);
  }

  @Test
  void aSecondFlareOnTheFirstOnesDecayHasItsOwnAlert() {
    for (int i = 0; i < 2; i++) {
      flare(flare(add(table), AT - 1200, 4), AT, 4);
    }
    List<Alert> alerts = run();
    assertThat(alerts).hasSize(2);
    assertThat(alerts.get(1).fluxNanowatts()).isGreaterThan(alerts.get(0).fluxNanowatts());
  }

  @Test
  void aLargeChangeThatAnotherSunlitSignalDoesNotShareIsNoFlare() {
    add(table).add(Signal.rise(AT, 80, 900), 0, 170);
    add(table);
    assertThat(run()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,3,0", "30,3,0", "30,0,40", "30,2,25", "300,3,0"})
  void aJumpOnEverySignalIsNoFlare(double seconds, double decibels, double degrees) {
    for (int i = 0; i < 3; i++) {
      add(null).add(Signal.rise(AT + 5, seconds, 1e12), decibels, degrees);
    }
    assertThat(run()).isEmpty();
  }

  @Test
  void withoutATableThereIsNoClassAndByNightNoAlert() {
    flare(flare(add(null), 20000, 14), AT, 5);
    assertThat(run()).singleElement().extracting(Alert::fluxNanowatts).isEqualTo(Monitor.NO_VALUE);
  }

  @ParameterizedTest
  @CsvSource({"-1000,100", "0,1000", "699,5000", "1000,10000", "2477,300000"})
  void theFluxIsTenToItsLogarithm(int logFlux, double nanowatts) {
    Alert alert = new Alert();
    alert.flux = 10 * logFlux;
    alert.sizing = Alert.SIZED;
    assertThat((double) alert.fluxNanowatts()).isCloseTo(nanowatts, within(0.015 * nanowatts));
  }

  @Test
  void theFluxLiesInsideItsRange() {
    flare(add(table), AT, 6);
    Alert alert = run().get(0);
    assertThat(alert.sizing()).isEqualTo(Alert.SIZED);
    assertThat((double) alert.fluxNanowatts() / alert.lowFluxNanowatts()).isBetween(1.2, 3.0);
    assertThat((double) alert.highFluxNanowatts() / alert.fluxNanowatts()).isBetween(1.2, 3.0);
  }

  @Test
  void theRangeIsWiderForOneAmplitudeThanForFourPhasesUntilItIsCalibrated() {
    ReceiverTest four = new ReceiverTest();
    IntStream.range(0, 4).forEach(i -> four.flare(four.add(table), AT, 3));
    ReceiverTest calibrated = new ReceiverTest();
    calibrated.flare(calibrated.add(table).withoutPhase(), AT, 3);
    calibrated.receiver.calibrate(0, 100, 100, 170);
    flare(add(table).withoutPhase(), AT, 3);
    assertThat(lowerReach())
        .isGreaterThan(1.4 * four.lowerReach())
        .isGreaterThan(1.3 * calibrated.lowerReach());
  }

  @Test
  void theRangeIsOpenWhereAnAmplitudeHasStoppedResponding() {
    ReceiverTest withPhase = new ReceiverTest();
    withPhase.flare(withPhase.add(table), AT, 14);
    assertThat(withPhase.run().get(0).isOpenEnded()).isFalse();
    flare(add(table).withoutPhase(), AT, 14);
    Alert alert = run().get(0);
    assertThat(alert.isOpenEnded()).isTrue();
    assertThat(alert.highFluxNanowatts()).isGreaterThan(3900000);
  }

  @Test
  void anAlertWithoutAClassSaysWhy() {
    assertThat(sizingBeside(new Monitor(360, 100), null)).isEqualTo(Alert.NO_TABLE);
    assertThat(sizingBeside(new Monitor(360, 100), table)).isEqualTo(Alert.NO_SUN);
  }

  @Test
  void aSignalWithATableThatIsOffTheAirHasNotSeenTheFlare() {
    flare(add(null), AT, 6);
    add(table).add(Signal.during(AT - 3000, 1e9), Double.NaN, 0);
    assertThat(run()).singleElement().extracting(Alert::sizing).isEqualTo(Alert.NOT_SEEN);
  }

  @Test
  void oneSignalThatGoesAgainstItsTableHidesNothing() {
    flare(add(table), AT, 6);
    flare(add(table), AT, 6);
    add(table).add(Signal.rise(AT, 400, 1200), -6, -40);
    assertThat(run()).singleElement().extracting(Alert::fluxNanowatts).matches(flux -> flux > 8000);
  }

  @Test
  void aRiseOfTheIonosphereIsASlowEventAndNoAlert() {
    Signal signal = add(table).add(Signal.rise(AT - 3000, 1500, 1500), -1.7, -20);
    assertThat(run()).isEmpty();
    assertThat(signal.flagged.get(0).kind()).isEqualTo(Event.SLOW);
    assertThat(signal.flagged.get(0).amplitudeMicrodecibels()).isNegative();
  }

  @Test
  void aPhaseThatRunsAwayDoesNotMakeASmallFlareGreat() {
    flare(add(table), AT, 3).add(second -> Math.max(second - AT, 0), 0, 0.7);
    assertThat(run())
        .isNotEmpty()
        .allSatisfy(alert -> assertThat(alert.fluxNanowatts()).isBetween(1, 9999));
  }

  @Test
  void aChangeOfTheReceiversGainIsNoFlare() {
    for (int i = 0; i < 3; i++) {
      add(table).withoutPhase().add(Signal.rise(AT, 300, 1e12), 3, 0);
    }
    assertThat(run()).isEmpty();
  }

  @Test
  void aSignalTooManyIsRefused() {
    IntStream.range(0, Receiver.MAX_SIGNALS).forEach(i -> add(null));
    assertThatThrownBy(() -> add(null)).hasMessageContaining("at most 32");
  }

  private double lowerReach() {
    Alert alert = run().get(0);
    return (double) alert.fluxNanowatts() / alert.lowFluxNanowatts();
  }

  private static int sizingBeside(Monitor monitor, PathTable own) {
    ReceiverTest station = new ReceiverTest();
    station.receiver.add(monitor, own);
    station.signals.add(station.flare(new Signal(20, monitor), AT, 6));
    Alert alert = station.run().get(0);
    assertThat(alert.highFluxNanowatts()).isEqualTo(Monitor.NO_VALUE);
    return alert.sizing();
  }

  private Signal add(PathTable own) {
    Signal signal = new Signal(20, new Monitor(360, 100, WorldTest.PATH));
    receiver.add(signal.monitor, own);
    signals.add(signal);
    return signal;
  }

  private Signal flare(Signal signal, double at, int dropKilometres) {
    Perturbation effect = new Perturbation();
    table.predictFlare(
        table.quietHprimeMetres() - 1000 * dropKilometres,
        table.quietBetaMillionths() + 13000 * dropKilometres,
        effect);
    return signal.add(
        Signal.rise(at, 400, 1200),
        effect.amplitudeMicrodecibels() / 1e6,
        effect.phaseMicrodegrees() / 1e6);
  }

  /** Returns the ended alerts. */
  private List<Alert> run() {
    for (int second = 0; second < AT + 5000; second += 20) {
      for (Signal signal : signals) {
        signal.runTo(second + 1);
      }
      receiver.update(Signal.EPOCH_MILLIS + 1000L * second);
      for (Alert alert = new Alert(); receiver.poll(alert); alert = new Alert()) {
        notices.add(alert);
      }
    }
    return notices.stream().filter(Alert::hasEnded).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 0.8, 0.9, 1})
  void anAlertNearTheLeastSizeLastsIntoItsFlaresDecay(double decibels) {
    add(table).withoutPhase().add(Signal.rise(AT, 300, 3000), decibels, 0);
    assertThat(run())
        .singleElement()
        .matches(alert -> Signal.seconds(alert.endMillis()) > AT + 1200);
  }
}
