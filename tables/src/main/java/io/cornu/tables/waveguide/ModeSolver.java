package io.cornu.tables.waveguide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Finds all the modes of a guide, once each. */
public final class ModeSolver {
  /** In dB/Mm. Ranks are counted among the modes below this. */
  public static final double LISTED_ATTENUATION = 50;

  /** In dB/Mm. With a lower limit, a mode would vanish in the middle of a table. */
  static final double TABULATED_ATTENUATION = 100;

  private static final int POINTS = 40;

  /** Above 30 kHz the series has false roots, which only the true function exposes. */
  private static final double MAX_NEWTON_STEP = 1e-5;

  private ModeSolver() {}

  /** The modes that lose less than so many dB/Mm, the most grazing first. */
  public static List<Mode> modes(Guide guide, Profile profile, double maxAttenuation) {
    ModeFunction function = new ModeFunction(guide, profile);
    double lowest = lowestSine(guide, profile);
    double highest = highestSine(profile);
    ChebyshevSeries series =
        new ChebyshevSeries(sine -> function.evaluate(sine).f(), lowest, highest, POINTS);
    double k = guide.wavenumberPerKm();
    List<Mode> modes = new ArrayList<>();
    for (Complex root : series.roots()) {
      Complex groundSine = root.divide(Medium.SINE_PER_GROUND_SINE);
      double attenuation = new Mode(k, groundSine, Complex.ZERO).attenuationDecibelsPerMegametre();
      if (root.getReal() >= lowest
          && root.getReal() <= highest
          && attenuation > 0
          && attenuation < maxAttenuation) {
        ModeFunction.AtGround ground = function.evaluate(root);
        Complex slope = series.derivative(root);
        if (ground.f().divide(slope).norm() < MAX_NEWTON_STEP) {
          Complex excitation =
              groundSine
                  .pow(2.5)
                  .multiply(ground.n())
                  .divide(slope)
                  .multiplyMinusI()
                  .multiply(70 * k);
          modes.add(new Mode(k, groundSine, excitation.log()));
        }
      }
    }
    modes.sort(Comparator.comparingDouble(mode -> -mode.sine().asin().getReal()));
    return List.copyOf(modes);
  }

  /** The earth's curvature lets a higher guide carry slower modes. */
  static double highestSine(Profile profile) {
    return profile.hprimeKm() <= PathRecipe.HIGHEST_KM ? 1.005 : 1.007;
  }

  /** Steeper waves than this lose too much to matter. */
  static double lowestSine(Guide guide, Profile profile) {
    double cosine = Math.min(0.6, 20 / (guide.wavenumberPerKm() * profile.hprimeKm()));
    return Math.sqrt(1 - cosine * cosine);
  }
}
