package io.cornu.monitor;

import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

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
      double degrees = effect.phaseMicrodegrees() / 1e6 + oscillatorDegrees.applyAsDouble(second);
      long now = millis(second) + clockErrorMillis;
      monitor.sample(
          now,
          40000000 + effect.amplitudeMicrodecibels() + (int) (4e4 * noise.nextGaussian()),
          (int) (1e6 * Math.IEEEremainder(degrees + 0.25 * noise.nextGaussian(), 360)));
      receiver.update(now);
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

  private static PathTable table() {
    try {
      byte[] bytes = Files.readAllBytes(Paths.get("src/test/resources/path-table-v1.bin"));
      return new PathTable(Path.ofLength(5000000, 24000), bytes, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
