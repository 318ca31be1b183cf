package io.cornu.tables.waveguide;

/** Wait's exponential ionosphere: its height h' and its sharpness &beta;. */
public record Profile(double hprimeKm, double betaPerKm) {
  /** Where the integration starts: a hundred times as conductive as at h'. */
  double topKm() {
    return hprimeKm + StrictMath.log(100) / betaPerKm;
  }
}
