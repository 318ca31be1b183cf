package io.cornu.tables;

import io.cornu.tables.waveguide.TableKind;

/** One ray table: what the core's {@code RayTable} loads. */
public final class RayImage extends GuideImage {
  private RayImage(byte[] bytes) {
    super(TableKind.RAYS, bytes);
  }

  /**
   * The table that these bytes start with.
   *
   * @throws IllegalArgumentException if they start with none, or with one whose structure is broken
   */
  public static RayImage of(byte[] bytes) {
    return new RayImage(bytes);
  }
}
