package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private final PathTable table;

  ReceiverTest() throws IOException {
    table =
        new PathTable(
            io.cornu.propagation.Path.ofLength(5000000, 24000),
            Files.readAllBytes(Path.of("src/test/resources/path-table-v1.bin")),
            0);
  }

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
    alert.logFlux = logFlux;
    assertThat((double) alert.fluxNanowatts()).isCloseTo(nanowatts, within(0.015 * nanowatts));
  }

  @Test
  void aSignalTooManyIsRefused() {
    IntStream.range(0, Receiver.MAX_SIGNALS).forEach(i -> add(null));
    assertThatThrownBy(() -> add(null)).hasMessageContaining("at most 32");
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
}
