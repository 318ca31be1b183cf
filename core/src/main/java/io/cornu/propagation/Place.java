package io.cornu.propagation;

/** A position measured from a path. The caller owns it and {@link Path#locate} fills it. */
public final class Place {
  // Working space, so that a shared Path needs none: a unit vector at the transmitter, Q60.
  long east;
  long north;
  long up;

  private int alongMetres;
  private int offsetMetres;

  /** A place at the transmitter. */
  public Place() {}

  /** From the transmitter to the foot of the perpendicular; negative behind the transmitter. */
  public int alongMetres() {
    return alongMetres;
  }

  /** From the path, positive to the right looking towards the receiver. */
  public int offsetMetres() {
    return offsetMetres;
  }

  void set(int along, int offset) {
    alongMetres = along;
    offsetMetres = offset;
  }
}
