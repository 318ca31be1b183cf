package io.cornu.harness.validation.bench;

import io.cornu.fixed.Fresnel;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.Screen;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The core's side of each benchmark. Each method returns a sum of every result, so none is dropped.
 */
@State(Scope.Thread)
public class KernelBenchmarks {
  private final Workload in = new Workload();
  private final Path path = Kernel.path(Workload.PAPER_ROUTE);
  private final Path realPath = Kernel.path(Workload.REAL_ROUTE);
  private final Screen screen = new Screen(path, Workload.ALONG_METRES);
  private final Patch patch = Patch.cosine();
  private final Patch unchangedPatch = Patch.cosine();
  private final Perturbation result = new Perturbation();
  private final Place place = new Place();
  private final Monitor monitor = new Monitor(90, 100);
  private final Event event = new Event();
  private final Explainer explainer = new Explainer(Patch.cosine());
  private final int[] amplitudes = new int[Workload.SIZE];
  private final int[] phases = new int[Workload.SIZE];
  private final int[] validities = new int[Workload.SIZE];

  private long timeMillis;

  public KernelBenchmarks() {
    unchangedPatch.setDepth(
        path, Workload.RADIUS_METRES, Workload.HEIGHT_METRES, Workload.DEPTH_METRES, 0);
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public long fresnel() {
    long sum = 0;
    for (long v : in.vsQ31) {
      long pair = Fresnel.integrals(v);
      sum += (long) Fresnel.cosineQ30(pair) + Fresnel.sineQ30(pair);
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public long strip() {
    long sum = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      screen.predictStrip(
          in.offsetsMetres[i],
          in.widthsMetres[i],
          in.phasesMicrodegrees[i],
          in.lossesMicrodecibels[i],
          result);
      sum += resultSum();
    }
    return sum;
  }

  /** As in a map or a search, where only the strip's place and width change. */
  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public long sameRay() {
    long sum = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      screen.predictStrip(
          in.offsetsMetres[i],
          in.widthsMetres[i],
          in.phasesMicrodegrees[0],
          in.lossesMicrodecibels[0],
          result);
      sum += resultSum();
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public long batch() {
    return screen.predictStrips(
        in.offsetsMetres,
        in.widthsMetres,
        in.phasesMicrodegrees,
        in.lossesMicrodecibels,
        Workload.SIZE,
        amplitudes,
        phases,
        validities);
  }

  /** From nothing but the path: the screen and the patch are prepared every time. */
  @Benchmark
  @OperationsPerInvocation(Workload.PATCHES)
  public long patch() {
    long sum = 0;
    for (int i = 0; i < Workload.PATCHES; i++) {
      screen.moveTo(Workload.ALONG_METRES);
      patch.setDepth(
          path, Workload.RADIUS_METRES, Workload.HEIGHT_METRES, Workload.DEPTH_METRES, 0);
      screen.predictPatch(patch, in.offsetsMetres[i], result);
      sum += resultSum();
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.OFFSETS)
  public long patchOffset() {
    long sum = 0;
    for (int i = 0; i < Workload.OFFSETS; i++) {
      screen.predictPatch(unchangedPatch, in.offsetsMetres[i], result);
      sum += resultSum();
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public long place() {
    long sum = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      realPath.locate(in.latitudesMicrodegrees[i], in.longitudesMicrodegrees[i], place);
      sum += (long) place.alongMetres() + place.offsetMetres();
    }
    return sum;
  }

  /** A simulated signal at 1 Hz, with its steps, flares and outages, played again and again. */
  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public long monitor() {
    long sum = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      timeMillis += 1000;
      monitor.sample(timeMillis, in.signalMicrodecibels[i], in.signalMicrodegrees[i]);
      while (monitor.poll(event)) {
        sum += event.kind();
      }
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.PATCHES)
  public long explain() {
    long sum = 0;
    for (int i = 0; i < Workload.PATCHES; i++) {
      explainer.explain(
          screen,
          150000,
          Workload.HEIGHT_METRES,
          in.offsetsMetres[i] / 10,
          in.phasesMicrodegrees[i] / 200,
          2);
      sum += explainer.count();
    }
    return sum;
  }

  private long resultSum() {
    return (long) result.amplitudeMicrodecibels() + result.phaseMicrodegrees() + result.validity();
  }
}
