package io.cornu.tables.waveguide;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * All that a ray table is made from, rounded as the table records it.
 *
 * @param guide for a path with ends, a value that is NaN comes from the map or the field's model
 * @param radiusMetres of the Gaussian patch, along the path
 * @param riseKm the greatest rise that the table holds
 * @param dropKm the greatest drop
 */
public record RayRecipe(
    Guide guide,
    Profile quiet,
    int lengthMetres,
    Optional<Ends> ends,
    int radiusMetres,
    int riseKm,
    int dropKm) {
  public static final double LOWEST_KM = 56;
  public static final double HIGHEST_KM = 90;
  public static final double LOWEST_BETA_PER_KM = 0.25;
  public static final double HIGHEST_BETA_PER_KM = 0.8;
  public static final int DEEPEST_KM = 8;
  static final int MAX_PLACES = 2048;

  /** Throws IllegalArgumentException for values that no table can be made for. */
  public RayRecipe {
    guide = guide.rounded(ends.isPresent());
    quiet =
        new Profile(
            PathRecipe.rounded("quiet h'", quiet.hprimeKm(), LOWEST_KM, HIGHEST_KM, 1e3),
            PathRecipe.rounded(
                "quiet beta", quiet.betaPerKm(), LOWEST_BETA_PER_KM, HIGHEST_BETA_PER_KM, 1e6));
    lengthMetres = (int) PathRecipe.rounded("length", lengthMetres, 1e5, 3.2e7, 1);
    ends = ends.map(Ends::rounded);
    radiusMetres =
        (int)
            PathRecipe.rounded(
                "radius in metres", radiusMetres, leastRadiusMetres(lengthMetres), 5e6, 1);
    riseKm = (int) PathRecipe.rounded("rise", riseKm, 0, mostRiseKm(quiet), 1);
    dropKm = (int) PathRecipe.rounded("drop", dropKm, riseKm == 0 ? 1 : 0, mostDropKm(quiet), 1);
  }

  /** A smaller patch would need too many entries. */
  public static int leastRadiusMetres(int lengthMetres) {
    return Math.max(1000, 2 * lengthMetres / (MAX_PLACES - 1) + 1);
  }

  /** Entries lie at whole km, so the last may lie a fraction beyond the range of heights. */
  public static int mostRiseKm(Profile quiet) {
    return (int) Math.min(Math.ceil(HIGHEST_KM - quiet.hprimeKm()), DEEPEST_KM);
  }

  public static int mostDropKm(Profile quiet) {
    return (int) Math.min(Math.ceil(quiet.hprimeKm() - LOWEST_KM), DEEPEST_KM);
  }

  /** They lie half a radius apart, from the transmitter to the receiver or just beyond. */
  int places() {
    return (2 * lengthMetres + radiusMetres - 1) / radiusMetres + 1;
  }

  List<Stretch> stretches() {
    return ends.map(at -> Stretch.along(at, lengthMetres / 1e3, guide))
        .orElseGet(() -> List.of(new Stretch(lengthMetres / 1e3, guide, false)));
  }

  @Override
  public String toString() {
    return ends.map(at -> at + ", ").orElse("")
        + String.format(
            Locale.ROOT,
            "%.0f km at %s kHz; quiet h' %s km, beta %s/km; radius %s km, depths %d to %d km",
            lengthMetres / 1e3,
            guide.frequencyHertz() / 1e3,
            quiet.hprimeKm(),
            quiet.betaPerKm(),
            radiusMetres / 1e3,
            -riseKm,
            dropKm);
  }
}
