package io.cornu.propagation;

import io.cornu.fixed.Angles;

/**
 * Rays from a ray table. The one that passes u radii from the centre meets the same Gaussian along
 * the path, with the depth times exp(-u^2).
 */
final class TableRays extends Rays {
  /** In a null the field is under 0.3 of the sum of its modes' sizes. */
  private static final int NULL_THOUSANDTHS = 300;

  /** Found by trial: it keeps the error of a sum over a bend under 5e-4. */
  private static final long BEND_WEIGHT = 40;

  /** Under 3 cm. */
  private static final int NEGLIGIBLE_KILOMETRES_Q20 = 32;

  private final RayTable table;

  /**
   * T - 1 here at each whole km from none, in Q28 pairs. The last pair is only ever multiplied by
   * 0.
   */
  private final int[] changes = new int[2 * (RayTable.MAX_DEPTH_KILOMETRES + 2)];

  private int depthMetres;
  private int kilometresQ20;
  private int strength;

  /** Where the changes were interpolated; negative if they have not been. */
  private int placeMetres;

  TableRays(RayTable table) {
    super(PatchShape.GAUSSIAN);
    this.table = table;
    scaleShift = table.scaleShift;
    settingBytecodes = 5000;
    rayBytecodes = 600;
    extraSearchBytecodes = 30000000;
  }

  @Override
  boolean setDepth(
      Path path, int radiusMetres, int heightMetres, int depth, int lossMicrodecibels) {
    return suits(path)
        && heightMetres == table.quietHprimeMetres()
        && lossMicrodecibels == 0
        && setDepth(depth);
  }

  @Override
  boolean setDepth(int depth) {
    depthMetres = depth;
    kilometresQ20 = (int) ((Math.abs((long) depth) << 20) / 1000);
    placeMetres = -1;
    centralMicrodegrees = 0;
    return Ranges.within(depth, table.minDepthMetres(), table.maxDepthMetres());
  }

  @Override
  boolean suits(Path path) {
    return path.isSameAs(table.path);
  }

  @Override
  int radiusAlongMetres(int radiusMetres) {
    return table.radiusMetres();
  }

  @Override
  int deepestMetres(int heightMetres) {
    return table.maxDepthMetres();
  }

  @Override
  int highestRiseMetres() {
    return -table.minDepthMetres();
  }

  /** The table bends at each whole km, and a cubic follows only what lies between two bends. */
  @Override
  int depthBands() {
    return Math.abs(depthMetres) / 1000;
  }

  @Override
  boolean moveTo(int alongMetres) {
    if (alongMetres == placeMetres) {
      return false;
    }
    placeMetres = alongMetres;
    int kilometres = (Math.abs(depthMetres) + 999) / 1000;
    table.interpolate(alongMetres, depthMetres < 0 ? -kilometres : kilometres, changes);
    // A bend against depth is a corner in the integrand, which scatters as a cosine's rim does.
    long roughnessQ28 = 0;
    for (int i = 2; i < 2 * kilometres + 2; i++) {
      int slope = changes[i] - changes[i - 2];
      long bend = i < 2 * kilometres ? (long) changes[i + 2] - changes[i] - slope : 0;
      roughnessQ28 += Math.abs(slope) + BEND_WEIGHT * (i / 2) * Math.abs(bend);
    }
    strength = (int) (roughnessQ28 >> (28 - scaleShift)) + 2;
    // Three radii out a ray meets 1.2e-4 of the depth, which seldom matters.
    long slopeQ28 = (long) Math.abs(changes[2]) + Math.abs(changes[3]);
    reach = (slopeQ28 * kilometres) >> (28 - scaleShift) < 2 ? 3 : 4;

    trace(0, 1 << 30, 0);
    int ratioReal = (int) (real >> 6) + ((1 << 24) >> scaleShift);
    int ratioImaginary = (int) (imaginary >> 6);
    centralMicrodegrees = Angles.toMicrodegrees(Angles.atan2(ratioImaginary, ratioReal));
    long sizeQ24 = Math.min(Q60.magnitude(ratioReal, ratioImaginary) << scaleShift, 1 << 24);
    boolean inNull = (sizeQ24 * table.coherenceThousandths()) >> 24 < NULL_THOUSANDTHS;
    validity = inNull && table.validity == Validity.OK ? Validity.DEEP_NULL : table.validity;
    return true;
  }

  @Override
  int strength() {
    return strength;
  }

  /** The share of the central depth that the ray meets. */
  @Override
  int factorQ30(long uQ30) {
    return shape.variableQ30(uQ30);
  }

  @Override
  void trace(long uQ30, int depthShareQ30, long vQ31) {
    int depthQ20 = (int) (((long) kilometresQ20 * depthShareQ30) >> 30);
    if (depthQ20 < NEGLIGIBLE_KILOMETRES_Q20) {
      real = 0;
      imaginary = 0;
      return;
    }
    int at = 2 * (depthQ20 >> 20);
    long shareQ20 = depthQ20 & 0xFFFFF;
    int[] changes = this.changes;
    turn(
        changes[at] + (((changes[at + 2] - changes[at]) * shareQ20) >> 20),
        changes[at + 1] + (((changes[at + 3] - changes[at + 1]) * shareQ20) >> 20),
        vQ31);
  }
}
