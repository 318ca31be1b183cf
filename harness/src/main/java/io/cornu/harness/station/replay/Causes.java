package io.cornu.harness.station.replay;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.prediction.Explanation;
import io.cornu.harness.model.prediction.PredictionRow;
import io.cornu.harness.model.prediction.SunTime;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Validity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;

/** Asks the core what could have caused the events on one path. */
public final class Causes {
  /** A measured step is noisy, so a patch need only come this near. */
  private static final int TOLERANCE_PERCENT = 10;

  private static final List<Integer> OTHER_RADII_KILOMETRES = List.of(300, 75, 600);

  private final Path path;
  private final Assumed patch;
  private final LongFunction<Optional<PathTable>> tableAt;
  private final Optional<NightDepths> nights;
  private final Explainer explainer = new Explainer(Patch.cosine());

  /** What one path cannot measure of a patch. */
  public record Assumed(int alongMetres, int radiusMetres, int heightMetres) {}

  /** The function gives the path's table at the times when it holds. */
  Causes(
      Path path,
      Assumed patch,
      LongFunction<Optional<PathTable>> tableAt,
      Optional<NightDepths> nights) {
    this.nights = nights;
    this.path = path;
    this.patch = patch;
    this.tableAt = tableAt;
  }

  /** It is complete at once, unless a night's tables are still being made. */
  CompletableFuture<Cause> of(Event event, boolean inDecibels) {
    boolean byNight =
        event.kind() == Event.FAST
            && inDecibels
            && event.echoMillionths() != Monitor.NO_VALUE
            && SunTime.isDark(path, event.startMillis());
    return nights
        .filter(unused -> byNight)
        .map(depths -> depths.of(event.echoMillionths()))
        .orElseGet(() -> CompletableFuture.completedFuture(byDay(event, inDecibels)));
  }

  private Cause byDay(Event event, boolean inDecibels) {
    boolean hasPhase = event.phaseMicrodegrees() != Monitor.NO_VALUE;
    if (event.kind() == Event.SLOW && (hasPhase || inDecibels)) {
      Optional<PathTable> table = tableAt.apply(event.peakMillis());
      if (table.isPresent()) {
        return flare(
            table.get(),
            inDecibels ? event.amplitudeMicrodecibels() : FlareFit.NO_VALUE,
            event.phaseMicrodegrees());
      }
    }
    if (event.kind() == Event.FAST) {
      return hasPhase ? patch(event) : Cause.none("no patch fits: one needs a phase as well");
    }
    return hasPhase ? drop(event) : Cause.UNKNOWN;
  }

  /** The amplitude follows the model less well, so it is left out where the two do not agree. */
  private static Cause flare(PathTable table, int microdecibels, int microdegrees) {
    FlareFit fit = new FlareFit(table);
    int validity = fit.fit(microdecibels, microdegrees);
    boolean byBoth = microdecibels != FlareFit.NO_VALUE && microdegrees != FlareFit.NO_VALUE;
    if (validity == Validity.OUT_OF_RANGE && byBoth) {
      return flare(table, FlareFit.NO_VALUE, microdegrees);
    }
    String model =
        "waveguide, quiet h' %s km and beta %s/km"
            .formatted(
                Values.brief(table.quietHprimeMetres() / 1e3),
                Values.brief(table.quietBetaMillionths() / 1e6));
    String assumed =
        byBoth
            ? model
            : model
                + ", from the "
                + (microdegrees == FlareFit.NO_VALUE ? "amplitude" : "phase")
                + " alone";
    if (validity == Validity.OUT_OF_RANGE) {
      return new Cause(null, null, model, "no flare fits: " + assumed);
    }
    String range =
        fit.isAmbiguous()
            ? String.format(
                Locale.ROOT,
                ", ambiguous: h' %.1f to %.1f km",
                fit.lowestHprimeMetres() / 1e3,
                fit.highestHprimeMetres() / 1e3)
            : "";
    Cause.Drop drop =
        new Cause.Drop(
            Values.kilometres(table.quietHprimeMetres() - fit.hprimeMetres()),
            Values.kilometres(fit.hprimeMetres()),
            Explanation.beta(fit.betaMillionths()),
            fit.isAmbiguous());
    return new Cause(drop, null, model, assumed + range + marked(validity));
  }

  private Cause drop(Event event) {
    int drop = HeightChange.dropMetres(path, patch.heightMetres, event.phaseMicrodegrees());
    String assumed = "uniform over " + path.lengthMetres() / 1000 + " km, " + byFormula();
    return drop == HeightChange.NONE
        ? new Cause(null, null, assumed, "no drop fits: " + assumed)
        : new Cause(
            new Cause.Drop(Values.kilometres(drop), null, null, false), null, assumed, assumed);
  }

  private Cause patch(Event event) {
    int validity = explain(event, patch.radiusMetres);
    String assumed =
        "cosine, radius %s km, %s km along, no loss, %s%s"
            .formatted(
                Values.brief(patch.radiusMetres / 1e3),
                patch.alongMetres / 1000,
                byFormula(),
                marked(validity));
    if (explainer.count() == 0) {
      String why =
          explainer.isComplete()
              ? "no patch fits: " + assumed + "; " + whyNone(event)
              : "no patch found before the search met its limit: " + assumed;
      return new Cause(null, null, assumed, why);
    }
    String rank =
        isAtLimit()
            ? "at the limit of the search, so the true patch may lie beyond"
            : "1 of "
                + (explainer.isComplete() ? "" : "at least ")
                + explainer.count()
                + " that fit";
    Cause.Patch found =
        new Cause.Patch(
            Values.kilometres(explainer.offsetMetres(0)),
            Values.kilometres(explainer.depthMetres(0)),
            null);
    return new Cause(null, found, assumed, rank + ": " + assumed);
  }

  private boolean isAtLimit() {
    int nearerEndMetres = Math.min(patch.alongMetres, path.lengthMetres() - patch.alongMetres);
    return Explanation.isAtLimit(
        explainer, 0, Explanation.deepestMetres(patch.heightMetres), nearerEndMetres);
  }

  private int explain(Event event, int radiusMetres) {
    return explainer.explain(
        new Screen(path, patch.alongMetres),
        radiusMetres,
        patch.heightMetres,
        event.amplitudeMicrodecibels(),
        event.phaseMicrodegrees(),
        TOLERANCE_PERCENT);
  }

  private String whyNone(Event event) {
    for (int radiusKilometres : OTHER_RADII_KILOMETRES) {
      explain(event, 1000 * radiusKilometres);
      if (explainer.count() > 0) {
        return "one of radius " + radiusKilometres + " km would";
      }
    }
    return "nor does a radius of 75 to 600 km give an echo of this size and angle, so it needs absorption, several modes or another place on the path";
  }

  private String byFormula() {
    return "height "
        + Values.brief(patch.heightMetres / 1e3)
        + " km, order of magnitude ("
        + PredictionRow.FORMULA_CAVEAT
        + ")";
  }

  private static String marked(int validity) {
    return validity == Validity.OK ? "" : ", " + Validity.name(validity);
  }
}
