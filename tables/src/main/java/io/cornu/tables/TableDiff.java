package io.cornu.tables;

import io.cornu.tables.image.ImageDiff;
import java.util.List;

/** What changed from one image to another, entry by entry and in degrees and decibels. */
public final class TableDiff {
  private final ImageDiff diff;

  private TableDiff(ImageDiff diff) {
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

  /** One line for each changed entry, or for each table whose size changed. */
  public List<String> changes() {
    return diff.changes();
  }

  /** The largest change of a predicted phase. */
  public double worstDegrees() {
    return diff.worstDegrees();
  }

  /** The largest change of a predicted amplitude. */
  public double worstDecibels() {
    return diff.worstDecibels();
  }

  /** The case behind {@link #worstDegrees}, as options of {@code cornu predict}; empty if none. */
  public String worstDegreesCase() {
    return diff.worstDegreesCase();
  }

  /** The case behind {@link #worstDecibels}, as options of {@code cornu predict}; empty if none. */
  public String worstDecibelsCase() {
    return diff.worstDecibelsCase();
  }
}
