package io.cornu.tables.waveguide;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Makes ray tables. It keeps the last path's guides, which serve again for another radius, another
 * depth or a nearby quiet height. It belongs to one thread at a time.
 */
public final class RaySolver {
  private static final int LEVELS_PER_KM = (int) (1 / SteppedGuide.STEP_KM);

  private SteppedGuide guide;

  /**
   * The table's bytes.
   *
   * @param progress is told the percentage done
   * @throws IllegalArgumentException if the guide carries no signal
   */
  public byte[] solve(RayRecipe recipe, IntConsumer progress) {
    List<Stretch> stretches = recipe.stretches();
    if (!isReusable(stretches, recipe)) {
      guide = new SteppedGuide(stretches, recipe.quiet());
    }
    int quiet = (int) guide.level(recipe.quiet().hprimeKm());
    int lowest = quiet - LEVELS_PER_KM * recipe.dropKm();
    int highest = quiet + LEVELS_PER_KM * recipe.riseKm();
    int missing = guide.missing(lowest, highest);
    AtomicInteger done = new AtomicInteger();
    guide.extend(lowest, highest, () -> progress.accept(100 * done.incrementAndGet() / missing));

    double radiusKm = recipe.radiusMetres() / 1e3;
    Ray undisturbed = new Ray(guide, quiet, 0, radiusKm, 0);
    Complex field = undisturbed.field();
    if (!(field.norm() > Double.MIN_NORMAL)) {
      throw new IllegalArgumentException("the guide carries no signal so far at this frequency");
    }
    List<Complex> changes =
        IntStream.range(0, recipe.places())
            .parallel()
            .boxed()
            .flatMap(
                place ->
                    IntStream.rangeClosed(-recipe.riseKm(), recipe.dropKm())
                        .filter(depthKm -> depthKm != 0)
                        .mapToObj(
                            depthKm ->
                                new Ray(guide, quiet, place * radiusKm / 2, radiusKm, depthKm)))
            .map(ray -> ray.field().divide(field).subtract(1))
            .toList();
    return RayLayout.assemble(
        recipe, stretches.stream().anyMatch(Stretch::overIce), undisturbed.coherence(), changes);
  }

  /** The heights must fall on its levels, and near enough that few are solved in between. */
  private boolean isReusable(List<Stretch> stretches, RayRecipe recipe) {
    if (guide == null
        || !guide.stretches.equals(stretches)
        || guide.base.betaPerKm() != recipe.quiet().betaPerKm()) {
      return false;
    }
    double level = guide.level(recipe.quiet().hprimeKm());
    return level == Math.rint(level) && Math.abs(level) <= LEVELS_PER_KM * RayRecipe.DEEPEST_KM;
  }
}
