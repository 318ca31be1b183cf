package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/**
 * Many strips in a pipeline. One strip is a long chain in which each step waits for the last, so
 * each turn of the loop takes three strips one stage further, and a processor can overlap them.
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
   * At least one strip. An argument out of range gives a harmless wrong result, which is then
   * judged.
   */
  static void predict(
      FresnelScale scale,
      int[] offsets,
      int[] widths,
      int[] rayPhases,
      int[] losses,
      int count,
      int[] amplitudes,
      int[] phases) {
    long ratio =
        Strip.ratio(chord(scale, offsets[0], widths[0]), Strip.ray(rayPhases[0], losses[0]));
    if (count > 1) {
      long chord = chord(scale, offsets[1], widths[1]);
      for (int i = 2; i < count; i++) {
        long nextChord = chord(scale, offsets[i], widths[i]);
        long nextRatio = Strip.ratio(chord, Strip.ray(rayPhases[i - 1], losses[i - 1]));
        store(ratio, i - 2, amplitudes, phases);
        chord = nextChord;
        ratio = nextRatio;
      }
      store(ratio, count - 2, amplitudes, phases);
      ratio = Strip.ratio(chord, Strip.ray(rayPhases[count - 1], losses[count - 1]));
    }
    store(ratio, count - 1, amplitudes, phases);
  }

  /**
   * Gives each result its code, and zeroes the refused. Masks, unlike branches, can be vectorised.
   */
  static void judge(
      int placeValidity,
      int wideAngleMetres,
      int[] offsets,
      int[] widths,
      int[] losses,
      int count,
      int[] amplitudes,
      int[] phases,
      int[] validities) {
    for (int i = 0; i < count; i++) {
      int centre = Math.abs(offsets[i]);
      int inRange = ((((centre | widths[i]) >>> Strip.OFFSET_BITS) - 1) & ~losses[i]) >> 31;
      int validity = placeValidity | (Validity.WIDE_ANGLE & ((wideAngleMetres - centre) >> 31));
      validities[i] = (validity & inRange) | (Validity.OUT_OF_RANGE & ~inRange);
    }
    int inside = placeValidity == Validity.OUTSIDE_PATH ? 0 : -1;
    for (int i = 0; i < count; i++) {
      int kept = inside & ((validities[i] - Validity.OUT_OF_RANGE) >> 31);
      amplitudes[i] &= kept;
      phases[i] &= kept;
      // Both differences are negative only for a deep null with the code OK.
      int deep = (amplitudes[i] - Perturbation.DEEP_NULL_MICRODECIBELS) & (validities[i] - 1);
      validities[i] |= Validity.DEEP_NULL & (deep >> 31);
    }
  }

  private static long chord(FresnelScale scale, int offsetMetres, int widthMetres) {
    return scale.chord(2 * Math.abs(offsetMetres), widthMetres);
  }

  private static void store(long ratio, int index, int[] amplitudes, int[] phases) {
    long real = Ratio.real(ratio);
    long imaginary = Ratio.imaginary(ratio);
    phases[index] = Angles.toMicrodegrees(Angles.atan2((int) imaginary, (int) real));
    amplitudes[index] = Decibels.ofPowerQ60(real * real + imaginary * imaginary);
  }

  private static boolean isApart(int[] array, int count, int[] first, int[] second, int[] third) {
    return array.length >= count && array != first && array != second && array != third;
  }
}
