package io.cornu.harness.replay;

import io.cornu.harness.output.Values;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Validity;

/** Asks the core what could have caused the events on one path. */
public final class Causes {
  /** A measured step is noisy, so a patch need only come this near. */
  private static final int TOLERANCE_PERCENT = 10;

  private final Path path;
  private final int alongMetres;
  private final int radiusMetres;
  private final int heightMetres;
  private final Explainer explainer = new Explainer(Patch.cosine());

  public Causes(Path path, int alongMetres, int radiusMetres, int heightMetres) {
    this.path = path;
    this.alongMetres = alongMetres;
    this.radiusMetres = radiusMetres;
    this.heightMetres = heightMetres;
  }

  Report.Cause of(Event event) {
    if (event.phaseMicrodegrees() == Monitor.NO_VALUE) {
      return Report.Cause.UNKNOWN;
    }
    String height = "height " + Values.brief(heightMetres / 1e3) + " km";
    if (event.kind() == Event.SLOW) {
      int drop = HeightChange.dropMetres(path, heightMetres, event.phaseMicrodegrees());
      String assumed = "uniform over " + path.lengthMetres() / 1000 + " km, " + height;
      return drop == HeightChange.NONE
          ? new Report.Cause(null, null, null, "no drop fits: " + assumed)
          : new Report.Cause(Values.kilometres(drop), null, null, assumed);
    }
    int validity =
        explainer.explain(
            new Screen(path, alongMetres),
            radiusMetres,
            heightMetres,
            event.amplitudeMicrodecibels(),
            event.phaseMicrodegrees(),
            TOLERANCE_PERCENT);
    String assumed =
        "cosine, radius %s km, %s km along, %s, no loss%s"
            .formatted(
                Values.brief(radiusMetres / 1e3),
                alongMetres / 1000,
                height,
                validity == Validity.OK ? "" : ", " + Validity.name(validity));
    return explainer.count() == 0
        ? new Report.Cause(null, null, null, "no patch fits: " + assumed)
        : new Report.Cause(
            null,
            Values.kilometres(explainer.offsetMetres(0)),
            Values.kilometres(explainer.depthMetres(0)),
            "1 of " + explainer.count() + " that fit: " + assumed);
  }
}
