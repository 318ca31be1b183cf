package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Devices interpret, so the bytecodes executed in the shipped jar are their measure of time. */
class BytecodeCountIT {
  /** Each row of the manual's table is a promise: call, bytecodes, frames, stack words. */
  @Test
  void everyCallKeepsToTheManualsTable() throws Exception {
    Map<String, List<Long>> promised = new HashMap<>();
    Matcher row =
        Pattern.compile("(?m)^\\| `([^`]+)` \\| ([\\d,]+) \\| (\\d+) \\| (\\d+) \\|$")
            .matcher(Files.readString(Path.of("../docs/embedding.md")));
    while (row.find()) {
      promised.put(
          row.group(1),
          IntStream.of(2, 3, 4)
              .mapToObj(group -> Long.valueOf(row.group(group).replace(",", "")))
              .toList());
    }
    Map<String, List<Long>> measured = measure();
    measured.forEach(
        (name, figures) ->
            System.out.printf(
                Locale.ROOT,
                "| `%s` | %,d | %d | %d |%n",
                name,
                figures.get(0),
                figures.get(1),
                figures.get(2)));
    assertThat(measured.get("predictStrip").get(0)).isBetween(100L, 1000L);
    assertThat(measured.get("predictFlare").get(0)).isBetween(100L, 4000L);
    assertThat(promised).isEqualTo(measured);
  }

  private static Map<String, List<Long>> measure()
      throws ReflectiveOperationException, IOException {
    Supplier<?> calls =
        new CountingLoader(Tools.classes(Tools.jar("-cldc")), HotCalls.class)
            .newDriver(Supplier.class);
    Map<String, List<Long>> measured = new LinkedHashMap<>();
    ((Map<?, ?>) calls.get())
        .forEach(
            (name, call) -> {
              ((Runnable) call).run();
              long worst = 0;

              CountingLoader.deepestWords = 0;
              for (int i = 0; i < HotCalls.runsOf((String) name); i++) {
                CountingLoader.bytecodes = 0;
                ((Runnable) call).run();
                worst = Math.max(worst, CountingLoader.bytecodes);
              }
              measured.put(
                  (String) name,
                  List.of(worst, CountingLoader.instructions, (long) CountingLoader.deepestWords));
            });
    return measured;
  }
}
