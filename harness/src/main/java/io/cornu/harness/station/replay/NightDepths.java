package io.cornu.harness.station.replay;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.prediction.LeastDepth;
import io.cornu.harness.model.scenario.SolvedPath;
import io.cornu.propagation.Path;
import io.cornu.propagation.Validity;
import io.cornu.tables.text.BadInputException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The depths behind one path's steps by night. The seven nights' tables take seconds, so they are
 * made at the first such step, and on another thread.
 */
final class NightDepths {
  /** One path at a time keeps the memory low. The thread ends when it has no work. */
  private static final Executor SOLVER =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  private final Path path;
  private final Causes.Assumed patch;
  private final Supplier<List<SolvedPath>> solver;
  private CompletableFuture<List<SolvedPath>> tables;

  NightDepths(Path path, Causes.Assumed patch, Supplier<List<SolvedPath>> solver) {
    this.path = path;
    this.patch = patch;
    this.solver = solver;
  }

  CompletableFuture<Cause> of(int echoMillionths) {
    tables = tables == null ? CompletableFuture.supplyAsync(solver, SOLVER) : tables;
    return tables
        .thenApply(
            nights ->
                cause(
                    LeastDepth.of(
                        path, nights, patch.alongMetres(), patch.radiusMetres(), echoMillionths)))
        .exceptionallyCompose(
            failure ->
                failure.getCause() instanceof BadInputException refusal
                    ? CompletableFuture.completedFuture(
                        Cause.none("no patch is given: " + refusal.getMessage()))
                    : CompletableFuture.failedFuture(failure));
  }

  private Cause cause(LeastDepth depth) {
    String model =
        "gaussian, radius %s km, %s km along, on the path, the least depth for the echo over seven nights"
            .formatted(Values.brief(patch.radiusMetres() / 1e3), patch.alongMetres() / 1000);
    if (depth.medianKm() == null) {
      return new Cause(
          null,
          null,
          model,
          "on most nights no drop of up to 8 km gives so large an echo: " + model);
    }
    String range =
        "%s to %s km"
            .formatted(
                Values.rounded(depth.minKm().doubleValue(), 1),
                depth.maxKm() == null ? "over 8" : Values.rounded(depth.maxKm().doubleValue(), 1));
    return new Cause(
        null,
        new Cause.Patch(Values.kilometres(0), depth.medianKm(), range),
        model,
        range
            + ": "
            + model
            + (depth.validity() == Validity.OK ? "" : ", " + Validity.name(depth.validity())));
  }
}
