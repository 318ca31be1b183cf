package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
  private static final int SIZE = Monitor.STATE_BYTES;
  private static final Path VERSION_1 = Path.of("src/test/resources/monitor-state-v1.bin");

  /**
   * The signal behind the fixture, which was saved after 7,400 s, in the middle of the flare's
   * rise.
   */
  static Signal flare(Monitor monitor) {
    return new Signal(1, monitor).add(Signal.rise(7200, 400, 900), 3, 60);
  }

  @ParameterizedTest
  @ValueSource(ints = {130, 1000, 20000})
  void aRebootAfterEverySampleChangesNothing(int cadenceMillis) {
    Monitor steady = new Monitor(90, 100);
    byte[] state = new byte[SIZE + 3];
    new Monitor(90, 100).save(state, 3);
    Random random = new Random(5);
    List<Object> kinds = new ArrayList<>();
    for (int i = 0; i < 2500; i++) {
      Monitor rebooted = new Monitor(90, 100);
      assertThat(rebooted.restore(state, 3)).isEqualTo(Monitor.STATE_OK);
      double shape =
          Signal.step(600, 40).applyAsDouble(i) + 6 * Signal.rise(1100, 80, 100).applyAsDouble(i);
      boolean off = i > 1700 && i < 1800;
      int amplitude =
          i / 20 == 100 ? 5 : (int) (1e6 * (shape + (off ? 9 : 40))) + random.nextInt(99999);
      int phase =
          i / 20 == 100
              ? 5
              : (int) (8e6 * shape) + random.nextInt(off ? 360000000 : 900000) + 3000 * i;
      for (Monitor monitor : List.of(steady, rebooted)) {
        monitor.sample((long) cadenceMillis * (i + i / 2200 * 40), amplitude, phase);
      }
      List<Object> told = observe(steady, i % 3 == 0);
      assertThat(observe(rebooted, i % 3 == 0)).isEqualTo(told);
      kinds.addAll(told.subList(6, told.size()));
      assertThat(rebooted.save(state, 3)).isEqualTo(Monitor.STATE_OK);
    }
    assertThat(kinds).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aStateOfEachVersionOpensWholeAndCostsNoWarmUp(int version) throws IOException {
    Path fixture = VERSION_1.resolveSibling("monitor-state-v" + version + ".bin");
    Monitor monitor = new Monitor(360, 100);
    assertThat(monitor.restore(Files.readAllBytes(fixture), 0)).isEqualTo(Monitor.STATE_OK);
    assertThat(monitor.state()).isEqualTo(Monitor.DISTURBED);
    assertThat(monitor.sampleCount()).isEqualTo(7400);
    Signal signal = flare(monitor).skipTo(7403).runTo(10000);
    signal.assertFlagged();
    assertThat(signal.ended.get(0).phaseMicrodegrees() / 1e6).isCloseTo(60, within(6.0));
    assertThat(monitor.state()).isEqualTo(Monitor.QUIET);
  }

  @Test
  void aMinuteWithoutPowerIsAShortOutageAndNoWarmUp() {
    byte[] state = new byte[SIZE];
    new Signal(1).runTo(3000).monitor.save(state, 0);
    Monitor monitor = new Monitor(360, 100);
    monitor.restore(state, 0);
    assertThat(new Signal(1, monitor).skipTo(3060).runTo(3080).kinds())
        .containsExactly(Event.OUTAGE);
    assertThat(monitor.state()).isEqualTo(Monitor.QUIET);
  }

  @Test
  void everyDamagedByteIsRefusedAndLeavesTheMonitorAlone() throws IOException {
    byte[] state = Files.readAllBytes(VERSION_1);
    Monitor monitor = new Monitor(360, 100);
    for (int i = 0; i < SIZE; i++) {
      state[i] ^= (byte) (1 << i % 8);
      assertThat(monitor.restore(state, 0))
          .isEqualTo(i / 4 == 1 ? Monitor.STATE_UNKNOWN_VERSION : Monitor.STATE_CORRUPT);
      state[i] ^= (byte) (1 << i % 8);
    }
    for (int offset : new int[] {-1, 1, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
      assertThat(monitor.restore(state, offset)).isEqualTo(Monitor.STATE_NO_ROOM);
      assertThat(monitor.save(state, offset)).isEqualTo(Monitor.STATE_NO_ROOM);
    }
    assertThat(monitor.sampleCount()).isZero();
  }

  @Test
  void forgedStatesAndExtremeSamplesBreakNothing() throws IOException {
    Random random = new Random(11);
    int[] extremes = {Integer.MIN_VALUE, Integer.MIN_VALUE + 1, -1, 0, 1, Integer.MAX_VALUE};
    long[] times = {Long.MIN_VALUE, -1, 0, Long.MAX_VALUE};
    Event event = new Event();
    for (int trial = 0; trial < 1500 * Integer.getInteger("fuzz.scale", 1); trial++) {
      ByteBuffer state =
          ByteBuffer.wrap(
                  Files.readAllBytes(
                      VERSION_1.resolveSibling("monitor-state-v" + (1 + trial / 2 % 4) + ".bin")))
              .order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < trial % 100; i++) {
        state.putInt(
            8 + 4 * random.nextInt(SIZE / 4 - 2),
            random.nextBoolean() ? random.nextInt() : extremes[random.nextInt(6)]);
      }
      Monitor monitor = new Monitor(90, trial % 2 == 0 ? 10 : 1000);
      assertThat(
              monitor.restore(
                  state.putInt(SIZE - 4, StateCodec.crc(state.array(), 0, SIZE)).array(), 0))
          .isEqualTo(Monitor.STATE_OK);
      long time = Signal.EPOCH_MILLIS + 7400000;
      for (int i = 0; i < 200; i++) {
        boolean wild = random.nextInt(40) < trial % 5;
        time =
            wild && random.nextBoolean() ? times[random.nextInt(4)] : time + 1000L * (trial % 23);
        monitor.sample(
            time,
            wild ? extremes[random.nextInt(6)] : 41000000 + i % 7,
            wild ? extremes[random.nextInt(6)] : random.nextInt(999999));
        assertThat(monitor.state()).isBetween(Monitor.WARMING_UP, Monitor.NO_SIGNAL);
        monitor.poll(event);
      }
    }
  }

  @Test
  void unpolledNoticesKeepTheNewestFour() {
    Monitor monitor = new Monitor(360, 100);
    for (int i = 0; i < 5500; i++) {
      monitor.sample(1000L * (i + i / 1000 * 20), 40000000 + i % 2, Monitor.NO_VALUE);
    }
    List<Object> told = observe(monitor, true);
    assertThat(told.subList(6, told.size()))
        .hasSize(4)
        .first()
        .asString()
        .startsWith("[2, false, 4059000");
  }

  @Test
  void setUpNamesTheValueAndItsRange() {
    assertThatThrownBy(() -> new Monitor(45, 100))
        .hasMessage("phaseAmbiguityDegrees is 45, not 90, 180 or 360");
    assertThatThrownBy(() -> new Monitor(180, 9))
        .hasMessage("sensitivityPercent is 9, outside 10 to 1000");
    assertThatThrownBy(() -> new Monitor(180, 1001)).isInstanceOf(IllegalArgumentException.class);
  }

  private static List<Object> observe(Monitor monitor, boolean poll) {
    List<Object> told =
        new ArrayList<>(
            List.of(
                monitor.state(),
                monitor.sampleCount(),
                monitor.gapCount(),
                monitor.slipCount(),
                monitor.outageMillis(),
                monitor.cleanedPhaseMicrodegrees()));
    Event event = new Event();
    while (poll && monitor.poll(event)) {
      told.add(
          List.of(
              event.kind(),
              event.hasEnded(),
              event.startMillis(),
              event.flaggedMillis(),
              event.peakMillis(),
              event.endMillis(),
              event.amplitudeMicrodecibels(),
              event.phaseMicrodegrees()));
    }
    return told;
  }
}
