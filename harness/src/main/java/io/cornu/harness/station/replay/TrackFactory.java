package io.cornu.harness.station.replay;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.model.prediction.Disturbances;
import io.cornu.harness.model.prediction.Guides;
import io.cornu.harness.model.prediction.Places;
import io.cornu.harness.model.prediction.RayPatches;
import io.cornu.harness.model.prediction.Routes;
import io.cornu.harness.model.prediction.TableStore;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Sunlight;
import io.cornu.tables.text.BadInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Sets up each channel, from what its log and the options say of it. */
public final class TrackFactory {
  private final Inputs options;
  private final boolean withCauses;
  private final Messages messages;
  private final TableStore tables;
  private final Map<Route, Optional<PathTable>> solved = new HashMap<>();

  /** Tries every option at once, so that a wrong one is blamed once and before any file. */
  public TrackFactory(Inputs options, boolean withCauses, Messages messages) {
    this.options = options;
    this.withCauses = withCauses;
    this.messages = messages;
    tables = new TableStore(messages);
    Guides.isChosen(options);
    tables.check(options);
    setup(360, Optional.empty(), Optional.empty(), Optional.empty());
    radiusMetres();
    Disturbances.heightMetres(options);
    options.number("along-km", 0.001, Places.MAX_KILOMETRES, 1);
    Routes.read(options, Optional.empty(), Optional.empty(), Double.NaN).ifPresent(this::causes);
  }

  /** A log without a date says nothing of the sun. */
  public TrackSettings of(Channel channel, String source, boolean dated) {
    Optional<Transmitter> logged = channel.transmitter();
    double hertz =
        channel.frequencyHertz() > 0
            ? channel.frequencyHertz()
            : logged.map(Transmitter::frequencyHertz).orElse(Double.NaN);
    Optional<Route> known = Optional.empty();
    Optional<Causes> causes = Optional.empty();
    try {
      known = Routes.read(options, logged.map(Transmitter::position), channel.position(), hertz);
      causes = known.map(this::causes);
      if (causes.isEmpty() && Routes.NAMES.stream().anyMatch(options::has)) {
        messages.note(
            source
                + ": "
                + channel.name()
                + " has no path: the path needs both ends or a length, and a frequency");
      }
    } catch (BadInputException e) {
      messages.note(source + ": no causes are given: " + e.getMessage());
    }
    Optional<Route> lit =
        known.filter(route -> dated && new Sunlight(Kernel.path(route)).at(0) != Sunlight.UNKNOWN);
    Optional<PathTable> table =
        lit.filter(route -> channel.inDecibels() && !isPaperChosen()).flatMap(this::table);
    return setup(channel.phaseAmbiguityDegrees(), lit.map(Kernel::path), table, causes);
  }

  private Causes causes(Route known) {
    var path = Kernel.path(known);
    Daylight daylight = new Daylight(Optional.of(path));
    boolean chosen = Guides.isChosen(options);
    Causes.Assumed patch =
        new Causes.Assumed(
            Places.betweenEndsMetres(options, path),
            radiusMetres(),
            Kernel.metres(Disturbances.heightMetres(options)));
    // A store belongs to one thread.
    NightDepths nights =
        new NightDepths(
            path, patch, () -> RayPatches.sevenNights(options, known, new TableStore(messages)));
    return new Causes(
        path,
        patch,
        // Where the sun is unknown, choosing the waveguide is the user's word that it is day.
        millis ->
            !isPaperChosen()
                    && (daylight.at(millis) == Sunlight.DAY
                        || (chosen && daylight.at(millis) == Sunlight.UNKNOWN))
                ? table(known)
                : Optional.empty(),
        Optional.of(nights).filter(unused -> !isPaperChosen() && !options.has("height-km")));
  }

  private Optional<PathTable> table(Route route) {
    return solved.computeIfAbsent(route, this::solve);
  }

  private Optional<PathTable> solve(Route route) {
    try {
      return Optional.of(Kernel.table(Kernel.path(route), tables.of(options, route)));
    } catch (BadInputException e) {
      messages.once("flares are sized by the paper's formula, since " + e.getMessage());
      return Optional.empty();
    }
  }

  private boolean isPaperChosen() {
    return options.has("model") && !Guides.isChosen(options);
  }

  private TrackSettings setup(
      int formatAmbiguityDegrees,
      Optional<Path> path,
      Optional<PathTable> table,
      Optional<Causes> causes) {
    double degrees = options.number("phase-ambiguity-deg", 90, 360, formatAmbiguityDegrees);
    if (degrees != 90 && degrees != 180 && degrees != 360) {
      throw new BadInputException(
          "--phase-ambiguity-deg is " + Values.brief(degrees) + ", not 90, 180 or 360");
    }
    int percent = (int) Math.round(100 * options.number("sensitivity", 0.1, 10, 1));
    return new TrackSettings(
        (int) degrees, percent, path, table, causes.filter(unused -> withCauses));
  }

  private int radiusMetres() {
    return Kernel.metres(
        options.has("radius-km")
            ? Disturbances.radiusMetres(options)
            : RayPatches.USUAL_RADIUS_METRES);
  }
}
