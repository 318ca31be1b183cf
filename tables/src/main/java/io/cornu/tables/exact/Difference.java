package io.cornu.tables.exact;

import io.cornu.propagation.Validity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What changed from one table to another, and the worst that it does to a prediction. */
public final class Difference {
  private static final long MICRODEGREES_PER_TURN = 360000000L;

  public final List<String> changes = new ArrayList<>();
  public final Worst phase = new Worst();
  public final Worst amplitude = new Worst();

  /** The largest change so far, and the options of {@code cornu predict} that show it. */
  public static final class Worst {
    public long millionths;
    public String options = "";

    private void offer(long change, Supplier<String> itsOptions) {
      if (change > millionths) {
        millionths = change;
        options = itsOptions.get();
      }
    }
  }

  /** Lists the entries that differ between two arrays of one length. */
  public void listEntries(String name, int[] before, int[] after) {
    for (int i = 0; i < before.length; i++) {
      if (before[i] != after[i]) {
        changes.add("%s[%s]: %s -> %s".formatted(name, i, before[i], after[i]));
      }
    }
  }

  /** Takes one case's two results, each as microdecibels, microdegrees and validity. */
  public void compare(long[] before, long[] after, Supplier<String> options) {
    if (before[2] == Validity.OK || after[2] == Validity.OK) {
      long apart = Math.abs(after[1] - before[1]) % MICRODEGREES_PER_TURN;
      amplitude.offer(Math.abs(after[0] - before[0]), options);
      phase.offer(Math.min(apart, MICRODEGREES_PER_TURN - apart), options);
    }
  }
}
