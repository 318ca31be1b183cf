package io.cornu.tables.image;

import io.cornu.tables.exact.Difference;
import java.util.Locale;
import java.util.Random;

/** Compares two images by running the core with each. */
public final class ImageDiff {
  private static final int STRIPS = 300000;
  private static final int STRIPS_PER_PATCH = 100;
  private static final long SEED = 1964;

  private final Difference difference = new Difference();
  private final Random random = new Random(SEED);

  private ImageDiff() {}

  public static Difference between(byte[] before, byte[] after) {
    ImageDiff diff = new ImageDiff();
    for (CoreTable table : CoreTable.values()) {
      diff.listChanges(
          table, ImageLayout.entries(before, table), ImageLayout.entries(after, table));
    }
    if (!diff.difference.changes.isEmpty()) {
      diff.measure(new CoreWithTables(before), new CoreWithTables(after));
    }
    return diff.difference;
  }

  private void listChanges(CoreTable table, int[] before, int[] after) {
    if (before.length == after.length) {
      difference.listEntries(table.label, before, after);
    } else {
      difference.changes.add(
          "%s: %s entries -> %s entries".formatted(table.label, before.length, after.length));
    }
  }

  private void measure(CoreWithTables before, CoreWithTables after) {
    for (int i = 0; i < STRIPS; i++) {
      compare(before, after, CoreCall.STRIP);
      if (i % STRIPS_PER_PATCH == 0) {
        compare(before, after, random.nextBoolean() ? CoreCall.COSINE : CoreCall.GAUSSIAN);
      }
    }
  }

  private void compare(CoreWithTables before, CoreWithTables after, CoreCall call) {
    long[] in = call.draw(random);
    difference.compare(
        before.run(call, in),
        after.run(call, in),
        () ->
            String.format(
                Locale.ROOT,
                "--length-km %.3f --freq-khz %.3f --along-km %.3f --offset-km %.3f --shape %s --%s-km %.3f --ray-phase-deg %.6f --loss-db %.6f",
                in[0] / 1e3,
                in[1] / 1e3,
                in[2] / 1e3,
                in[3] / 1e3,
                call.label(),
                call == CoreCall.STRIP ? "width" : "radius",
                in[4] / 1e3,
                in[5] / 1e6,
                in[6] / 1e6));
  }
}
