package io.cornu.tables.waveguide;

/** Where a path starts and ends, in degrees; north and east are positive. */
public record Ends(double txLatitude, double txLongitude, double rxLatitude, double rxLongitude) {
  /** As a table's header records them. Throws IllegalArgumentException for what is out of range. */
  Ends rounded() {
    return new Ends(
        PathRecipe.rounded("latitude", txLatitude, -90, 90, 1e6),
        PathRecipe.rounded("longitude", txLongitude, -360, 360, 1e6),
        PathRecipe.rounded("latitude", rxLatitude, -90, 90, 1e6),
        PathRecipe.rounded("longitude", rxLongitude, -360, 360, 1e6));
  }

  @Override
  public String toString() {
    return "%s,%s to %s,%s".formatted(txLatitude, txLongitude, rxLatitude, rxLongitude);
  }
}
