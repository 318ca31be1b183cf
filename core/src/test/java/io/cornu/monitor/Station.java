package io.cornu.monitor;

import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;

/** A board with one signal, which has a flare of 6 km two hours after its start. */
final class Station {
  static final int FLARE_SECOND = 7200;
  static final int PEAK_SECOND = FLARE_SECOND + 400;
  static final int END_SECOND = 14400;

  /** 12:00 UTC on a midsummer's day. */
  private static final long START_MILLIS = 1718971200000L;

  static final PathTable TABLE = table();

  final List<Alert> notices = new ArrayList<>();
  DoubleUnaryOperator dropShape = Signal.rise(FLARE_SECOND, 400, 1200);
  DoubleUnaryOperator oscillatorDegrees = second -> 0;

  /** Alters the reading of each second. */
  ObjIntConsumer<Mishap.Reading> change = (reading, second) -> {};

  boolean hasPhase = true;
  long clockErrorMillis;
  Receiver receiver;
  Monitor monitor;

  private final Random noise = new Random(3);
  private final Perturbation effect = new Perturbation();
  private final int cadenceSeconds;
  private int second;

  Station(int cadenceSeconds) {
    this.cadenceSeconds = cadenceSeconds;
    powerOn();
  }

  static long millis(int second) {
    return START_MILLIS + 1000L * second;
  }

  /** Forgets everything. */
  void powerOn() {
    monitor = new Monitor(90, 100, WorldTest.PATH, TABLE);
    receiver = new Receiver();
    receiver.add(monitor, null);
  }

  byte[] save() {
    byte[] state = new byte[receiver.stateBytes()];
    receiver.save(state, 0);
    return state;
  }

  /** Returns the code of the restore. */
  int reset() {
    byte[] state = save();
    powerOn();
    return receiver.restore(state, 0);
  }

  Station skip(int seconds) {
    second += seconds;
    return this;
  }

  Station runTo(int endSecond) {
    for (; second < endSecond; second += cadenceSeconds) {
      int dropMetres = (int) (6000 * dropShape.applyAsDouble(second));
      TABLE.predictFlare(74000 - dropMetres, 300000 + 13 * dropMetres, effect);
      Mishap.Reading reading = new Mishap.Reading();
      reading.millis = millis(second) + clockErrorMillis;
      reading.decibels = 40 + effect.amplitudeMicrodecibels() / 1e6 + 0.04 * noise.nextGaussian();
      reading.degrees =
          effect.phaseMicrodegrees() / 1e6
              + oscillatorDegrees.applyAsDouble(second)
              + 0.25 * noise.nextGaussian();
      change.accept(reading, second);
      monitor.sample(
          reading.millis,
          (int) (1e6 * reading.decibels),
          hasPhase ? (int) (1e6 * Math.IEEEremainder(reading.degrees, 360)) : Monitor.NO_VALUE);
      receiver.update(reading.millis);
      for (Alert alert = new Alert(); receiver.poll(alert); alert = new Alert()) {
        notices.add(alert);
      }
    }
    return this;
  }

  /** Runs to the end, and returns the alerts that have ended. */
  List<Alert> finish() {
    return runTo(END_SECOND).notices.stream().filter(Alert::hasEnded).toList();
  }

  /** The fixture is for 5,000 km. Its header is given this path's length. */
  private static PathTable table() {
    try {
      ByteBuffer bytes =
          ByteBuffer.wrap(Files.readAllBytes(Paths.get("src/test/resources/path-table-v1.bin")))
              .order(ByteOrder.LITTLE_ENDIAN);
      int length = bytes.capacity();
      bytes.putInt(16, WorldTest.PATH.lengthMetres());
      return new PathTable(
          WorldTest.PATH,
          bytes.putInt(length - 4, StateCodec.crc(bytes.array(), 0, length)).array(),
          0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
