package io.cornu.monitor;

import static io.cornu.monitor.Station.FLARE_SECOND;
import static io.cornu.monitor.Station.PEAK_SECOND;
import static io.cornu.monitor.Station.millis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a board does to a receiver. Each mishap is held against the same flare without it. */
class BoardTest {
  private static final Alert UNDISTURBED = new Station(1).finish().get(0);
  private static final int IN_THE_RISE = FLARE_SECOND + 250;

  private final Station station = new Station(1);

  @ParameterizedTest
  @CsvSource({"100,10", "250,10", "250,60", "900,240"})
  void lostSamplesCostTheAlertNothing(int flareAge, int seconds) {
    assertWhole(station.runTo(FLARE_SECOND + flareAge).skip(seconds).finish());
  }

  @ParameterizedTest
  @ValueSource(ints = {-7200, -600, -15, 15, 60})
  void aCorrectedClockCostsItNothingAndKeepsItsTimesInOrder(int seconds) {
    station.runTo(IN_THE_RISE).clockErrorMillis = 1000L * seconds;
    List<Alert> alerts = station.finish();
    assertThat(alerts).hasSize(1);
    assertThat(alerts.get(0).fluxNanowatts())
        .isCloseTo(UNDISTURBED.fluxNanowatts(), withinPercentage(40));
    assertThat(station.notices)
        .allMatch(alert -> alert.startMillis() <= alert.peakMillis())
        .allMatch(alert -> !alert.hasEnded() || alert.peakMillis() <= alert.endMillis());
  }

