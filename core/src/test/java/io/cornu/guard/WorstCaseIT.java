package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.propagation.Startup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Searches the shipped jar for each call's costliest input, and holds the manual's bounds against
 * it. The profile {@code worst} searches for longer.
 */
class WorstCaseIT {
  private static final int EFFORT = Integer.getInteger("worst.effort", 1);
  private static final int CLIMBS = Math.min(EFFORT, 8);

  private static Map<String, byte[]> jar;

  private int lateClasses;
  private long bytecodes;
  private long instructions;
  private int words;

  static Stream<Named<Integer>> calls() throws IOException {
    jar = Tools.classes(Tools.jar("-cldc"));
    List<Call> calls = new HotCalls().get();
    return IntStream.range(0, calls.size()).mapToObj(i -> Named.of(calls.get(i).name(), i));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void noInputPassesTheManualsBoundsOrWhatStartupPrepared(int index) throws Exception {
    CountingLoader loader =
        new CountingLoader(jar, HotCalls.class, MonitorCalls.class, Inputs.class);
    Call call = (Call) ((List<?>) loader.newDriver(Supplier.class).get()).get(index);
    SplittableRandom random = new SplittableRandom(1964);

    CountingLoader.reset();
    loader.loadClass(Startup.class.getName()).getMethod("run").invoke(null);
    int preparedWords = CountingLoader.deepestWords;

    for (int climb = 0; climb < CLIMBS; climb++) {
      climb(call, random, call.trials() * EFFORT / CLIMBS);
    }
    System.out.printf(
        Locale.ROOT, "| `%s` | %,d | %,d | %d |%n", call.name(), bytecodes, instructions, words);

    List<Long> bounds =
        Tools.figures(Files.readString(Path.of("../docs/embedding.md")), call.name());
    assertThat(bytecodes).isPositive().isLessThanOrEqualTo(bounds.get(0));
    assertThat(instructions).isLessThanOrEqualTo(bounds.get(1));
    assertThat((long) words).isLessThanOrEqualTo(bounds.get(2));
    assertThat(lateClasses).isZero();
    // A frame that does not fit the rest of one of the KVM's chunks of stack starts the next.
    assertThat(2 * words).isLessThanOrEqualTo(preparedWords);
  }

  /** A third of the trials are drawn anew, and the rest each change the costliest so far. */
  private void climb(Call call, SplittableRandom random, int trials) {
    Draw costliest = null;
    long most = -1;
    for (int trial = 0; trial < trials; trial++) {
      Draw draw = 3 * trial < trials ? Draw.any(random) : costliest.changed(random);
      long cost = measure(call, draw);
      if (cost >= most) {
        most = cost;
        costliest = draw;
      }
    }
  }

  private long measure(Call call, Draw draw) {
    Runnable once = call.setUp().apply(draw);

    long most = 0;
    for (int run = 0; run < call.runs(); run++) {
      CountingLoader.reset();
      once.run();
      most = Math.max(most, CountingLoader.bytecodes);
      instructions = Math.max(instructions, CountingLoader.instructions);
      lateClasses += CountingLoader.classes;
      words = Math.max(words, CountingLoader.deepestWords);
    }

    bytecodes = Math.max(bytecodes, most);
    return most;
  }
}
