package io.cornu.guard;

import io.cornu.monitor.Monitor;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.RayTable;
import io.cornu.propagation.Screen;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The objects that the hot calls work on, drawn from their whole ranges. */
final class Inputs {
  private Inputs() {}

  static Path path(Draw in) {
    return Path.ofLength(in.logBetween(100000, 20015000), in.logBetween(3000, 60000));
  }

  static Path placedPath(Draw in) {
    return Path.between(
        in.between(1000000, 90000000),
        0,
        -in.between(0, 90000000),
        in.between(-180000000, 180000000),
        24000);
  }

  static Screen screen(Draw in, Path path) {
    return new Screen(
        path,
        in.either()
            ? in.logBetween(1, path.lengthMetres() / 2)
            : in.between(1, path.lengthMetres() / 2));
  }

  /** An offset, a width, a ray's phase and its loss. */
  static int[] strip(Draw in) {
    return new int[] {
      in.anyInt() >> 5, in.logBetween(1, 1 << 26), in.anyInt(), in.logBetween(1, 1 << 28)
    };
  }

  static Patch patch(Draw in) {
    return in.either() ? Patch.cosine() : Patch.gaussian();
  }

  static Monitor monitor(Draw in) {
    return new Monitor(
        90 << in.between(0, 2),
        in.logBetween(10, 1000),
        Path.between(44650000, -67280000, 53390000, 3000000, 24000),
        in.either() ? table() : null);
  }

  static Path tablePath() {
    return Path.ofLength(5000000, 24000);
  }

  static PathTable table() {
    return new PathTable(tablePath(), read("path-table-v1.bin"), 0);
  }

  static Path nightPath() {
    return Path.between(44644506, -67284565, 40015000, -105270000, 24000);
  }

  static Patch nightPatch() {
    return Patch.fromRayTable(new RayTable(nightPath(), read("ray-table-v1.bin"), 0));
  }

  static byte[] read(String fixture) {
    try (InputStream in = new FileInputStream("src/test/resources/" + fixture)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a patch does, as it is or with errors. */
  static final class Question {
    private final Screen screen;
    private final int radius;
    private final int height;
    private final int amplitude;
    private final int phase;
    private final int tolerance;

    Question(Draw in) {
      Path path = path(in);
      screen = screen(in, path);
      radius = in.logBetween(1000, 5000000);
      height = in.between(40000, 120000);
      tolerance = in.between(0, 50);
      Patch patch = patch(in);
      Perturbation seen = new Perturbation();
      patch.setDepth(path, radius, height, in.logBetween(10, 20000), 0);
      screen.predictPatch(patch, in.logBetween(1000, 5000000), seen);
      int error = in.logBetween(1, 10000);
      amplitude = seen.amplitudeMicrodecibels() + error * in.between(-2000, 2000);
      phase = seen.phaseMicrodegrees() + error * in.between(-18000, 18000);
    }

    void explain(Explainer explainer) {
      explainer.explain(screen, radius, height, amplitude, phase, tolerance);
    }

    void begin(Explainer explainer) {
      explainer.begin(screen, radius, height, amplitude, phase, tolerance);
    }
  }
}
