package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.Fresnel;

/**
 * Many strips in passes, with the output arrays holding what passes between them. Short loops keep
 * their values in registers, where one long loop cannot.
 */
final class StripBatch {
  private StripBatch() {}

  static boolean fits(
      int count,
      int[] offsets,
      int[] widths,
      int[] rayPhases,
      int[] losses,
      int[] amplitudes,
      int[] phases,
      int[] validities) {
    return count >= 0
        && isApart(offsets, count, amplitudes, phases, validities)
        && isApart(widths, count, amplitudes, phases, validities)
        && isApart(rayPhases, count, amplitudes, phases, validities)
        && isApart(losses, count, amplitudes, phases, validities)
        && isApart(amplitudes, count, null, phases, validities)
        && isApart(phases, count, null, null, validities)
        && validities.length >= count;
  }

  /**
   * Leaves the halves of each strip's chord. An argument out of range gives a harmless wrong one.
   */
  static void chords(
      FresnelScale scale, int[] offsets, int[] widths, int count, int[] upper, int[] lower) {
    for (int i = 0; i < count; i++) {
      long doubleCentre = 2L * Math.abs(offsets[i]);
      long chord =
          Fresnel.integrals(scale.vQ31(doubleCentre + widths[i]))
              - Fresnel.integrals(scale.vQ31(doubleCentre - widths[i]));
      upper[i] = (int) (chord >> 32);
      lower[i] = (int) chord;
    }
  }

  /** Turns the chords into the real and imaginary parts of r. */
  static void ratios(int[] rayPhases, int[] losses, int count, int[] upper, int[] lower) {
    for (int i = 0; i < count; i++) {
      long ratio =
          Strip.ratio(((long) upper[i] << 32) | (lower[i] & 0xFFFFFFFFL), rayPhases[i], losses[i]);
      upper[i] = (int) (ratio >> 32);
      lower[i] = (int) ratio;
    }
  }

  /** Turns r into microdecibels and microdegrees. */
  static void polar(int count, int[] upper, int[] lower) {
    for (int i = 0; i < count; i++) {
      int real = upper[i];
      int imaginary = lower[i];
      upper[i] = Decibels.ofPowerQ60((long) real * real + (long) imaginary * imaginary);
      lower[i] = Angles.toMicrodegrees(Angles.atan2(imaginary, real));
    }
  }

  /**
   * Gives each result its code, and zeroes the refused. Masks, unlike branches, can be vectorised.
   */
  static void judge(
      Screen screen,
      int[] offsets,
      int[] widths,
      int[] losses,
      int count,
      int[] amplitudes,
      int[] phases,
      int[] validities) {
    for (int i = 0; i < count; i++) {
      int centre = Math.abs(offsets[i]);
      int inRange = (Screen.outOfRange(centre, widths[i], losses[i]) - 1) >> 31;
      validities[i] = (screen.validityAt(centre) & inRange) | (Validity.OUT_OF_RANGE & ~inRange);
    }
    int inside = screen.nearerEndMetres == 0 ? 0 : -1;
    for (int i = 0; i < count; i++) {
      int kept = inside & ((validities[i] - Validity.OUT_OF_RANGE) >> 31);
      amplitudes[i] &= kept;
      phases[i] &= kept;
      validities[i] = Perturbation.withDeepNull(validities[i], amplitudes[i]);
    }
  }

  private static boolean isApart(int[] array, int count, int[] first, int[] second, int[] third) {
    return array.length >= count && array != first && array != second && array != third;
  }
}
