package io.cornu.tables.waveguide;

import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Slab;
import io.cornu.propagation.Validity;
import io.cornu.tables.exact.Difference;
import java.util.EnumSet;

/** Compares two path tables by running the core with each. */
public final class PathDiff {
  private static final int SLAB_PLACES = 40;

  private final PathTable table;
  private final Slab slab;
  private final Perturbation result = new Perturbation();

  private PathDiff(byte[] given) {
    // A table whose checksum is wrong must be measured too.
    byte[] bytes = given.clone();
    PathPart.CRC.put(bytes, new int[] {PathLayout.computedCrc(bytes)});
    PathRecipe recipe = PathLayout.recipe(bytes);
    Path path =
        Path.ofLength(recipe.lengthMetres(), 24000)
            .withFrequencyMillihertz((int) Math.round(1e3 * recipe.guide().frequencyHertz()));
    table = new PathTable(path, bytes, 0);
    slab = new Slab(table);
  }

  public static Difference between(byte[] before, byte[] after) {
    Difference difference = new Difference();
    PathRecipe recipe = PathLayout.recipe(before);
    if (recipe.equals(PathLayout.recipe(after))) {
      EnumSet.complementOf(EnumSet.of(PathPart.CRC))
          .forEach(
              part ->
                  difference.listEntries(part.label, part.entries(before), part.entries(after)));
    } else {
      difference.changes.add("made for: " + recipe + " -> " + PathLayout.recipe(after));
    }
    PathDiff old = new PathDiff(before);
    PathDiff now = new PathDiff(after);
    for (int metres = 56000; metres <= 78000; metres += 250) {
      for (int beta = 250000; beta <= 650000; beta += 10000) {
        String options =
            "--path-table FILE --hprime-km " + metres / 1e3 + " --beta-per-km " + beta / 1e6;
        difference.compare(old.flare(metres, beta), now.flare(metres, beta), () -> options);
      }
    }
    for (int place = 1; place < SLAB_PLACES; place++) {
      int along = recipe.lengthMetres() / SLAB_PLACES * place;
      int extent = Math.min(recipe.lengthMetres() / SLAB_PLACES * 2, 500000);
      for (int depth = 1000; depth <= 10000; depth += 1000) {
        String options =
            "--path-table FILE --shape slab --along-km "
                + along / 1e3
                + " --extent-km "
                + extent / 1e3
                + " --depth-km "
                + depth / 1e3;
        difference.compare(
            old.slab(along, extent, depth), now.slab(along, extent, depth), () -> options);
      }
    }
    return difference;
  }

  private long[] flare(int hprimeMetres, int betaMillionths) {
    return outcome(table.predictFlare(hprimeMetres, betaMillionths, result));
  }

  private long[] slab(int alongMetres, int extentMetres, int depthMetres) {
    return outcome(slab.predict(alongMetres, extentMetres, depthMetres, result));
  }

  /** A code that marks the whole path, such as over_ice, must not hide a difference. */
  private long[] outcome(int validity) {
    return new long[] {
      result.amplitudeMicrodecibels(),
      result.phaseMicrodegrees(),
      validity == Validity.DEEP_NULL ? validity : Validity.OK
    };
  }
}
