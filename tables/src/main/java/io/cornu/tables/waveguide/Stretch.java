package io.cornu.tables.waveguide;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.RealVector;

/**
 * A part of a path over which the ground and the magnetic field stay the same.
 *
 * @param endKm from the transmitter
 */
record Stretch(double endKm, Guide guide, boolean overIce) {
  private static final double LONGEST_PART_KM = 500;
  private static final int CELLS_PER_PART = 5;

  /**
   * Cuts a path into equal parts, each with the field of its middle, and those where the ground
   * changes.
   *
   * @param given holds everywhere, but for its values that are NaN
   */
  static List<Stretch> along(Ends ends, double lengthKm, Guide given) {
    GreatCircle circle = new GreatCircle(ends);
    int parts = (int) Math.ceil(lengthKm / LONGEST_PART_KM);
    int cells = parts * CELLS_PER_PART;
    List<Stretch> stretches = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      RealVector up = circle.middle(cell / CELLS_PER_PART, parts);
      LandMask.Surface surface = GreatCircle.surface(circle.middle(cell, cells));
      boolean sea = surface == LandMask.Surface.SEA;
      Guide guide =
          given.or(
              Guide.of(
                  given.frequencyHertz(),
                  sea ? Guide.SEA_SIEMENS_PER_METRE : Guide.LAND_SIEMENS_PER_METRE,
                  sea ? Guide.SEA_PERMITTIVITY : Guide.LAND_PERMITTIVITY,
                  GeomagneticField.microteslas(up, circle.forward(up)),
                  GeomagneticField.microteslas(up, circle.left),
                  -GeomagneticField.microteslas(up, up)));
      boolean ice = surface == LandMask.Surface.ICE;
      if (cell > 0 && stretches.get(stretches.size() - 1).guide.equals(guide)) {
        ice |= stretches.remove(stretches.size() - 1).overIce;
      }
      stretches.add(new Stretch(lengthKm * (cell + 1) / cells, guide, ice));
    }
    return List.copyOf(stretches);
  }
}
