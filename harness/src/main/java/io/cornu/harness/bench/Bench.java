package io.cornu.harness.bench;

import com.sun.management.ThreadMXBean;
import io.cornu.tables.text.BadInputException;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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
  private static final List<Row> ROWS =
      List.of(
          new Row("fresnel", "fresnel", "fresnel", KernelBenchmarks::fresnel, Workload.SIZE),
          new Row(
              "fresnel_djutils", "fresnel", "djutils", KernelBenchmarks::fresnel, Workload.SIZE),
          new Row("strip", "strip", "strip", KernelBenchmarks::strip, Workload.SIZE),
          new Row("batch", "batch", "batch", KernelBenchmarks::batch, Workload.SIZE),
          new Row("patch", "patch", "patch", KernelBenchmarks::patch, Workload.PATCHES),
          new Row(
              "patch_offset", "patchOffset", null, KernelBenchmarks::patchOffset, Workload.SIZE),
          new Row("place", "place", "place", KernelBenchmarks::place, Workload.SIZE),
          new Row("monitor", "monitor", null, KernelBenchmarks::monitor, Workload.SIZE),
          new Row("explain", "explain", null, KernelBenchmarks::explain, Workload.PATCHES));

  private final boolean quick;
  private final boolean interpreter;
  private final Map<String, Double> measured = new HashMap<>();

  /** Median times for one call; the baseline's is NaN where there is none. */
  public record Result(double kernelNanos, double doubleNanos, double bytesPerCall) {}

  private record Row(
      String name, String kernel, String baseline, Consumer<KernelBenchmarks> work, int calls) {}

  public Bench(boolean quick, boolean interpreter) {
    this.quick = quick;
    this.interpreter = interpreter;
  }

  public static List<String> names() {
    return ROWS.stream().map(Row::name).toList();
  }

  public Result measure(String name) {
    Row row = ROWS.get(names().indexOf(name));
    return new Result(
        nanos(KernelBenchmarks.class, row.kernel),
        row.baseline == null ? Double.NaN : nanos(DoubleBenchmarks.class, row.baseline),
        bytesPerCall(row));
  }

  /** Counted on cold code, where no optimisation hides an allocation and JMH adds none. */
  private static double bytesPerCall(Row row) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    KernelBenchmarks benchmarks = new KernelBenchmarks();
    row.work.accept(benchmarks);
    long before = threads.getCurrentThreadAllocatedBytes();
    row.work.accept(benchmarks);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / row.calls;
  }

  private double nanos(Class<?> type, String method) {
    return measured.computeIfAbsent(type.getName() + "." + method, this::run);
  }

  private double run(String benchmark) {
    TimeValue iteration = TimeValue.milliseconds(quick ? 150 : 300);
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(quick ? 1 : 3)
            .warmupIterations(4)
            .warmupTime(iteration)
            .measurementIterations(5)
            .measurementTime(iteration)
            // The baseline allocates, and a growing heap would charge it for the page faults.
            .jvmArgs(
                interpreter ? "-Xint" : "-Xmixed",
                "-Xms64m",
                "-Xmx64m",
                "-Xmn8m",
                "-XX:+AlwaysPreTouch")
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
