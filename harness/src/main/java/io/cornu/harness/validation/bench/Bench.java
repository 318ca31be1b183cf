package io.cornu.harness.validation.bench;

import com.sun.management.ThreadMXBean;
import io.cornu.tables.text.BadInputException;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each benchmark in a VM of its own, and pairs the core's with its baseline. */
public final class Bench {
  private static final List<Row<?>> ROWS =
      List.of(
          row("fresnel", "fresnel", "fresnel", KernelBenchmarks::fresnel, Workload.SIZE),
          row("fresnel_djutils", "fresnel", "djutils", KernelBenchmarks::fresnel, Workload.SIZE),
          row("strip", "strip", "strip", KernelBenchmarks::strip, Workload.SIZE),
          row(
              "strip_tuned_float",
              "strip",
              "tunedFloatStrip",
              KernelBenchmarks::strip,
              Workload.SIZE),
          row("strip_same_ray", "sameRay", null, KernelBenchmarks::sameRay, Workload.SIZE),
          row("batch", "batch", "batch", KernelBenchmarks::batch, Workload.SIZE),
          row("patch", "patch", "patch", KernelBenchmarks::patch, Workload.PATCHES),
          row("patch_offset", "patchOffset", null, KernelBenchmarks::patchOffset, Workload.OFFSETS),
          row("place", "place", "place", KernelBenchmarks::place, Workload.SIZE),
          row("monitor", "monitor", null, KernelBenchmarks::monitor, Workload.SIZE),
          row("explain", "explain", null, KernelBenchmarks::explain, Workload.PATCHES),
          guided("flare", "flare", "flareInDoubles", GuideBenchmarks::flare, GuideWorkload.FLARES),
          guided("slab", "slab", "slabInDoubles", GuideBenchmarks::slab, Workload.PATCHES),
          guided(
              "table_patch",
              "patch",
              "patchInDoubles",
              GuideBenchmarks::patch,
              GuideBenchmarks.COSTLY_CALLS),
          guided("flare_fit", "fit", null, GuideBenchmarks::fit, GuideBenchmarks.COSTLY_CALLS));

  private final boolean quick;
  private final boolean interpreter;
  private final Map<String, Double> measured = new HashMap<>();

  /** Median times for one call; the baseline's is NaN where there is none. */
  public record Result(double kernelNanos, double doubleNanos, double bytesPerCall) {}

  /** The core's side and the baseline, as JMH names them, and the same work without JMH. */
  private record Row<T>(
      String name,
      String kernel,
      String baseline,
      Supplier<T> setUp,
      Consumer<T> work,
      int calls) {}

  public Bench(boolean quick, boolean interpreter) {
    this.quick = quick;
    this.interpreter = interpreter;
  }

  public static List<String> names() {
    return ROWS.stream().map(Row::name).toList();
  }

  public Result measure(String name) {
    Row<?> row = ROWS.get(names().indexOf(name));
    return new Result(
        nanos(row.kernel),
        row.baseline == null ? Double.NaN : nanos(row.baseline),
        bytesPerCall(row));
  }

  private static Row<KernelBenchmarks> row(
      String name, String kernel, String baseline, Consumer<KernelBenchmarks> work, int calls) {
    return new Row<>(
        name,
        method(KernelBenchmarks.class, kernel),
        method(DoubleBenchmarks.class, baseline),
        KernelBenchmarks::new,
        work,
        calls);
  }

  private static Row<GuideBenchmarks> guided(
      String name, String kernel, String baseline, Consumer<GuideBenchmarks> work, int calls) {
    return new Row<>(
        name,
        method(GuideBenchmarks.class, kernel),
        method(GuideBenchmarks.class, baseline),
        GuideBenchmarks::new,
        work,
        calls);
  }

  private static String method(Class<?> type, String name) {
    return name == null ? null : type.getName() + "." + name;
  }

  /** Counted on cold code, where no optimisation hides an allocation and JMH adds none. */
  private static <T> double bytesPerCall(Row<T> row) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    T benchmarks = row.setUp.get();
    row.work.accept(benchmarks);
    long before = threads.getCurrentThreadAllocatedBytes();
    row.work.accept(benchmarks);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / row.calls;
  }

  private double nanos(String benchmark) {
    return measured.computeIfAbsent(benchmark, this::run);
  }

  private double run(String benchmark) {
    TimeValue iteration = TimeValue.milliseconds(quick ? 100 : 300);
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(quick ? 1 : 3)
            .warmupIterations(4)
            .warmupTime(iteration)
            .measurementIterations(quick ? 3 : 5)
            .measurementTime(iteration)
            // The baseline allocates, and a growing heap would charge it for the page faults.
            .jvmArgs(
                interpreter ? "-Xint" : "-Xmixed",
                "-Xms64m",
                "-Xmx64m",
                "-Xmn8m",
                "-XX:+AlwaysPreTouch")
            .jvmArgsAppend(
                benchmark.startsWith(GuideBenchmarks.class.getName())
                    ? new String[] {GuideWorkload.vmOption()}
                    : new String[0])
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
    } catch (RunnerException e) {
      throw new BadInputException(
          "the benchmark " + benchmark + " could not run: " + e.getMessage());
    }
  }
}
