package io.cornu.tables.waveguide;

import org.hipparchus.complex.Complex;

/** The modes' amplitudes on their way from the transmitter, through a staircase of heights. */
final class Ray {
  private final SteppedGuide guide;
  private int level;
  private int stretch;
  private double km;
  private double[] amplitudes;

  /**
   * Follows a ray to the receiver under a Gaussian drop, which is a rise if negative. A step lies
   * wherever the drop passes 0.25, 0.75 ... km.
   */
  Ray(SteppedGuide guide, int quietLevel, double centreKm, double radiusKm, int depthKm) {
    this.guide = guide;
    level = quietLevel;
    int steps = (int) (Math.abs(depthKm) / SteppedGuide.STEP_KM);
    for (int i = 0; i < 2 * steps; i++) {
      boolean entering = i < steps;
      int number = entering ? i : 2 * steps - 1 - i;
      double halfKm = radiusKm * Math.sqrt(StrictMath.log(steps / (number + 0.5)));
      step(entering ? centreKm - halfKm : centreKm + halfKm, entering == (depthKm > 0));
    }
    advanceTo(lengthKm());
  }

  Complex field() {
    return ModeMatrix.dot(cell().out, amplitudes);
  }

  /** The field over the sum of its modes' sizes. It is small in a null. */
  double coherence() {
    double sizes = 0;
    for (int i = 0; i < amplitudes.length; i += 2) {
      sizes += WaveEquation.at(cell().out, i).norm() * WaveEquation.at(amplitudes, i).norm();
    }
    return field().norm() / sizes;
  }

  /** A step behind the transmitter only changes the guide that it sends into. */
  private void step(double atKm, boolean down) {
    if (atKm >= lengthKm()) {
      return;
    }
    if (atKm > 0) {
      advanceTo(atKm);
      amplitudes = (down ? cell().down : cell().up).apply(amplitudes);
    }
    level += down ? -1 : 1;
  }

  private void advanceTo(double toKm) {
    amplitudes = amplitudes == null ? cell().in.clone() : amplitudes;
    while (guide.stretches.get(stretch).endKm() < toKm) {
      cell().advance(amplitudes, guide.stretches.get(stretch).endKm() - km);
      amplitudes = cell().onward.apply(amplitudes);
      km = guide.stretches.get(stretch++).endKm();
    }
    cell().advance(amplitudes, toKm - km);
    km = toKm;
  }

  private double lengthKm() {
    return guide.stretches.get(guide.stretches.size() - 1).endKm();
  }

  private SteppedGuide.Cell cell() {
    return guide.cell(level, stretch);
  }
}
