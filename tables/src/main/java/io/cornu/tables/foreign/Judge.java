package io.cornu.tables.foreign;

import io.cornu.tables.container.Stored;
import io.cornu.tables.exact.Verdict;
import io.cornu.tables.exact.WorstError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The verdict on a foreign table: each entry against its exact value, and apart from that the
 * interpolation.
 */
public final class Judge {
  private static final int MAX_PROBES_PER_INTERVAL = 64;
  private static final int PROBE_BUDGET = 1 << 19;
  private static final double MAX_ARGUMENT = 1e6;

  private Judge() {}

  /**
   * Without a tolerance every entry must be right. With one, only the error under interpolation
   * counts.
   *
   * @throws IllegalArgumentException if the function has no finite value at most entries
   */
  public static Verdict of(String name, Stored stored, Meaning meaning, OptionalDouble tolerance) {
    int count = stored.entries().length;
    int fillers = (int) IntStream.range(0, count).filter(meaning::isFiller).count();
    requireTable(meaning, count, fillers);
    Reading reading = new Reading(stored, meaning);
    Map.Entry<String, IntPredicate> convention = reading.convention();
    int[] wrong = IntStream.range(0, count).filter(convention.getValue().negate()).toArray();
    int[] bad = wrong.length == 0 && convention.getKey().isEmpty() ? reading.slipped() : wrong;
    WorstError worst =
        worstError(meaning, count, i -> (reading.entries[i] - meaning.bias()) / meaning.scale());
    // A scale that is one short costs a step for each unit of the function.
    double steps =
        1.5
            + (convention.getKey().isEmpty()
                ? 0
                : reading
                    .trials()
                    .mapToDouble(i -> Math.abs(meaning.exact(i)))
                    .max()
                    .orElseThrow());
    double bound =
        tolerance.orElseGet(
            () ->
                worstError(meaning, count, meaning::exact).error()
                    + steps * reading.step / Math.abs(meaning.scale()));
    boolean passed = worst.error() <= bound && (tolerance.isPresent() || bad.length == 0);
    List<String> findings = new ArrayList<>(stored.notes());
    if (fillers > 0) {
      findings.add("entries outside the function's domain, which were not judged: " + fillers);
    }
    Optional<String> cause =
        bad.length > 1 ? Mistakes.behind(name, reading, bad) : Optional.empty();
    if (cause.isPresent()) {
      findings.add(cause.get());
    } else if (bad.length <= Math.max(2, count / 10)) {
      (convention.getKey().isEmpty() ? reading.truncation() : Optional.of(convention.getKey()))
          .ifPresent(findings::add);
      findings.addAll(listed(name, reading, Arrays.stream(bad), passed));
    } else {
      // The entries may be coarse, or moved on purpose to centre the error: the outliers are the
      // news.
      IntToDoubleFunction error = i -> Math.abs(reading.entries[i] - meaning.entry(i));
      double[] errors = reading.trials().mapToDouble(error).sorted().toArray();
      double usual = errors[(int) (0.9 * (errors.length - 1))];
      findings.add(
          String.format(
              Locale.ROOT,
              "many entries are not the rounded function: a tenth miss it by %.2g or more",
              usual / Math.abs(meaning.scale())));
      findings.addAll(
          listed(
              name,
              reading,
              Arrays.stream(bad).filter(i -> count < 20 || error.applyAsDouble(i) > 4 * usual),
              passed));
    }
    return new Verdict(name, worst, bound, passed, findings);
  }

  private static void requireTable(Meaning meaning, int count, int fillers) {
    if (meaning.step() == 0
        || !(Math.abs(meaning.from()) + Math.abs(meaning.step()) * count <= MAX_ARGUMENT)) {
      throw new IllegalArgumentException(
          "from "
              + meaning.from()
              + " in steps of "
              + meaning.step()
              + ": the step must not be 0, nor the arguments pass 1e6");
    }
    if (fillers > (count - 1) / 2) {
      throw new IllegalArgumentException(
          meaning.curve().option()
              + " has no finite value at most entries from "
              + meaning.from()
              + " to "
              + meaning.argument(count - 1));
    }
  }

  private static List<String> listed(
      String name, Reading reading, IntStream bad, boolean tolerated) {
    return bad.mapToObj(
            i ->
                (tolerated ? "within the tolerance, but inexact: " : "bad entry ")
                    + name
                    + "["
                    + i
                    + "]: found "
                    + reading.show(reading.entries[i])
                    + ", expected "
                    + reading.show(reading.meaning.entry(i)))
        .toList();
  }

  private static WorstError worstError(
      Meaning meaning, int count, IntToDoubleFunction valueAtKnot) {
    int probes = Math.max(2, Math.min(MAX_PROBES_PER_INTERVAL, PROBE_BUDGET / count) & ~1);
    WorstError worst = new WorstError();
    double low = valueAtKnot.applyAsDouble(0);

    for (int i = 0; i < count - 1; i++) {
      double high = valueAtKnot.applyAsDouble(i + 1);
      boolean inside = !meaning.isFiller(i) && !meaning.isFiller(i + 1);
      for (int probe = 0; inside && probe <= probes; probe++) {
        double share = (double) probe / probes;
        double exact = meaning.exact(i + share);
        if (Double.isFinite(exact)) {
          worst.offer(low + share * (high - low) - exact, meaning.argument(i + share));
        }
      }
      low = high;
    }
    return worst;
  }
}
