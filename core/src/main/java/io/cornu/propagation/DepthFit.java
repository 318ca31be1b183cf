package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/**
 * For one offset, finds the depth at which a patch comes nearest to an observation. Against depth,
 * r runs along the cubic through the four values of a {@link CoarsePatchIntegral}. Ratios are Q24.
 */
final class DepthFit {
  private static final int NEWTON_STEPS = 4;

  /** Places on the cubic are Q16, with the coarse integral's depths at 0, 1, 2 and 3. */
  private static final int ONE = 1 << 16;

  /** The fit may stray this far from the band, and counts as within it for a quarter of that. */
  private static final int OVERLAP = 2 * ONE / 5;

  /** The observation's |r - 1|. */
  long observed;

  /** The last fit's depth, and whether that lies in the band. */
  int depthMetres;

  boolean inBand;

  /** Its distance from the observation; and the part of that across the cubic, with a side. */
  long residual;

  long miss;

  /** The band's first depth, and the step to each of the others. */
  int topMetres;

  int stepMetres;
  int deepestMetres;

  private long observedReal;
  private long observedImaginary;

  /** How far the coarse integral lies below the exact value, as far as that is known. */
  private long errorReal;

  private long errorImaginary;

  /** The last fit's r less the observation's. */
  private long missReal;

  private long missImaginary;

  /** The last {@link #evaluate}. */
  private long slope;

  void observe(int microdecibels, int microdegrees) {
    long gain = Decibels.gainQ30(Math.abs(microdecibels));
    long size = microdecibels > 0 ? (1L << 54) / Math.max(gain, 1) : gain >> 6;
    int angle = Angles.fromMicrodegrees(microdegrees);
    long cos = Angles.cosQ30(angle);
    long sin = Angles.sinQ30(angle);
    // The amplitude tells offset from depth, so the table's error in this length is taken out.
    size += (size * (((1L << 60) - cos * cos - sin * sin) >> 30)) >> 31;
    observedReal = ((size * cos) >> 30) - (1 << 24);
    observedImaginary = (size * sin) >> 30;
    observed = Q60.magnitude(observedReal, observedImaginary);
  }

  /** Newton's method seeks the place where the miss is square to the cubic. */
  void fit(long[] changes) {
    // A depth is at least a metre.
    long low = Math.max(-OVERLAP, (1L - topMetres) * ONE / stepMetres + 1);
    long high = Math.min(3 * ONE + OVERLAP, (long) (deepestMetres - topMetres) * ONE / stepMetres);
    long place = 3 * ONE / 2;
    for (int step = 0; ; step++) {
      missReal = evaluate(changes, 0, place) + errorReal - observedReal;
      long slopeReal = slope;
      missImaginary = evaluate(changes, 1, place) + errorImaginary - observedImaginary;
      long squared = slopeReal * slopeReal + slope * slope;
      long next = place - (missReal * slopeReal + missImaginary * slope) / ((squared >> 16) + 1);
      next = next < low ? low : next > high ? high : next;
      if (step == NEWTON_STEPS || Math.abs(next - place) < 4) {
        miss =
            (slopeReal * missImaginary - slope * missReal) / (Q60.magnitude(slopeReal, slope) + 1);
        break;
      }
      place = next;
    }
    residual = Q60.magnitude(missReal, missImaginary);
    depthMetres = topMetres + (int) ((place * stepMetres + ONE / 2) >> 16);
    inBand = place >= -OVERLAP / 4 && place <= 3 * ONE + OVERLAP / 4;
  }

  /**
   * Takes the exact r - 1 at the last fit, in Q30, so that fits near it allow for the coarse
   * integral's error.
   *
   * @return its distance from the observation
   */
  long correct(long realQ30, long imaginaryQ30) {
    long real = (realQ30 >> 6) - observedReal;
    long imaginary = (imaginaryQ30 >> 6) - observedImaginary;
    errorReal += real - missReal;
    errorImaginary += imaginary - missImaginary;
    return Q60.magnitude(real, imaginary);
  }

  void forgetError() {
    errorReal = 0;
    errorImaginary = 0;
  }

  /** The real or imaginary part of the cubic, by Newton's differences; it leaves the slope too. */
  private long evaluate(long[] changes, int part, long place) {
    long first = changes[part + 2] - changes[part];
    long second = changes[part + 4] - changes[part + 2] - first;
    long third = (changes[part + 6] - changes[part + 4] - first - 2 * second) / 6;
    long inner = (second >> 1) + (((place - 2 * ONE) * third) >> 16);
    long outer = first + (((place - ONE) * inner) >> 16);
    slope = outer + ((place * (inner + (((place - ONE) * third) >> 16))) >> 16);
    return changes[part] + ((place * outer) >> 16);
  }
}
