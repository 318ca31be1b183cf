package io.cornu.harness.validation.bench;

import io.cornu.harness.model.scenario.Route;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.PathRecipe;
import io.cornu.tables.waveguide.PathSolver;
import io.cornu.tables.waveguide.Profile;
import java.util.Base64;
import java.util.Optional;
import java.util.SplittableRandom;

/** The inputs of the path table's benchmarks. */
final class GuideWorkload {
  static final int FLARES = 4096;
  static final int LENGTH_METRES = 5000000;
  static final int ALONG_METRES = 2000000;
  static final int EXTENT_METRES = 500000;
  static final int RADIUS_METRES = 150000;
  static final int QUIET_METRES = 74000;
  static final Route ROUTE = Route.ofLength(LENGTH_METRES, 24000, false);

  /** Solving takes seconds, so each benchmark's VM is handed the table in this property. */
  private static final String PROPERTY = "cornu.bench.table";

  private final SplittableRandom random = new SplittableRandom(1964);

  final int[] hprimesMetres = random.ints(FLARES, 60000, QUIET_METRES).toArray();
  final int[] betasMillionths = random.ints(FLARES, 300000, 500000).toArray();
  final int[] depthsMetres = random.ints(Workload.PATCHES, 1000, 10000).toArray();
  final int[] offsetsMetres = random.ints(Workload.PATCHES, 0, 300000).toArray();

  final SolvedPath table = new SolvedPath(Base64.getDecoder().decode(encodedTable()));

  static String vmOption() {
    return "-D" + PROPERTY + "=" + encodedTable();
  }

  private static String encodedTable() {
    if (System.getProperty(PROPERTY) == null) {
      PathRecipe sea =
          new PathRecipe(
              new Guide(24000, 4, 81, 50, 60, 45),
              new Profile(74, 0.3),
              LENGTH_METRES,
              Optional.empty(),
              false);
      System.setProperty(
          PROPERTY, Base64.getEncoder().encodeToString(new PathSolver().solve(sea, percent -> {})));
    }
    return System.getProperty(PROPERTY);
  }
}
