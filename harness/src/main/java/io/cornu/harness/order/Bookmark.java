package io.cornu.harness.order;

import io.cornu.harness.recording.Sample;
import java.util.Objects;

/**
 * Knows one row of a channel again.
 *
 * @param print a digest of its values; zero for any
 */
public record Bookmark(long millis, int print) {
  public static Bookmark of(Sample sample) {
    return new Bookmark(
        sample.timeMillis(),
        Objects.hash(sample.timeMillis(), sample.amplitudeDecibels(), sample.phaseDegrees()) | 1);
  }

  boolean marks(Sample sample) {
    return sample.timeMillis() == millis && (print == 0 || equals(of(sample)));
  }
}
