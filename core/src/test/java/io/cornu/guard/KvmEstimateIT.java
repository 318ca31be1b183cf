package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;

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
 * are estimated, and neither may pass the manual's figure.
 */
class KvmEstimateIT {
  private static final Path BASELINES =
      Path.of("../harness/src/main/java/io/cornu/harness/validation/bench");
  private static final long BYTECODES_FOR_EACH_ROW = 20000000;

  private record Cost(long bytecodes, long instructions) {}

  private final Path jar = Tools.jar("-cldc");

  @Test
  void noCallCostsMoreThanTheManualSays(@TempDir Path folder) throws Exception {
    Tools.compile(
        List.of(BASELINES.resolve("TunedTables.java"), BASELINES.resolve("TunedFloatStrip.java")),
        folder,
        jar);
    Map<String, byte[]> classes = Tools.classes(jar);
    classes.putAll(Tools.classesUnder(folder));
    Map<String, Cost> means = new LinkedHashMap<>();
    ((Map<?, ?>)
            new CountingLoader(classes, UsualCalls.class, Inputs.class)
                .newDriver(Supplier.class)
                .get())
        .forEach((name, call) -> means.put((String) name, mean((String) name, (Runnable) call)));

    assertThat(means.get("a patch from a ray table").bytecodes())
        .isLessThanOrEqualTo(2 * means.get("a patch").bytecodes());
    String page = Files.readString(Path.of("../docs/performance.md"));
    means.forEach(
        (name, mean) -> {
          List<Long> stated = Tools.figures(page, name);
          assertThat(mean.bytecodes()).as(name).isLessThanOrEqualTo(stated.get(0));
          assertThat(mean.instructions()).as(name).isLessThanOrEqualTo(stated.get(1));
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
