package io.cornu.tables;

import io.cornu.tables.waveguide.TableKind;

/** One path table: what the core's {@code PathTable} loads. */
public final class PathImage extends GuideImage {
  private PathImage(byte[] bytes) {
    super(TableKind.PATH, bytes);
  }

  /**
   * The table that these bytes start with.
   *
   * @throws IllegalArgumentException if they start with none, or with one whose structure is broken
   */
  public static PathImage of(byte[] bytes) {
    return new PathImage(bytes);
  }
}
