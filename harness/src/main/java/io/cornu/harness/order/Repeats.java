package io.cornu.harness.order;

import io.cornu.harness.recording.Sample;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Decides what to do when one channel's time goes back. Rows that were seen before are skipped. If
 * the values differ, the clock has stepped, and the rows are new.
 */
public final class Repeats {
  private static final long MINUTE_MILLIS = 60000;

  /** Eleven days. */
  private static final int MINUTES = 1 << 14;

  /** A digest of the first sample of each minute. */
  private final int[] digests = new int[MINUTES];

  private long newestMillis;
  private long previousMinute = Long.MIN_VALUE;
  private boolean behind;
  private boolean repeating;
  private long skipped;

  /** Samples up to this time were seen by an earlier run; the least long if none were. */
  public Repeats(long seenMillis) {
    newestMillis = seenMillis;
    behind = true;
    repeating = true;
  }

  public boolean admits(Sample sample, Consumer<String> notes) {
    long minute = Math.floorDiv(sample.timeMillis(), MINUTE_MILLIS);
    boolean opensMinute = minute > previousMinute;
    previousMinute = minute;
    int slot = (int) (minute & (MINUTES - 1));
    if (sample.timeMillis() <= newestMillis) {
      // The first row of a jump back may lie anywhere in its minute.
      boolean telling = behind && opensMinute && !repeating;
      behind = true;
      repeating |= telling && digests[slot] == digest(sample);
      if (!telling || repeating) {
        skipped++;
        return false;
      }
      long seconds = (newestMillis - sample.timeMillis()) / 1000;
      notes.accept(
          "the time stepped back from "
              + Instant.ofEpochMilli(newestMillis)
              + " to about "
              + Instant.ofEpochMilli(sample.timeMillis())
              + (seconds > 3400 && seconds <= 3600 ? "; if it is local time, give --zone" : ""));
    }
    if (opensMinute) {
      digests[slot] = digest(sample);
    }
    newestMillis = sample.timeMillis();
    behind = false;
    repeating = false;
    return true;
  }

  /** The time of the last sample admitted. */
  public long newestMillis() {
    return newestMillis;
  }

  /** How many samples have been skipped. */
  public long skipped() {
    return skipped;
  }

  private static int digest(Sample sample) {
    return Objects.hash(sample.timeMillis(), sample.amplitudeDecibels(), sample.phaseDegrees());
  }
}
