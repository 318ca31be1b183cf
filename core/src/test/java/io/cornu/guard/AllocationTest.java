package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Startup;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static Object kept;

  /**
   * The bytecodes are watched from a call's first run, so an allocation that happens once shows.
   */
  @Test
  void noCallAllocatesAfterStartup() throws Exception {
    CountingLoader loader =
        new CountingLoader(
            Tools.classesUnder(Tools.CORE_CLASSES),
            HotCalls.class,
            MonitorCalls.class,
            Inputs.class);
    CountingLoader.reset();
    loader.loadClass(Startup.class.getName()).getMethod("run").invoke(null);
    assertThat(CountingLoader.allocations).as("unpacking the tables").isPositive();

    SplittableRandom random = new SplittableRandom(1964);
    for (Object each : (List<?>) loader.newDriver(Supplier.class).get()) {
      Call call = (Call) each;
      for (int trial = 0; trial < Math.min(call.trials(), 60); trial++) {
        Runnable once = call.setUp().apply(Draw.any(random));
        CountingLoader.reset();
        for (int run = 0; run < call.runs(); run++) {
          once.run();
        }
        assertThat(CountingLoader.allocations).as(call.name()).isZero();
      }
    }
  }

  @Test
  void tablesAPathAndAMonitorFitTheirBudgets() throws ReflectiveOperationException {
    long tables = arraysOf("io.cornu.fixed.Tables");

    java.lang.reflect.Method image =
        Class.forName("io.cornu.fixed.TableData").getDeclaredMethod("packed");
    image.setAccessible(true);
    long packed = 40 + 2L * ((String) image.invoke(null)).length();
    long path = allocatedBy(() -> kept = Path.between(0, 0, 9000000, 0, 24000));
    long monitor = allocatedBy(() -> kept = new Monitor(90, 100));
    long screen =
        allocatedBy(() -> kept = new Screen(Path.ofLength(100000, 3000), 1))
            - allocatedBy(() -> kept = Path.ofLength(100000, 3000));
    long patch = allocatedBy(() -> kept = Patch.cosine());
    System.out.printf(
        "heap bytes: tables %d, packed image %d, path %d, screen %d, patch %d, explainer %d, monitor %d%n",
        tables,
        packed,
        path,
        screen,
        patch,
        allocatedBy(() -> kept = new Explainer(Patch.cosine())) - patch,
        monitor);
    assertThat(tables).isLessThanOrEqualTo(10000);
    assertThat(monitor).isLessThanOrEqualTo(4096);
    assertThat(tables + packed + path + monitor).isLessThanOrEqualTo(16500);
  }

  /** The first run loads classes. */
  private static long allocatedBy(Runnable maker) {
    maker.run();
    long before = THREADS.getCurrentThreadAllocatedBytes();
    maker.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  private static long arraysOf(String className) throws ReflectiveOperationException {
    long bytes = 0;
    for (java.lang.reflect.Field field : Class.forName(className).getDeclaredFields()) {
      field.setAccessible(true);
      Object value = field.get(null);
      bytes +=
          value instanceof long[] lines
              ? 16 + 8L * lines.length
              : value instanceof byte[] octets ? 16 + octets.length : 0;
    }
    return bytes;
  }
}
