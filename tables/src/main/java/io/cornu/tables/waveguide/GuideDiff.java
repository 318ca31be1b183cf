package io.cornu.tables.waveguide;

import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.RayTable;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Slab;
import io.cornu.propagation.Validity;
import io.cornu.tables.exact.Difference;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Compares two path tables, or two ray tables, by running the core with each. */
public final class GuideDiff {
  private static final int SLAB_PLACES = 40;

  private final Difference difference = new Difference();
  private final List<byte[]> tables;

  private GuideDiff(byte[] before, byte[] after) {
    // A table whose checksum is wrong must be measured too.
    tables = List.of(TableHeader.withCrc(before.clone()), TableHeader.withCrc(after.clone()));
  }

  public static Difference between(TableKind kind, byte[] before, byte[] after) {
    GuideDiff diff = new GuideDiff(before, after);
    if (kind.recipe(before).equals(kind.recipe(after))) {
      List<TablePart> parts = kind.parts(before.length);
      for (TablePart part : parts.subList(0, parts.size() - 1)) {
        diff.difference.listEntries(part.label(), part.entries(before), part.entries(after));
      }
    } else {
      diff.difference.changes.add("made for: " + kind.recipe(before) + " -> " + kind.recipe(after));
    }
    if (kind == TableKind.PATH) {
      diff.compareFlaresAndSlabs(TableHeader.read(before).lengthMetres());
    } else {
      diff.compareRidges(RayLayout.recipe(before));
    }
    return diff.difference;
  }

  private void compareFlaresAndSlabs(int lengthMetres) {
    List<PathTable> loaded = load(bytes -> new PathTable(path(bytes), bytes, 0));
    for (int metres = 56000; metres <= 78000; metres += 250) {
      for (int millionths = 250000; millionths <= 650000; millionths += 10000) {
        int hprime = metres;
        int beta = millionths;
        compare(
            loaded,
            (table, result) -> table.predictFlare(hprime, beta, result),
            "--path-table FILE --hprime-km " + hprime / 1e3 + " --beta-per-km " + beta / 1e6);
      }
    }
    int extent = Math.min(lengthMetres / SLAB_PLACES * 2, 500000);
    for (int place = 1; place < SLAB_PLACES; place++) {
      for (int km = 1; km <= PathRecipe.DEEPEST_KM; km++) {
        int along = lengthMetres / SLAB_PLACES * place;
        int depth = 1000 * km;
        compare(
            loaded,
            (table, result) -> new Slab(table).predict(along, extent, depth, result),
            "--path-table FILE --shape slab --along-km %s --extent-km %s --depth-km %s"
                .formatted(along / 1e3, extent / 1e3, depth / 1e3));
      }
    }
  }

  /** A ridge's r is the entry itself. */
  private void compareRidges(RayRecipe recipe) {
    List<Patch> patches = load(bytes -> Patch.fromRayTable(new RayTable(path(bytes), bytes, 0)));
    for (int place = 0; place < recipe.places(); place++) {
      int along =
          (int)
              Math.max(
                  Math.min((long) place * recipe.radiusMetres() / 2, recipe.lengthMetres() - 1), 1);
      List<Screen> screens = load(bytes -> new Screen(path(bytes), along));
      for (int km = -recipe.riseKm(); km <= recipe.dropKm(); km++) {
        int depth = 1000 * km;
        patches.forEach(patch -> patch.setDepth(depth, Patch.RIDGE));
        compare(
            List.of(0, 1),
            (i, result) -> screens.get(i).predictPatch(patches.get(i), 0, result),
            "--ray-table FILE --along-km %s --radius-across-km inf --depth-km %s"
                .formatted(along / 1e3, km));
      }
    }
  }

  private <T> List<T> load(Function<byte[], T> loader) {
    return tables.stream().map(loader).toList();
  }

  private <T> void compare(List<T> both, BiConsumer<T, Perturbation> predict, String options) {
    difference.compare(outcome(both.get(0), predict), outcome(both.get(1), predict), () -> options);
  }

  /** A code that marks the whole path, such as over_ice, must not hide a difference. */
  private static <T> long[] outcome(T table, BiConsumer<T, Perturbation> predict) {
    Perturbation result = new Perturbation();
    predict.accept(table, result);
    // A whole ray table may lie in a null, and must still be compared.
    boolean skipped = result.validity() == Validity.DEEP_NULL && table instanceof PathTable;
    return new long[] {
      result.amplitudeMicrodecibels(),
      result.phaseMicrodegrees(),
      skipped ? Validity.DEEP_NULL : Validity.OK
    };
  }

  private static Path path(byte[] table) {
    TableHeader header = TableHeader.read(table);
    return Path.ofLength(header.lengthMetres(), 24000)
        .withFrequencyMillihertz((int) Math.round(1e3 * header.guide().frequencyHertz()));
  }
}
