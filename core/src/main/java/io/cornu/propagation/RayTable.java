package io.cornu.propagation;

import io.cornu.fixed.Crc32;

/**
 * What a Gaussian patch does to the ray through its centre, at each place along one path and each
 * whole km of depth, as {@code cornu tables rays} solved it. It is for one quiet ionosphere, by
 * night or by day, and one radius along the path. Use it through {@link Patch#fromRayTable}.
 *
 * <p>It reads the caller's bytes where they lie, so they must not change. It can then be shared.
 */
public final class RayTable {
  static final int MAX_DEPTH_KILOMETRES = 8;

  /** Entries are Q14, less the table's {@link #scaleShift}. */
  private static final int FRACTION_BITS = 14;

  /** "URAY", the second half of the mark. */
  private static final int MAGIC = 0x59415255;

  // Where each field lies, in words; docs/night.md specifies them.
  private static final int RADIUS_AT = 16;
  private static final int PLACES_AT = 17;
  private static final int RISES_AT = 18;
  private static final int DROPS_AT = 19;
  private static final int BITS_AT = 20;
  private static final int COHERENCE_AT = 21;
  private static final int CHANGES_AT = 22;

  final Path path;
  final int validity;
  final int scaleShift;

  private final byte[] bytes;
  private final int offset;
  private final int[] header = new int[CHANGES_AT];

  /**
   * Checks the table that starts at the offset.
   *
   * @throws IllegalArgumentException if it is cut short, damaged, of an unknown version, or made
   *     for another frequency, length or pair of ends than this path's
   */
  public RayTable(Path path, byte[] bytes, int offset) {

    this.bytes = bytes;
    this.offset = Ranges.require("offset", offset, 0, bytes.length);
    int available = bytes.length - offset;
    Ranges.require("the ray table's size", available, 4 * CHANGES_AT, Integer.MAX_VALUE);
    for (int i = 0; i < CHANGES_AT; i++) {
      header[i] = word(i);
    }
    if (header[0] != TableHeader.MAGIC || header[1] != MAGIC) {
      throw new IllegalArgumentException("the bytes are not a ray table");
    }
    Ranges.require("the ray table's version", header[TableHeader.VERSION_AT] & 0xFFFF, 1, 1);
    int crcAt =
        CHANGES_AT
            + Ranges.require("the ray table's places", header[PLACES_AT], 2, 2048)
                * (Ranges.require(
                        "the ray table's rises", header[RISES_AT], 0, MAX_DEPTH_KILOMETRES)
                    + Ranges.require(
                        "the ray table's drops", header[DROPS_AT], 0, MAX_DEPTH_KILOMETRES));
    Ranges.require("the ray table's size", available, 4 * crcAt + 4, Integer.MAX_VALUE);
    int crc = 0;
    for (int i = 0; i < crcAt; i++) {
      crc = Crc32.append(crc, word(i));
    }
    if (crc != word(crcAt)) {
      throw new IllegalArgumentException("the ray table is damaged");
    }
    Ranges.require("the ray table's radiusMetres", radiusMetres(), 1000, 5000000);
    scaleShift =
        FRACTION_BITS
            - Ranges.require("the ray table's fraction bits", header[BITS_AT], 10, FRACTION_BITS);
    this.path = TableHeader.path(header, path);
    validity = TableHeader.validity(header, this.path, 40000000);
  }

  /**
   * Takes the table for the path that its own header names, so that no position need be given.
   *
   * @throws IllegalArgumentException if it is cut short, damaged, or of an unknown version
   */
  public RayTable(byte[] bytes, int offset) {
    this(null, bytes, offset);
  }

  /** The path that it is for. */
  public Path path() {
    return path;
  }

  /** h' of the undisturbed ionosphere. */
  public int quietHprimeMetres() {
    return header[TableHeader.QUIET_AT];
  }

  /** The patch's radius along the path. */
  public int radiusMetres() {
    return header[RADIUS_AT];
  }

  /** The least depth that it holds: zero, or negative for a rise. */
  public int minDepthMetres() {
    return -1000 * header[RISES_AT];
  }

  /** The greatest depth that it holds. */
  public int maxDepthMetres() {
    return 1000 * header[DROPS_AT];
  }

  /** The quiet field over the sum of its modes' sizes. */
  int coherenceThousandths() {
    return header[COHERENCE_AT];
  }

  /**
   * Interpolates T - 1 along the path, for the depths from 1 km to this many; a negative count
   * takes rises. They go into Q28 pairs from index 2 on, scaled as the table is.
   */
  void interpolate(int alongMetres, int kilometres, int[] changes) {
    int depths = header[RISES_AT] + header[DROPS_AT];
    int placeQ14 =
        (int)
            Math.min(
                ((long) alongMetres << 15) / radiusMetres(), ((header[PLACES_AT] - 1) << 14) - 1);
    int shareQ14 = placeQ14 & 0x3FFF;
    int step = kilometres < 0 ? -1 : 1;
    int at = CHANGES_AT + (placeQ14 >> 14) * depths + header[RISES_AT] + (kilometres >> 31);
    for (int i = 2; i <= 2 * step * kilometres; i += 2, at += step) {
      int near = word(at);
      int far = word(at + depths);
      changes[i] = ((short) near << 14) + ((short) far - (short) near) * shareQ14;
      changes[i + 1] = ((near >> 16) << 14) + ((far >> 16) - (near >> 16)) * shareQ14;
    }
  }

  private int word(int index) {
    int at = offset + 4 * index;
    return (bytes[at] & 0xFF)
        | ((bytes[at + 1] & 0xFF) << 8)
        | ((bytes[at + 2] & 0xFF) << 16)
        | (bytes[at + 3] << 24);
  }
}
