package io.cornu.tables.waveguide;

import org.hipparchus.complex.Complex;

/**
 * One way for a wave to travel along a guide.
 *
 * @param groundSine S0
 * @param logExcitation ln &Lambda;, for a vertical antenna at each end
 */
public record Mode(double wavenumberPerKm, Complex groundSine, Complex logExcitation) {
  private static final double DECIBELS_PER_NEPER = 20 / StrictMath.log(10);

  public double attenuationDecibelsPerMegametre() {
    return -1000 * DECIBELS_PER_NEPER * wavenumberPerKm * groundSine.getImaginary();
  }

  /** The phase velocity over that of light. */
  public double speed() {
    return 1 / groundSine.getReal();
  }

  public double excitationDecibels() {
    return DECIBELS_PER_NEPER * logExcitation.getReal();
  }

  /** S. */
  Complex sine() {
    return groundSine.multiply(Medium.SINE_PER_GROUND_SINE);
  }

  /** k (S0 - 1): the mode's lag and loss against a free wave. */
  Complex lagPerKm() {
    return groundSine.subtract(1).multiply(wavenumberPerKm);
  }

  /** L = ln &Lambda; - ik (S0 - 1) d. */
  Complex logField(double distanceKm) {
    return logExcitation.add(lagPerKm().multiplyMinusI().multiply(distanceKm));
  }
}
