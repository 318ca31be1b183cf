package io.cornu.tables.waveguide;

import java.util.Locale;
import java.util.Optional;

/**
 * All that a path table is made from, rounded as the table records it, so that the same table can
 * be made again.
 *
 * @param ends empty for a path known only by its length
 */
public record PathRecipe(
    Guide guide, Profile quiet, int lengthMetres, Optional<Ends> ends, boolean overIce) {
  public static final double LOWEST_KM = 56;
  public static final double HIGHEST_KM = 78;
  public static final double LOWEST_BETA_PER_KM = 0.25;
  public static final double HIGHEST_BETA_PER_KM = 0.65;
  public static final double DEEPEST_KM = 10;

  /** Throws IllegalArgumentException for values that no table can be made for. */
  public PathRecipe {
    guide = guide.rounded(false);
    quiet =
        new Profile(
            rounded("quiet h'", quiet.hprimeKm(), LOWEST_KM, HIGHEST_KM, 1e3),
            rounded("quiet beta", quiet.betaPerKm(), LOWEST_BETA_PER_KM, HIGHEST_BETA_PER_KM, 1e6));
    lengthMetres = (int) rounded("length", lengthMetres, 1e5, 3.2e7, 1);
    ends = ends.map(Ends::rounded);
  }

  double lengthKm() {
    return lengthMetres / 1e3;
  }

  @Override
  public String toString() {
    return ends.map(at -> at + ", ").orElse("")
        + String.format(
            Locale.ROOT,
            "%.0f km at %s kHz; quiet h' %s km, beta %s/km; ground %.2g S/m, permittivity %.0f%s; field %.1f uT, dip %.1f, azimuth %.1f",
            lengthKm(),
            guide.frequencyHertz() / 1e3,
            quiet.hprimeKm(),
            quiet.betaPerKm(),
            guide.groundSiemensPerMetre(),
            guide.groundPermittivity(),
            overIce ? ", over ice" : "",
            guide.fieldMicroteslas(),
            guide.dipDegrees(),
            guide.azimuthDegrees());
  }

  static double rounded(String name, double value, double min, double max, double perUnit) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          "the " + name + " is " + value + ", outside " + min + " to " + max);
    }
    return Math.round(value * perUnit) / perUnit;
  }
}
