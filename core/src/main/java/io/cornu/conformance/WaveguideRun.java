package io.cornu.conformance;

import io.cornu.propagation.FlareFit;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Slab;
import io.cornu.propagation.Sunlight;

/** A path table's flares, slabs and patches, the way back from each, and the sun. */
final class WaveguideRun {
  private WaveguideRun() {}

  static void run(Digest digest) {
    Path path = Path.between(44644506, -67284565, 53387000, -6338000, 24000);
    PathTable table = new PathTable(path, NaaTable.bytes(), 0);
    Sunlight sun = new Sunlight(path);
    Perturbation result = new Perturbation();
    for (int i = 0; i < 200; i++) {
      // C would make two draws among one call's arguments in any order. A second use prevents that.
      int hprime = digest.random(55500, 78500);
      digest.add(hprime);
      table.predictFlare(hprime, digest.random(245000, 655000), result);
      digest.add(result);
      digest.add(sun.requireDay(1000L * digest.random(), result));
      digest.add(
          sun.lowestMillionths()
              + ((long) sun.highestMillionths() << 21)
              + ((long) sun.meanMillionths() << 42));
      if (i % 20 == 0) {
        fit(
            digest,
            new FlareFit(table),
            i == 20 ? FlareFit.NO_VALUE : result.amplitudeMicrodecibels(),
            i == 40 ? FlareFit.NO_VALUE : result.phaseMicrodegrees());
      }
    }
    Slab slab = new Slab(table);
    for (int i = 0; i < 12; i++) {
      int along = digest.random(-100000, 4500000);
      int extent = digest.random(0, 900000);
      digest.add(extent);
      slab.predict(along, extent, digest.random(0, 10500), result);
      digest.add(result);
      Patch patch = (i & 1) == 0 ? Patch.cosine(table) : Patch.gaussian(table);
      patch.setDepth(
          path,
          digest.random(20000, 700000) >> (i & 3),
          table.quietHprimeMetres(),
          digest.random(0, 10000),
          0);
      new Screen(path, along).predictPatch(patch, digest.random(-300000, 300000), result);
      digest.add(result);
      digest.add(patch.rayPhaseMicrodegrees());
    }
  }

  private static void fit(Digest digest, FlareFit fit, int microdecibels, int microdegrees) {
    digest.add(fit.fit(microdecibels, microdegrees));
    digest.add(((long) fit.hprimeMetres() << 32) + fit.betaMillionths());
    digest.add(((long) fit.lowestHprimeMetres() << 32) + fit.lowestBetaMillionths());
    digest.add(((long) fit.highestHprimeMetres() << 32) + fit.highestBetaMillionths());
    digest.add(fit.isAmbiguous() ? 1 : 0);
    digest.add(fit.follow(microdecibels, microdegrees, 70000));
    digest.add(fit.hprimeMetres());
  }
}
