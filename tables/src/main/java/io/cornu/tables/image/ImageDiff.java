package io.cornu.tables.image;

import io.cornu.propagation.Validity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** What changed from one image to another, entry by entry and in degrees and decibels. */
public final class ImageDiff {
  private static final int STRIPS = 300000;
  private static final int STRIPS_PER_PATCH = 100;
  private static final long SEED = 1964;
  private static final long MICRODEGREES_PER_TURN = 360000000L;

  private final List<String> changes = new ArrayList<>();
  private final Worst phase = new Worst();
  private final Worst amplitude = new Worst();

  private ImageDiff() {}

  public static ImageDiff between(byte[] before, byte[] after) {
    ImageDiff diff = new ImageDiff();
    for (CoreTable table : CoreTable.values()) {
      diff.listChanges(
          table, ImageLayout.entries(before, table), ImageLayout.entries(after, table));
    }
    if (!diff.changes.isEmpty()) {
      diff.measure(new CoreWithTables(before), new CoreWithTables(after));
    }
    return diff;
  }

  /** One line for each changed entry, or for each table whose size changed. */
  public List<String> changes() {
    return List.copyOf(changes);
  }

  /** The largest change of a predicted phase. */
  public double worstDegrees() {
    return phase.millionths / 1e6;
  }

  /** The largest change of a predicted amplitude. */
  public double worstDecibels() {
    return amplitude.millionths / 1e6;
  }

  /** The case behind {@link #worstDegrees}, as options of {@code cornu predict}; empty if none. */
  public String worstDegreesCase() {
    return phase.options;
  }

  /** The case behind {@link #worstDecibels}, as options of {@code cornu predict}; empty if none. */
  public String worstDecibelsCase() {
    return amplitude.options;
  }

  private void listChanges(CoreTable table, int[] before, int[] after) {
    if (before.length != after.length) {
      changes.add(
          "%s: %s entries -> %s entries".formatted(table.label, before.length, after.length));
      return;
    }
    for (int i = 0; i < before.length; i++) {
      if (before[i] != after[i]) {
        changes.add("%s[%s]: %s -> %s".formatted(table.label, i, before[i], after[i]));
      }
    }
  }

  private void measure(CoreWithTables before, CoreWithTables after) {
    Random random = new Random(SEED);
    for (int i = 0; i < STRIPS; i++) {
      compare(before, after, CoreCall.STRIP, random);
      if (i % STRIPS_PER_PATCH == 0) {
        compare(before, after, random.nextBoolean() ? CoreCall.COSINE : CoreCall.GAUSSIAN, random);
      }
    }
  }

  private void compare(CoreWithTables before, CoreWithTables after, CoreCall call, Random random) {
    long[] inputs = call.draw(random);
    long[] old = before.run(call, inputs);
    long[] now = after.run(call, inputs);
    if (old[2] == Validity.OK || now[2] == Validity.OK) {
      long apart = Math.abs(now[1] - old[1]);
      amplitude.offer(Math.abs(now[0] - old[0]), call, inputs);
      phase.offer(Math.min(apart, MICRODEGREES_PER_TURN - apart), call, inputs);
    }
  }

  private static final class Worst {
    private long millionths;
    private String options = "";

    void offer(long difference, CoreCall call, long[] in) {
      if (difference > millionths) {
        millionths = difference;
        options =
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
                in[6] / 1e6);
      }
    }
  }
}
