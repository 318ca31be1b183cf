package io.cornu.harness.validation.bench;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.GuideReference;
import io.cornu.harness.validation.reference.Reference;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Slab;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A path table's calls, each in the core and then in the reference. */
@State(Scope.Thread)
public class GuideBenchmarks {
  static final int COSTLY_CALLS = 2;

  private final GuideWorkload in = new GuideWorkload();
  private final Path path = Kernel.path(GuideWorkload.ROUTE);
  private final PathTable table = Kernel.table(path, in.table);
  private final Screen screen = new Screen(path, GuideWorkload.ALONG_METRES);
  private final Slab slab = new Slab(table);
  private final Patch patch = Patch.cosine(table);
  private final FlareFit fit = new FlareFit(table);
  private final Perturbation result = new Perturbation();
  private final GuideReference reference = new GuideReference(in.table);

  @Benchmark
  @OperationsPerInvocation(GuideWorkload.FLARES)
  public long flare() {
    long sum = 0;
    for (int i = 0; i < GuideWorkload.FLARES; i++) {
      table.predictFlare(in.hprimesMetres[i], in.betasMillionths[i], result);
      sum += resultSum();
    }
    return sum;
  }

  /** Without the whole turns, which the reference finds by brute force. */
  @Benchmark
  @OperationsPerInvocation(GuideWorkload.FLARES)
  public double flareInDoubles() {
    double sum = 0;
    for (int i = 0; i < GuideWorkload.FLARES; i++) {
      sum += sumOf(reference.flare(in.hprimesMetres[i] / 1e3, in.betasMillionths[i] / 1e6));
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.PATCHES)
  public long slab() {
    long sum = 0;
    for (int depth : in.depthsMetres) {
      slab.predict(GuideWorkload.ALONG_METRES, GuideWorkload.EXTENT_METRES, depth, result);
      sum += resultSum();
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.PATCHES)
  public double slabInDoubles() {
    double sum = 0;
    for (int depth : in.depthsMetres) {
      sum +=
          sumOf(
              reference.ray(
                  GuideWorkload.ALONG_METRES / 1e3,
                  GuideWorkload.EXTENT_METRES / 2e3,
                  x -> depth / 1e3));
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(COSTLY_CALLS)
  public long patch() {
    long sum = 0;
    for (int i = 0; i < COSTLY_CALLS; i++) {
      patch.setDepth(
          path, GuideWorkload.RADIUS_METRES, GuideWorkload.QUIET_METRES, in.depthsMetres[i], 0);
      screen.predictPatch(patch, in.offsetsMetres[i], result);
      sum += resultSum();
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(COSTLY_CALLS)
  public double patchInDoubles() {
    double sum = 0;
    for (int i = 0; i < COSTLY_CALLS; i++) {
      Disturbance drop =
          new Disturbance.GuidedPatch(
              in.table, Disturbance.Shape.COSINE, GuideWorkload.RADIUS_METRES, in.depthsMetres[i]);
      sum +=
          sumOf(
              Reference.ratio(
                  new Scenario(
                      GuideWorkload.ROUTE, GuideWorkload.ALONG_METRES, in.offsetsMetres[i], drop)));
    }
    return sum;
  }

  /** The reference scans a whole grid, which is no baseline for a search. */
  @Benchmark
  @OperationsPerInvocation(COSTLY_CALLS)
  public long fit() {
    long sum = 0;
    for (int i = 0; i < COSTLY_CALLS; i++) {
      table.predictFlare(in.hprimesMetres[i], in.betasMillionths[i], result);
      fit.fit(result.amplitudeMicrodecibels(), result.phaseMicrodegrees());
      sum += fit.hprimeMetres();
    }
    return sum;
  }

  private long resultSum() {
    return (long) result.amplitudeMicrodecibels() + result.phaseMicrodegrees() + result.validity();
  }

  private static double sumOf(Complex ratio) {
    return ratio.decibels() + ratio.degrees();
  }
}
