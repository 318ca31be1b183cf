package io.cornu.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.tables.source.NumberList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random tables, as generators make them: each passes, and none with a fault does. */
class PlantedFaultTest {
  private static final int TRIALS = 400;

  @TempDir Path folder;

  @Test
  void everyCleanTablePassesAndNoFaultyOneDoes() throws IOException {
    Random random = new Random(14);
    for (int trial = 0; trial < TRIALS; trial++) {
      TableFunction function =
          List.of(
                  TableFunction.SIN,
                  TableFunction.COS,
                  TableFunction.ATAN,
                  TableFunction.LOG2,
                  TableFunction.EXP2,
                  TableFunction.SQRT,
                  TableFunction.ASIN,
                  TableFunction.CORDIC,
                  TableFunction.TAN)
              .get(random.nextInt(9));
      int count = 24 + random.nextInt(300);
      int bits = random.nextBoolean() ? 16 : 32;
      int fractionBits = bits - 3 - random.nextInt(4);
      double scale =
          random.nextBoolean() ? Math.scalb(1.0, fractionBits) : 1000 + random.nextInt(5000);
      double used = scale > 6000 && random.nextBoolean() ? scale - 1 : scale;
      double bias = random.nextBoolean() ? 0 : scale;
      double from = function == TableFunction.LOG2 ? 1 : 0;
      double step = (function == TableFunction.TAN ? 0.125 : 1.0) / count;
      DoubleUnaryOperator rounding =
          List.<DoubleUnaryOperator>of(Math::rint, Math::floor, x -> (double) (long) x)
              .get(random.nextInt(3));
      List<Long> entries = new ArrayList<>();
      for (int i = 0; i <= count; i++) {
        entries.add(
            (long) (bias + rounding.applyAsDouble(used * value(function, from + i * step))));
      }
      TableSpec spec = TableSpec.of(function, from, step).withScale(scale).withBias(bias);
      TableReport clean = read(entries, bits, trial % 5).check(spec);
      assertThat(clean.passed()).as("trial %s: %s", trial, clean).isTrue();
      plant(entries, trial % 4, bits, random);
      assertThat(read(entries, bits, trial % 5).check(spec).passed())
          .as("trial %s", trial)
          .isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "32 | 2047 | 2048 | 0 | --function sin --q 11 --bias 2048 --step 1/32",
        "64 | 1000 | 0 | 0 | --function sin --scale 1000 --step 1/64",
        "128 | 32768 | 0 | 0.5 | --function sin --q 15 --from 1/256 --step 1/128"
      })
  void optionsThatFitAreProposed(
      int count, double scale, double bias, double start, String options) {
    double[] entries =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.rint(bias + scale * Math.sin(2 * Math.PI * (i + start) / count)))
            .toArray();
    assertThat(ForeignTable.of("t", entries).propose()).contains(options);
    assertThat(ForeignTable.of("t", new Random(1).doubles(count).toArray()).propose()).isEmpty();
  }

  private static void plant(List<Long> entries, int kind, int bits, Random random) {
    int at = 1 + random.nextInt(entries.size() - 2);
    int far =
        IntStream.range(0, entries.size())
            .filter(i -> Math.abs(entries.get(i) - entries.get(at)) > 2)
            .findFirst()
            .orElseThrow();
    switch (kind) {
      case 0 ->
          entries.set(
              at, entries.get(at) + (2 + random.nextInt(2)) * (random.nextBoolean() ? 1 : -1));
      case 1 -> Collections.swap(entries, at, far);
      case 2 -> entries.remove(at / 2);
      default -> entries.set(at, 1L << (bits - 1));
    }
  }

  private ForeignTable read(List<Long> entries, int bits, int language) throws IOException {
    String text =
        List.of(
                "const int%1$d_t t[] = {%2$s};",
                "static t: [i%1$d; %3$d] = [%2$s];",
                "t: ." + bits / 8 + "byte %2$s",
                "memory_initialization_radix=10; memory_initialization_vector=%2$s;",
                "DATA_RADIX=DEC; CONTENT BEGIN 0: %2$s; END;")
            .get(language)
            .formatted(bits, entries.toString().replaceAll("[\\[\\]]", ""), entries.size());
    return language < 3
        ? ForeignTable.fromSource(Files.writeString(folder.resolve("t"), text), "t")
        : ForeignTable.of("t", NumberList.unnamed(text, "t").orElseThrow()).withBits(bits);
  }

  private static double value(TableFunction function, double x) {
    return switch (function) {
      case SIN -> Math.sin(2 * Math.PI * x);
      case COS -> Math.cos(2 * Math.PI * x);
      case ATAN -> Math.atan(x) / (2 * Math.PI);
      case LOG2 -> Math.log(x) / Math.log(2);
      case TAN -> Math.sin(2 * Math.PI * x) / Math.cos(2 * Math.PI * x);
      case SQRT -> Math.pow(x, 0.5);
      case ASIN -> Math.atan2(x, Math.sqrt(1 - x * x)) / (2 * Math.PI);
      case CORDIC -> Math.atan2(1, Math.pow(2, x)) / (2 * Math.PI);
      default -> Math.exp(x * Math.log(2));
    };
  }
}
