package io.cornu.harness.validation.bench;

import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.validation.simulation.Simulator;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/** The inputs of the benchmarks: seeded, and too many for a branch predictor to learn. */
final class Workload {
  static final int SIZE = 65536;

  /** Patches are slow enough in double precision that fewer must do. */
  static final int PATCHES = 16;

  /** A patch at another offset takes an interpreter too long for more. */
  static final int OFFSETS = 4096;

  /** The paper's path, and its patch: radius 400 km, 20 km deep, midway. */
  static final Route PAPER_ROUTE =
      Route.ofLength(10000e3, Route.LIGHT_METRES_PER_SECOND / 20e3, true);

  static final int ALONG_METRES = 5000000;
  static final int RADIUS_METRES = 400000;
  static final int HEIGHT_METRES = 80000;
  static final int DEPTH_METRES = 20000;
  static final Route REAL_ROUTE =
      Route.between(new Position(44.644506, -67.284565), new Position(40.015, -105.27), 24000);

  private final SplittableRandom random = new SplittableRandom(1964);

  /** With sigma at 158 km, the strips' edges spread over v = -9.5 to 9.5. */
  final int[] offsetsMetres = ints(-1000000, 1000000);

  final int[] widthsMetres = ints(10000, 1000000);
  final int[] phasesMicrodegrees = ints(-180000000, 180000000);
  final int[] lossesMicrodecibels = ints(0, 6000000);
  final int[] latitudesMicrodegrees = ints(20000000, 70000000);
  final int[] longitudesMicrodegrees = ints(-120000000, -50000000);
  final long[] vsQ31 = random.longs(SIZE, -10L << 31, 10L << 31).toArray();

  final int[] signalMicrodecibels = new int[SIZE];
  final int[] signalMicrodegrees = new int[SIZE];

  Workload() {
    Simulator simulator =
        new Simulator(
            new Simulator.Settings(
                REAL_ROUTE, 1964, 0.05, 0.3, 10, true, Optional.empty(), 1, Double.NaN, at -> true),
            planted -> {});
    for (int i = 0; i < SIZE; i++) {
      Simulator.Sample sample = simulator.at(i);
      signalMicrodecibels[i] = Kernel.micro(sample.amplitudeDecibels());
      signalMicrodegrees[i] = Kernel.micro(sample.phaseDegrees());
    }
  }

  /** The same inputs in the units that double-precision code takes, so that it need not convert. */
  static double[] scaled(int[] values, double factor) {
    return Arrays.stream(values).mapToDouble(value -> value * factor).toArray();
  }

  private int[] ints(int from, int to) {
    return random.ints(SIZE, from, to).toArray();
  }
}
