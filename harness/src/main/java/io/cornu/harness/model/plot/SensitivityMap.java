package io.cornu.harness.model.plot;

import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.PreparedDisturbance;
import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.propagation.Path;
import io.cornu.propagation.Screen;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What one disturbance would do at each place of a grid laid along a path. */
public final class SensitivityMap {
  /** The Fresnel zones that are drawn. */
  static final int ZONES = 3;

  private static final int OUTLINE_POINTS = 200;

  final Route route;
  final Path path;
  final int size;
  final double reachMetres;
  private final Geometry geometry;
  private final List<Cell> cells = new ArrayList<>();

  /** The centre of one cell, and the core's prediction for it. */
  public record Cell(int alongMetres, int offsetMetres, Prediction prediction) {}

  /** Cells run from left to right across the path, in rows from the transmitter on. */
  public SensitivityMap(Scenario scenario, Optional<Instant> time, int size, double reachMetres) {
    route = scenario.route();
    this.size = size;
    this.reachMetres = reachMetres;
    path = Kernel.path(route);
    geometry = new Geometry(route);
    PreparedDisturbance prepared = new PreparedDisturbance(path, scenario.disturbance());
    for (int i = 0; i < size; i++) {
      int along = Kernel.metres((i + 0.5) * path.lengthMetres() / size);
      for (int j = 0; j < size; j++) {
        int offset = Kernel.metres((2.0 * j + 1 - size) * reachMetres / size);
        cells.add(new Cell(along, offset, prepared.at(along, offset, time)));
      }
    }
  }

  public List<Cell> cells() {
    return cells;
  }

  public Position position(double alongMetres, double offsetMetres) {
    return geometry.positionAt(alongMetres, offsetMetres);
  }

  /** Distances along the path for drawing a zone, closest where it curves most. */
  double[] outlineAlongMetres() {
    return IntStream.rangeClosed(0, OUTLINE_POINTS)
        .mapToDouble(i -> path.lengthMetres() * (1 - Math.cos(Math.PI * i / OUTLINE_POINTS)) / 2)
        .toArray();
  }

  /** Zone n ends where the detour is n half wavelengths. Zone 0 is the path itself. */
  double zoneEdgeMetres(int zone, double alongMetres) {
    return Math.sqrt(zone) * new Screen(path, Kernel.metres(alongMetres)).zoneWidthMetres() / 2;
  }
}
