package io.cornu.tables;

import io.cornu.tables.exact.Difference;
import io.cornu.tables.image.ImageDiff;
import io.cornu.tables.waveguide.GuideDiff;
import java.util.List;

/** What changed from one image to another, entry by entry and in degrees and decibels. */
public final class TableDiff {
  private final Difference diff;

  private TableDiff(Difference diff) {
    this.diff = diff;
  }

  /**
   * Compares two images. The effect is the largest difference between the core built with one and
   * with the other, over 300,000 strips and 3,000 patches from a fixed seed, among those that
   * either core calls valid.
   *
   * @throws IllegalArgumentException if an image is so wrong that the core cannot run with it
   */
  public static TableDiff between(TableImage before, TableImage after) {
    return new TableDiff(ImageDiff.between(before.bytes(), after.bytes()));
  }

  /**
   * Compares two path tables. The effect is the largest difference over flares at every 0.25 km of
   * h' and 0.01 of &beta;, and over slabs all along the path, away from nulls.
   */
  public static TableDiff between(PathImage before, PathImage after) {
    return new TableDiff(GuideDiff.between(before.kind, before.bytes, after.bytes));
  }

  /** Compares two ray tables. The effect is the largest difference over a ridge at each entry. */
  public static TableDiff between(RayImage before, RayImage after) {
    return new TableDiff(GuideDiff.between(before.kind, before.bytes, after.bytes));
  }

  /** One line for each changed entry, or for each table whose size or purpose changed. */
  public List<String> changes() {
    return List.copyOf(diff.changes);
  }

  /** The largest change of a predicted phase. */
  public double worstDegrees() {
    return diff.phase.millionths / 1e6;
  }

  /** The largest change of a predicted amplitude. */
  public double worstDecibels() {
    return diff.amplitude.millionths / 1e6;
  }

  /** The case behind {@link #worstDegrees}, as options of {@code cornu predict}; empty if none. */
  public String worstDegreesCase() {
    return diff.phase.options;
  }

  /** The case behind {@link #worstDecibels}, as options of {@code cornu predict}; empty if none. */
  public String worstDecibelsCase() {
    return diff.amplitude.options;
  }
}
