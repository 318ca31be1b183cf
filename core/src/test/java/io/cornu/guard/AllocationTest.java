package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Screen;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static Object kept;

  @Test
  void escapeAnalysisIsOffAndTheCounterSeesOneObject() {
    assertThat(
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("DoEscapeAnalysis")
                .getValue())
        .isEqualTo("false");
    assertThat(allocatedBy(() -> kept = new Object(), 1)).isPositive();
  }

  @Test
  void noCallAllocatesAfterSetUp() {
    SplittableRandom random = new SplittableRandom(1964);
    for (Call call : new HotCalls().get()) {
      for (int trial = 0; trial < Math.min(call.trials(), 60); trial++) {
        Runnable once = call.setUp().apply(Draw.any(random));
        assertThat(allocatedBy(once, call.runs())).as(call.name()).isZero();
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
    long path = allocatedBy(() -> kept = Path.between(0, 0, 9000000, 0, 24000), 1);
    long monitor = allocatedBy(() -> kept = new Monitor(90, 100), 1);
    long screen =
        allocatedBy(() -> kept = new Screen(Path.ofLength(100000, 3000), 1), 1)
            - allocatedBy(() -> kept = Path.ofLength(100000, 3000), 1);
    long patch = allocatedBy(() -> kept = Patch.cosine(), 1);
    System.out.printf(
        "heap bytes: tables %d, packed image %d, path %d, screen %d, patch %d, explainer %d, monitor %d%n",
        tables,
        packed,
        path,
        screen,
        patch,
        allocatedBy(() -> kept = new Explainer(Patch.cosine()), 1) - patch,
        monitor);
    assertThat(tables).isLessThanOrEqualTo(10000);
    assertThat(monitor).isLessThanOrEqualTo(2048);
    assertThat(tables + packed + path + monitor).isLessThanOrEqualTo(16000);
  }

  /**
   * The first run loads classes, and a later one may see the JIT's own bookkeeping: the least
   * counts.
   */
  private static long allocatedBy(Runnable call, int runs) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < runs; i++) {
        call.run();
      }
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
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
