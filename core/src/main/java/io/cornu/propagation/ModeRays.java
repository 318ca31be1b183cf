package io.cornu.propagation;

import io.cornu.fixed.Angles;

/**
 * Rays through the coupled modes of a path table. Each is costly, and they differ smoothly, so a
 * few are followed and cubics run between them. Under a cosine patch they are equally spaced in
 * asin u, against which the rim is smooth too.
 */
final class ModeRays extends Rays {
  private static final int MIN_INTERVALS = 12;
  private static final int MAX_INTERVALS = 48;

  /** Modes beat along a ray, so longer rays differ more from their neighbours. */
  private static final int METRES_PER_INTERVAL = 60000;

  private static final int ONE_Q28 = 1 << 28;

  /**
   * The Fresnel sum has room for this much of each part of g e^i&phi; - 1. Only a null gives more.
   */
  private static final int MAX_CHANGE_Q28 = 5 * ONE_Q28 / 2;

  private final CoupledRay ray;

  /** g e^i&phi; - 1 in Q28 pairs, from one ray before the centre to one beyond the rim. */
  private final int[] changes = new int[2 * (MAX_INTERVALS + 3)];

  private int radiusMetres;
  private int depthMetres;
  private int intervals;
  private int strength;

  /** Where the rays were followed; negative if they have not been. */
  private int followedMetres;

  ModeRays(PatchShape shape, PathTable table) {
    super(shape);
    ray = new CoupledRay(table);
  }

  @Override
  boolean setDepth(Path path, int radius, int heightMetres, int depth, int lossMicrodecibels) {
    PathTable table = ray.table;
    radiusMetres = radius;
    depthMetres = depth;
    intervals =
        Math.min(MIN_INTERVALS + radius * shape.reach() / METRES_PER_INTERVAL, MAX_INTERVALS);
    // Beside following the rays, tracing them is too little to charge.
    settingBytecodes = intervals * CoupledRay.bytecodes(2L * radius * shape.reach());
    extraSearchBytecodes = 200L * settingBytecodes;
    followedMetres = -1;
    centralMicrodegrees = 0;
    return table.patchValidity != Validity.OUT_OF_RANGE
        && path.lengthMetres() == table.path.lengthMetres()
        && path.frequencyMillihertz == table.path.frequencyMillihertz
        && heightMetres == table.quietHprimeMetres()
        && lossMicrodecibels == 0
        && Ranges.within(depth, 0, CoupledRay.DEEPEST_METRES);
  }

  @Override
  int deepestMetres(int heightMetres) {
    return CoupledRay.DEEPEST_METRES;
  }

  @Override
  boolean moveTo(int alongMetres) {
    if (alongMetres == followedMetres) {
      return false;
    }
    followedMetres = alongMetres;
    validity = ray.table.patchValidity;
    long angle = 0;
    long travelQ28 = 0;
    changes[2 * intervals + 2] = 0;
    changes[2 * intervals + 3] = 0;
    // From the rim inwards, so that the central ray's phase is found with its whole turns.
    for (int i = intervals - 1; i >= 0; i--) {
      follow(i);
      for (int part = 0; part < 2; part++) {
        long change = part == 0 ? ray.real - ONE_Q28 : ray.imaginary;
        int kept = (int) Math.max(Math.min(change, MAX_CHANGE_Q28), -MAX_CHANGE_Q28);
        validity = kept != change || ray.quietNull ? Validity.DEEP_NULL : validity;
        changes[2 * i + 2 + part] = kept;
        travelQ28 += Math.abs(kept - changes[2 * i + 4 + part]);
      }
      angle += Angles.atan2(changes[2 * i + 3], changes[2 * i + 2] + ONE_Q28) - (int) angle;
    }
    // The change is even about the centre, and leaves the rim as a cube.
    for (int part = 0; part < 2; part++) {
      changes[part] = changes[4 + part];
      changes[2 * intervals + 4 + part] = -changes[2 * intervals + part];
    }
    strength = (int) (travelQ28 >> 28) + 2;
    centralMicrodegrees =
        (int)
            Math.max(
                Math.min(((angle >> 8) * 360000000L) >> 24, Integer.MAX_VALUE), -Integer.MAX_VALUE);
    return true;
  }

  @Override
  int strength() {
    return strength;
  }

  @Override
  void trace(long uQ30, int chordQ30, long vQ31) {
    uQ30 = Math.abs(uQ30);
    long shareQ30 = shape.gaussian ? uQ30 / shape.reach() : Angles.atan2((int) uQ30, chordQ30);
    int positionQ16 = (int) Math.min((shareQ30 * intervals) >> 14, (intervals << 16) - 1);
    long changeReal = cubic(2 * (positionQ16 >> 16), positionQ16 & 0xFFFF);
    long changeImaginary = cubic(2 * (positionQ16 >> 16) + 1, positionQ16 & 0xFFFF);
    turn(changeReal, changeImaginary, vQ31);
  }

  private void follow(int index) {
    int angle = (int) (((long) index << 30) / intervals);
    long uQ15 = (shape.gaussian ? (long) angle * shape.reach() : Angles.sinQ30(angle)) >> 15;
    long halfMetres =
        shape.gaussian
            ? (long) radiusMetres * shape.reach()
            : (radiusMetres * Angles.cosQ30(angle)) >> 30;
    ray.cross(followedMetres, (int) halfMetres, depthMetres, shape, radiusMetres, uQ15 * uQ15);
  }

  /** Lagrange's cubic through four rays, between the middle two. */
  private long cubic(int first, int xQ16) {
    long a = changes[first];
    long b = changes[first + 2];
    long c = changes[first + 4];
    long d = changes[first + 6];
    long sixfold = (((d - a + 3 * (b - c)) * xQ16) >> 16) + 3 * (a + c) - 6 * b;
    sixfold = ((sixfold * xQ16) >> 16) + 6 * c - 2 * a - 3 * b - d;
    return b + ((sixfold * xQ16) >> 16) / 6;
  }
}
