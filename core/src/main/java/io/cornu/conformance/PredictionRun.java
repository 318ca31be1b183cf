package io.cornu.conformance;

import io.cornu.propagation.Explainer;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.Screen;

/** Paths, places, every kind of disturbance, and the way back. */
final class PredictionRun {
  private static final int PATHS = 48;
  private static final int STRIPS = 8;

  private final Digest digest;
  private final Perturbation result = new Perturbation();
  private final Patch cosine = Patch.cosine();
  private final Patch gaussian = Patch.gaussian();

  private PredictionRun(Digest digest) {
    this.digest = digest;
  }

  static void run(Digest digest) {
    PredictionRun run = new PredictionRun(digest);
    for (int i = 0; i < PATHS; i++) {
      Path path = run.path(i);
      Screen screen = new Screen(path, digest.random(-100000, path.lengthMetres()));
      digest.add(screen.zoneWidthMetres());
      run.strips(screen);
      run.patches(path, screen, (i & 1) == 0 ? run.cosine : run.gaussian);
      run.heightChange(path);
      if (i % 2 == 0) {
        run.explain(path, i % 8 == 0 ? run.gaussian : run.cosine);
      }
    }
  }

  private Path path(int index) {
    Path path =
        Path.between(
            digest.random(1000000, 90000000),
            digest.random(-180000000, 180000000),
            digest.random(-90000000, -1000000),
            digest.random(-180000000, 180000000),
            digest.random(3000, 60000));
    if (index % 3 == 1) {
      path = path.withFlatEarth().withFrequencyMillihertz(digest.random(3000000, 60000000));
    } else if (index % 3 == 2) {
      path = path.withEarthRadiusMetres(digest.random(3000000, 10000000));
    }
    Place place = new Place();
    digest.add(
        path.locate(
            digest.random(-95000000, 95000000), digest.random(-360000000, 360000000), place));
    digest.add(place.alongMetres());
    digest.add(place.offsetMetres());
    return path;
  }

  private void strips(Screen screen) {
    int[] edges = new int[STRIPS + 1];
    int[] widths = new int[STRIPS];
    int[] phases = new int[STRIPS];
    int[] losses = new int[STRIPS];
    edges[0] = digest.random(-1000000, 0);
    for (int i = 0; i < STRIPS; i++) {
      widths[i] = digest.random(0, 300000);
      edges[i + 1] = edges[i] + widths[i];
      phases[i] = digest.random();
      losses[i] = digest.random(0, 9000000);
      add(screen.predictStrip(edges[i], widths[i], phases[i], losses[i], result));
    }
    add(screen.predictStripBetween(Screen.LEFT_INFINITY, edges[4], phases[0], losses[0], result));
    add(screen.predictStripBetween(edges[5], Screen.RIGHT_INFINITY, phases[1], losses[1], result));
    add(screen.predictProfile(edges, phases, losses, STRIPS, result));
    int[][] out = {new int[STRIPS], new int[STRIPS], new int[STRIPS]};
    digest.add(screen.predictStrips(edges, widths, phases, losses, STRIPS, out[0], out[1], out[2]));
    for (int i = 0; i < 3 * STRIPS; i++) {
      digest.add(out[i / STRIPS][i % STRIPS]);
    }
  }

  private void patches(Path path, Screen screen, Patch patch) {
    int radius = digest.random(20000, 1500000) >> digest.random(0, 4);
    digest.add(
        patch.setRayPhase(radius, digest.random(-200000000, 200000000), digest.random(0, 6000000)));
    add(screen.predictPatch(patch, digest.random(-600000, 600000), result));
    digest.add(
        patch.setDepth(path, radius, digest.random(60000, 95000), digest.random(-10000, 30000), 0));
    digest.add(patch.rayPhaseMicrodegrees());
    add(screen.predictPatch(patch, digest.random(-300000, 300000), result));
    add(screen.predictPatch(patch, digest.random(-3000000, 3000000), result));
  }

  private void heightChange(Path path) {
    int drop = digest.random(-10000, 20000);
    add(HeightChange.predict(path, 80000, drop, result));
    digest.add(HeightChange.phaseMicrodegrees(path, 80000, drop));
    digest.add(HeightChange.dropMetres(path, 72000, result.phaseMicrodegrees()));
    digest.add(result.matches(0, digest.random(), 1, 90000000) ? 1 : 0);
  }

  private void explain(Path path, Patch patch) {
    Screen screen = new Screen(path, path.lengthMetres() / digest.random(2, 12));
    int radius = digest.random(1000000, 2000000) >> digest.random(0, 6);
    patch.setDepth(path, radius, 80000, digest.random(1000, 25000), 0);
    screen.predictPatch(patch, digest.random(0, radius + 100000), result);
    Explainer explainer = new Explainer(patch);
    digest.add(
        explainer.begin(
            screen, radius, 80000, result.amplitudeMicrodecibels(), result.phaseMicrodegrees(), 5));
    while (!explainer.resume(100000)) {
      digest.add(explainer.count());
    }
    digest.add(explainer.isComplete() ? 1 : 0);
    for (int i = 0; i <= explainer.count(); i++) {
      digest.add(explainer.offsetMetres(i));
      digest.add(explainer.depthMetres(i));
      digest.add(explainer.rayPhaseMicrodegrees(i));
      digest.add(explainer.residualMillionths(i));
    }
  }

  private void add(int validity) {
    digest.add(validity);
    digest.add(result.amplitudeMicrodecibels());
    digest.add(result.phaseMicrodegrees());
  }
}
