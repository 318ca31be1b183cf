package io.cornu.harness.validation.reference;

import java.util.stream.DoubleStream;

/** The rays that have crossed a patch. */
public interface Wavefront {
  /** g e^(i phi) of the ray that passes so far from the centre. */
  Complex transmission(double fromCentreMetres);

  /** Rays beyond this are untouched. */
  double reachMetres();

  /** How far the transmission turns from rim to centre, in radians and nepers. */
  double strength();

  /** The distances from the centre at which the transmission is not smooth, but for the rim. */
  default DoubleStream cornersMetres() {
    return DoubleStream.empty();
  }
}
