package io.cornu.conformance;

import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.RayTable;
import io.cornu.propagation.Screen;

/** A ray table's drops, rises and ridges, and both ways back. */
final class NightRun {
  private NightRun() {}

  static void run(Digest digest) {
    Path path = Path.between(44644506, -67284565, 40015000, -105270000, 24000);
    RayTable table = new RayTable(path, NaaRays.bytes(), 0);
    Patch patch = Patch.fromRayTable(table);
    Screen screen = new Screen(path, 0);
    Perturbation result = new Perturbation();
    for (int i = 0; i < 60; i++) {
      screen.moveTo(digest.random(-50000, 3200000));
      int across = i % 10 == 0 ? Patch.RIDGE : digest.random(20000, 2000000) >> (i & 3);
      digest.add(across);
      patch.setDepth(digest.random(-2200, 8200), across);
      screen.predictPatch(patch, digest.random(-400000, 400000), result);
      digest.add(result);
      digest.add(patch.rayPhaseMicrodegrees());
      if (i % 15 == 0) {
        digest.add(patch.leastDepthMetres(screen, across, digest.random(0, 400000)));
      }
    }
    screen.moveTo(1500000);
    Explainer explainer = new Explainer(patch);
    digest.add(explainer.explain(screen, 150000, table.quietHprimeMetres(), 100000, 3000000, 10));
    for (int i = 0; i < explainer.count(); i++) {
      digest.add(((long) explainer.offsetMetres(i) << 32) + explainer.depthMetres(i));
    }
  }
}
