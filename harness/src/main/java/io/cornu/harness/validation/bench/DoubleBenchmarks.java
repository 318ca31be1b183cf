package io.cornu.harness.validation.bench;

import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Geometry;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.FresnelIntegrals;
import io.cornu.harness.validation.reference.Reference;
import io.cornu.propagation.Validity;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The baselines: the reference, prepared as far as the core is; the tuned strip; and djutils'
 * Fresnel integrals.
 */
@State(Scope.Thread)
public class DoubleBenchmarks {
  /** The class is package-private; a constant handle is inlined like a direct call. */
  private static final MethodHandle DJUTILS_FRESNEL = djutilsFresnel();

  private static final double DEEP_NULL_DECIBELS = 20 * Math.log10(0.05);

  private final Workload in = new Workload();
  private final double[] vs = Arrays.stream(in.vsQ31).mapToDouble(v -> v / 0x1p31).toArray();
  private final double[] offsets = Workload.scaled(in.offsetsMetres, 1);
  private final double[] halfWidths = Workload.scaled(in.widthsMetres, 0.5);
  private final double[] rayPhases = Workload.scaled(in.phasesMicrodegrees, 1e-6);
  private final double[] losses = Workload.scaled(in.lossesMicrodecibels, 1e-6);
  private final double[] latitudes = Workload.scaled(in.latitudesMicrodegrees, 1e-6);
  private final double[] longitudes = Workload.scaled(in.longitudesMicrodegrees, 1e-6);
  private final double[] amplitudes = new double[Workload.SIZE];
  private final int[] validities = new int[Workload.SIZE];
  private final double[] phases = new double[Workload.SIZE];
  private final double perSigma =
      1 / new Geometry(Workload.PAPER_ROUTE).sigmaMetres(Workload.ALONG_METRES);
  private final TunedFloatStrip floats = new TunedFloatStrip(1 / perSigma, Workload.ALONG_METRES);
  private final float[] floatOffsets = TunedTables.narrowed(offsets);
  private final float[] floatHalfWidths = TunedTables.narrowed(halfWidths);
  private final float[] floatPhases = TunedTables.narrowed(rayPhases);
  private final float[] floatLosses = TunedTables.narrowed(losses);
  private final Geometry realPath = new Geometry(Workload.REAL_ROUTE);
  private final Disturbance patch =
      new Disturbance.DepthPatch(
          Disturbance.Shape.COSINE,
          Workload.RADIUS_METRES,
          Workload.HEIGHT_METRES,
          Workload.DEPTH_METRES,
          0);

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public double fresnel() {
    double sum = 0;
    for (double v : vs) {
      Complex w = FresnelIntegrals.w(v);
      sum += w.real() + w.imaginary();
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public double djutils() throws Throwable {
    double sum = 0;
    for (double v : vs) {
      double[] integrals = (double[]) DJUTILS_FRESNEL.invokeExact(v);
      sum += integrals[0] + integrals[1];
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public double strip() {
    double sum = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      Complex r = ratio(i);
      double decibels = r.decibels();
      sum += decibels + r.degrees() + validity(i, decibels);
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public float tunedFloatStrip() {
    float sum = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      int validity =
          floats.predict(floatOffsets[i], floatHalfWidths[i], floatPhases[i], floatLosses[i]);
      sum += floats.decibels + floats.degrees + validity;
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public double batch() {
    for (int i = 0; i < Workload.SIZE; i++) {
      Complex r = ratio(i);
      amplitudes[i] = r.decibels();
      phases[i] = r.degrees();
      validities[i] = validity(i, amplitudes[i]);
    }
    return amplitudes[0] + phases[0];
  }

  @Benchmark
  @OperationsPerInvocation(Workload.PATCHES)
  public double patch() {
    double sum = 0;
    for (int i = 0; i < Workload.PATCHES; i++) {
      Complex r =
          Reference.ratio(
              new Scenario(Workload.PAPER_ROUTE, Workload.ALONG_METRES, offsets[i], patch));
      sum += r.decibels() + r.degrees();
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(Workload.SIZE)
  public double place() {
    double sum = 0;
    for (int i = 0; i < Workload.SIZE; i++) {
      Geometry.Foot foot = realPath.locate(new Position(latitudes[i], longitudes[i]));
      sum += foot.alongMetres() + foot.offsetMetres();
    }
    return sum;
  }

  private int validity(int i, double decibels) {
    return Math.abs(offsets[i]) > Workload.ALONG_METRES / 2.0
        ? Validity.WIDE_ANGLE
        : decibels < DEEP_NULL_DECIBELS ? Validity.DEEP_NULL : Validity.OK;
  }

  private Complex ratio(int i) {
    return Reference.strip(
        (offsets[i] - halfWidths[i]) * perSigma,
        (offsets[i] + halfWidths[i]) * perSigma,
        rayPhases[i],
        losses[i]);
  }

  private static MethodHandle djutilsFresnel() {
    try {
      Class<?> type = Class.forName("org.djutils.draw.curve.Fresnel");
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
          .findStatic(type, "fresnel", MethodType.methodType(double[].class, double.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("djutils has no Fresnel integrals", e);
    }
  }
}
