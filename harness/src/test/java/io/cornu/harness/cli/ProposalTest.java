package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A sound table of any kind passes. With one fault anywhere, neither the check nor its proposal
 * does.
 */
class ProposalTest {
  /** Each kind's source, and how it prints an entry. The first four hold whole numbers. */
  private static final String[][] KINDS = {
    {"const short t[] = {%s};", "%.0f"},
    {"t = [%s]", "%.0f"},
    {"t: .dw %s", "%.0f"},
    {"const int t[] = {%s};", "%.0f"},
    {"const double t[] = {%s};", "%.16f"},
    {"const double t[] = {%s};", "%.9f"},
    {"const float t[] = {%s};", "%.6g"},
    {"const float t[] = {%s};", "%.4f"},
    {"const float t[] = {%s};", "%.9g"}
  };

  /** The size of a fault in each kind: a few units of the last digit that it has. */
  private static final double[] FAULTS = {3, 3, 3, 3, 1e-7, 3e-9, 3e-5, 3e-4, 4e-6};

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Boolean.getBoolean("sweep") ? 63 : KINDS.length);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFaultIsNeverExplainedAway(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    int kind = seed % KINDS.length;
    int count = 32 << random.nextInt(4);
    int function = random.nextInt(3);
    double scale = kind < 4 ? 1000 + random.nextInt(15000) : 1;
    DoubleUnaryOperator exact =
        function == 0
            ? x -> Math.sin(2 * Math.PI * x)
            : function == 1 ? x -> Math.pow(2, x) : Math::sqrt;
    // The last kind is computed in floats, and the fourth has a cosine between its entries.
    int stride = kind == 3 ? 2 : 1;
    double[] entries =
        IntStream.range(0, stride * count)
            .mapToDouble(
                i -> {
                  double x = (double) Math.floorDiv(i, stride) / count;
                  return i % stride == 1
                      ? scale * Math.cos(2 * Math.PI * x)
                      : kind == 8 && function == 0
                          ? Math.sin((float) (2 * Math.PI) * (float) x)
                          : scale * exact.applyAsDouble(x);
                })
            .toArray();
    String options =
        "--function %s --scale %s --step 1/%d --stride %d"
            .formatted(new String[] {"sin", "exp2", "sqrt"}[function], scale, count, stride);
    Run sound = check(kind, entries, options);
    assertThat(sound.status()).as(sound.out() + sound.err()).isZero();

    int at = random.nextInt(entries.length);
    entries[at] += FAULTS[kind] * (random.nextBoolean() ? 1 : -1) * (random.nextBoolean() ? 1 : 30);
    assertThat(check(kind, entries, options).status()).isEqualTo(at % stride == 0 ? 1 : 0);
    Run proposal = check(kind, entries, "");
    assertThat(proposal.status()).isEqualTo(2);
    String[] command = proposal.err().strip().split("run: cornu ", -1);
    if (command.length > 1) {
      assertThat(Run.of(command[1]).status()).as(command[1]).isEqualTo(1);
    }
  }

  private Run check(int kind, double[] entries, String options) throws IOException {
    String list =
        Arrays.stream(entries)
            .mapToObj(entry -> String.format(Locale.ROOT, KINDS[kind][1], entry))
            .collect(Collectors.joining(", "));
    return Run.of(
        "tables check --array t " + options,
        Files.writeString(folder.resolve("t"), KINDS[kind][0].formatted(list)));
  }
}
