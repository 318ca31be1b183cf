package io.cornu.propagation;

/**
 * A drop in height over part of a path, so wide that nothing diffracts round it. The caller owns
 * it, as working space.
 */
public final class Slab {
  private static final int MAX_EXTENT_METRES = 50000000;

  private final CoupledRay ray;

  /** For the path of this table. */
  public Slab(PathTable table) {
    ray = new CoupledRay(table);
  }

  /**
   * The slab's effect, with the phase wrapped to &plusmn;180 degrees. It takes a step for each 20
   * km of the slab that lies on the path.
   *
   * @param alongMetres from the transmitter to its middle
   * @param extentMetres along the path, 0 to 50,000 km
   * @param depthMetres 0 to 10 km
   * @return the result's {@link Validity}
   */
  public int predict(int alongMetres, int extentMetres, int depthMetres, Perturbation result) {
    PathTable table = ray.table;
    if (table.patchValidity == Validity.OUT_OF_RANGE
        || !Ranges.within(extentMetres, 0, MAX_EXTENT_METRES)
        || !Ranges.within(depthMetres, 0, CoupledRay.DEEPEST_METRES)) {
      return result.set(0, 0, Validity.OUT_OF_RANGE);
    }
    int half = extentMetres / 2;
    long room = Math.min(alongMetres, (long) table.path.lengthMetres() - alongMetres);
    if (room + half <= 0) {
      return result.set(0, 0, Validity.OUTSIDE_PATH);
    }
    ray.cross(alongMetres, half, depthMetres, null, 0, 0);
    result.setLargeRatio(
        ray.real << 2, ray.imaginary << 2, room < half ? Validity.NEAR_END : Validity.OK);
    result.qualify(ray.quietNull || ray.disturbedNull ? Validity.DEEP_NULL : Validity.OK);
    return result.qualify(table.patchValidity);
  }
}
