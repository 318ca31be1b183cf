package io.cornu.harness.model.prediction;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The least drop at which a patch on the path gives an echo, over several nights. A depth is null
 * where it lies beyond the tables.
 *
 * @param nights on how many of them some drop gives the echo
 */
public record LeastDepth(
    BigDecimal medianKm, BigDecimal minKm, BigDecimal maxKm, int nights, int validity) {
  /** It sorts after every depth. */
  private static final int BEYOND = Integer.MAX_VALUE;

  public static LeastDepth of(
      Path path,
      List<SolvedPath> tables,
      int alongMetres,
      double acrossMetres,
      int echoMillionths) {
    Screen screen = new Screen(path, alongMetres);
    int across = Kernel.acrossMetres(acrossMetres);
    int[] metres = new int[tables.size()];
    int[] validities = new int[tables.size()];
    for (int i = 0; i < metres.length; i++) {
      Patch patch = Patch.fromRayTable(Kernel.rayTable(path, tables.get(i)));
      int depth = patch.leastDepthMetres(screen, across, echoMillionths);
      metres[i] = depth == Patch.NO_DEPTH ? BEYOND : depth;
      patch.setDepth(Math.max(depth, 0), across);
      validities[i] = screen.predictPatch(patch, 0, new Perturbation());
    }
    Arrays.sort(metres);
    Arrays.sort(validities);
    return new LeastDepth(
        kilometres(metres[metres.length / 2]),
        kilometres(metres[0]),
        kilometres(metres[metres.length - 1]),
        (int) Arrays.stream(metres).filter(depth -> depth != BEYOND).count(),
        validities[metres.length / 2]);
  }

  private static BigDecimal kilometres(int metres) {
    return metres == BEYOND ? null : Values.kilometres(metres);
  }
}
