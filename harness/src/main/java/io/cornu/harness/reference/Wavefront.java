package io.cornu.harness.reference;

/** The rays that have crossed a round patch. */
public interface Wavefront {
  /** g e^(i phi) of the ray that passes so far from the centre. */
  Complex transmission(double fromCentreMetres);

  /** Rays beyond this are untouched. */
  double reachMetres();

  /** How far the transmission turns from rim to centre, in radians and nepers. */
  double strength();
}