  @ParameterizedTest
  @CsvSource({
    "-80,1,5000",
    "-400,1,5010",
    "-1500,1,1200",
    "-1500,20,5010",
    "-20000,1,5007",
    "-9000,20,900",
    "1500,1,5000"
  })
  void anOscillatorThatLocksIsNoFlareAndHidesNone(int degreesPerHour, int cadence, int lockSecond) {
    Station drifting = new Station(cadence);
    drifting.oscillatorDegrees = second -> Math.min(second, lockSecond) * degreesPerHour / 3600;
    assertWhole(drifting.finish());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1500, -300, 900})
  void anOscillatorThatNeverLocksHidesNoFlare(int degreesPerHour) {
    station.oscillatorDegrees = second -> second * degreesPerHour / 3600;
    assertWhole(station.finish());
  }

  @ParameterizedTest
  @CsvSource({"-100,0,600", "250,0,120", "250,946684800000,900", "-100,1718900000000,3000"})
  void aWrongClockAfterAResetLosesNoFlare(int flareAge, long wakesAtMillis, int wrongSeconds) {
    int resetSecond = FLARE_SECOND + flareAge;
    assertThat(station.runTo(resetSecond).reset()).isEqualTo(Monitor.STATE_OK);
    station.clockErrorMillis = wakesAtMillis - millis(resetSecond);
    station.skip(5).runTo(resetSecond + wrongSeconds).clockErrorMillis = 0;
    assertWhole(station.finish());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 2, -2})
  void anOscillatorThatIsOffByPartsPerMillionCostsOnlyThePhase(double ppm) {
    station.oscillatorDegrees = second -> second * ppm * 0.024 * 360;
    assertThat(station.finish()).hasSize(1);
    assertThat(station.monitor.hasUsablePhase()).isFalse();
  }

  @Test
  void anAmplitudeThatIsPassedAsIAloneStillShowsTheFlare() {
    station.change = (reading, second) -> reading.degrees = 0;
    assertThat(station.finish()).hasSize(1);
    assertThat(station.monitor.hasUsablePhase()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1970-01-01T00:00:00Z", "2000-01-01T00:00:00Z"})
  void aClockThatWasNeverSetDoesNotMakeItNight(Instant start) {
    station.clockErrorMillis = start.toEpochMilli() - millis(0);
    assertThat(station.finish()).singleElement().extracting(Alert::sizing).isEqualTo(Alert.NO_SUN);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClockThatWasSetIntoTheFutureAndCorrectedLeavesNoTrace(boolean reset) {
    station.change =
        (reading, second) ->
            reading.decibels += 2 * Signal.rise(1500, 200, 200).applyAsDouble(second);
    station.oscillatorDegrees = second -> 40 * Signal.rise(1500, 200, 200).applyAsDouble(second);
    station.runTo(600).clockErrorMillis = 3650 * 86400000L;
    station.runTo(1800).clockErrorMillis = 0;
    assertThat(reset ? station.reset() : Monitor.STATE_OK).isEqualTo(Monitor.STATE_OK);
    assertThat(station.runTo(FLARE_SECOND).notices).isNotEmpty();
    station.notices.clear();
    assertWhole(station.finish());
    Event event = new Event();
    while (station.monitor.poll(event)) {
      // The last notice is the flare's.
    }
    assertThat(event.startMillis()).isCloseTo(millis(FLARE_SECOND), within(100000L));
  }

  @ParameterizedTest
  @CsvSource({"53390000,-6340000,24800", "53390000,-4340000,24000", "53390000,-128220000,24000"})
  void anotherPathsTableIsRefused(int latitude, int longitude, int hertz) {
    Path other = Path.between(44650000, -67280000, latitude, longitude, hertz);
    assertThatThrownBy(() -> new Monitor(90, 100, other, Station.TABLE))
        .hasMessageContaining("the table");
    assertThatThrownBy(() -> station.receiver.add(new Monitor(90, 100, other), Station.TABLE))
        .hasMessageContaining("the table");
    assertThat(station.receiver.add(new Monitor(90, 100), null)).isEqualTo(1);
  }

  @Test
  void aPositionFromGpsStillTakesTheStationsTable() {
    Path moved = Path.between(44650000, -67280000, 53450000, -6200000, 24000);
    station.monitor = new Monitor(90, 100, moved, Station.TABLE);
    station.receiver = new Receiver();
    station.receiver.add(station.monitor, Station.TABLE);
    assertWhole(station.finish());
  }

  @Test
  void aTableKnowsItsOwnPath() throws IOException {
    Path path =
        new PathTable(Files.readAllBytes(Paths.get("src/test/resources/path-table-v1.bin")), 0)
            .path();
    assertThat(List.of(path.lengthMetres(), path.frequencyHertz())).containsExactly(5000000, 24000);
  }

  @Test
  void aResetAfterEverySampleChangesNoNotice() {
    Station steady = new Station(20);
    Station restless = new Station(20);
    for (int second = 20; second <= Station.END_SECOND; second += 20) {
      assertThat(restless.runTo(second).reset()).isEqualTo(Monitor.STATE_OK);
    }
    assertThat(steady.finish()).hasSize(1);
    assertThat(restless.notices).usingRecursiveComparison().isEqualTo(steady.notices);
  }

  @ParameterizedTest
  @ValueSource(ints = {250, 1200})
  void aNewReceiverTakesOverTheFlareOfARestoredMonitor(int flareAge) {
    byte[] state = new byte[Monitor.STATE_BYTES];
    station.runTo(FLARE_SECOND + flareAge).monitor.save(state, 0);
    station.powerOn();
    station.notices.clear();
    assertThat(station.monitor.restore(state, 0)).isEqualTo(Monitor.STATE_OK);
    assertThat(station.finish())
        .singleElement()
        .matches(alert -> alert.startMillis() < millis(IN_THE_RISE));
  }

  @Test
  void anAlertDoesNotStretchOverALongGap() {
    station.runTo(PEAK_SECOND + 200).clockErrorMillis = 3 * 86400000L;
    assertThat(station.finish().get(0).endMillis())
        .isCloseTo(millis(PEAK_SECOND + 200), within(15000L));
  }

  @ParameterizedTest
  @CsvSource({
    "53390000,-6340000,24000," + Monitor.STATE_OK,
    "53391000,-6341000,24000," + Monitor.STATE_OK,
    "53390000,-6340000,24800," + Monitor.STATE_OTHER_PATH,
    "53390000,-6240000,24000," + Monitor.STATE_OTHER_PATH,
    "53390000,-128220000,24000," + Monitor.STATE_OTHER_PATH
  })
  void anotherSignalsStateIsRefused(int latitude, int longitude, int hertz, int code) {
    Monitor other =
        new Monitor(90, 100, Path.between(44650000, -67280000, latitude, longitude, hertz));
    Receiver receiver = new Receiver();
    receiver.add(other, null);
    assertThat(receiver.restore(station.runTo(100).save(), 0)).isEqualTo(code);
    byte[] state = new byte[Monitor.STATE_BYTES];
    station.monitor.save(state, 0);
    assertThat(other.restore(state, 0)).isEqualTo(code);
    assertThat(other.sampleCount()).isEqualTo(code == Monitor.STATE_OK ? 100 : 0);
  }

  @Test
  void aStateWithoutAPathSuitsAny() {
    byte[] state = new byte[Monitor.STATE_BYTES];
    new Monitor(90, 100).save(state, 0);
    assertThat(station.monitor.restore(state, 0)).isEqualTo(Monitor.STATE_OK);
  }

  @Test
  void aDamagedStateLeavesTheReceiverAndItsMonitorsAlone() {
    byte[] state = station.runTo(IN_THE_RISE).save();
    station.powerOn();
    byte[] fresh = station.save();
    for (int i = 0; i < state.length; i++) {
      state[i] ^= 0x10;
      assertThat(station.receiver.restore(state, 0)).isNotEqualTo(Monitor.STATE_OK);
      state[i] ^= 0x10;
    }
    assertThat(station.receiver.restore(state, 1)).isEqualTo(Monitor.STATE_NO_ROOM);
    assertThat(station.receiver.save(state, 1)).isEqualTo(Monitor.STATE_NO_ROOM);
    assertThat(new Receiver().restore(state, 0)).isEqualTo(Monitor.STATE_OTHER_PATH);
    assertThat(station.save()).isEqualTo(fresh);
  }

  @Test
  void aSaveThatWasCutShortIsRefusedWhereverItStopped() {
    byte[] older = station.runTo(100).save();
    byte[] newer = station.runTo(IN_THE_RISE).save();
    for (int cut = 0; cut <= newer.length; cut++) {
      byte[] slot = older.clone();
      System.arraycopy(newer, 0, slot, 0, cut);
      boolean whole = Arrays.equals(slot, older) || Arrays.equals(slot, newer);
      assertThat(station.receiver.restore(slot, 0))
          .isEqualTo(whole ? Monitor.STATE_OK : Monitor.STATE_CORRUPT);
    }
  }

  /** The fixtures were saved in the flare's rise. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aReceiversStateOfEachVersionOpens(int version) throws IOException {
    byte[] state =
        Files.readAllBytes(Paths.get("src/test/resources/receiver-state-v" + version + ".bin"));
    assertThat(station.receiver.restore(state, 0)).isEqualTo(Monitor.STATE_OK);
    assertWhole(station.skip(IN_THE_RISE).finish());
  }

  private static void assertWhole(List<Alert> alerts) {
    assertThat(alerts).hasSize(1);
    Alert alert = alerts.get(0);
    assertThat(alert.fluxNanowatts()).isCloseTo(UNDISTURBED.fluxNanowatts(), withinPercentage(25));
    assertThat(alert.startMillis()).isCloseTo(millis(FLARE_SECOND), within(120000L));
    assertThat(alert.peakMillis()).isCloseTo(millis(PEAK_SECOND), within(90000L));
    assertThat(alert.endMillis()).isCloseTo(UNDISTURBED.endMillis(), within(300000L));
  }
}
