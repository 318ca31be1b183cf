package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The mean cost of usual calls of the shipped jar. Bytecodes are counted, instructions on the KVM
 * are estimated, and both are held to the manual.
 */
class KvmEstimateIT {
  private static final Path BASELINES = Path.of("../harness/src/main/java/io/cornu/harness/bench");
  private static final long BYTECODES_FOR_EACH_ROW = 20000000;

  private record Cost(long bytecodes, long instructions) {}

  private final Path jar = Tools.jar("-cldc");

  @Test
  void theManualsCountsAreTodaysAndKeepToTheirBudgets(@TempDir Path folder) throws Exception {
    Tools.compile(
        List.of(BASELINES.resolve("TunedTables.java"), BASELINES.resolve("TunedFloatStrip.java")),
        folder,
        jar);
    Map<String, byte[]> classes = Tools.classes(jar);
    classes.putAll(Tools.classesUnder(folder));
    Map<String, Cost> means = new LinkedHashMap<>();
    ((Map<?, ?>) new CountingLoader(classes, UsualCalls.class).newDriver(Supplier.class).get())
        .forEach((name, call) -> means.put((String) name, mean((String) name, (Runnable) call)));

    assertThat(means.get("a strip").bytecodes()).isLessThanOrEqualTo(800);
    assertThat(means.get("a patch").bytecodes()).isLessThanOrEqualTo(28000);
    assertThat(means.get("Monitor.sample").instructions()).isLessThanOrEqualTo(35000);
    String page = Files.readString(Path.of("../docs/performance.md"));
    means.forEach(
        (name, mean) -> {
          List<Long> stated = Tools.figures(page, name);
          assertThat(stated.get(0)).as(name).isCloseTo(mean.bytecodes(), withinPercentage(2));
          assertThat(stated.get(1)).as(name).isCloseTo(mean.instructions(), withinPercentage(2));
        });
  }

  private static Cost mean(String name, Runnable call) {
    call.run();
    CountingLoader.reset();
    int runs = 0;
    for (; CountingLoader.bytecodes < BYTECODES_FOR_EACH_ROW; runs++) {
      call.run();
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d |%n",
        name,
        CountingLoader.bytecodes / runs,
        CountingLoader.instructions / runs);
    return new Cost(CountingLoader.bytecodes / runs, CountingLoader.instructions / runs);
  }
}
