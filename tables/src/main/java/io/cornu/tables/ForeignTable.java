package io.cornu.tables;

import io.cornu.tables.exact.Verdict;
import io.cornu.tables.exact.WorstError;
import io.cornu.tables.foreign.Diagnosis;
import io.cornu.tables.foreign.Sampling;
import io.cornu.tables.source.SourceArray;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A table that someone else made: equally spaced values of one function. Immutable. */
public final class ForeignTable {
  /** The most entries that a table may have. */
  public static final int MAX_ENTRIES = SourceArray.MAX_ENTRIES;

  private static final int MAX_FRACTION_BITS = 63;
  private static final int MAX_PROBES_PER_INTERVAL = 64;
  private static final int PROBE_BUDGET = 1 << 19;
  private static final double MAX_ARGUMENT = 1e6;

  private final String name;
  private final double[] entries;

  private ForeignTable(String name, double[] entries) {
    this.name = name;
    this.entries = entries;
  }

  /**
   * A table of these entries, as stored: whole numbers in a Q format, or real ones.
   *
   * @throws IllegalArgumentException unless there are 2 to {@link #MAX_ENTRIES}, all finite
   */
  public static ForeignTable of(String name, double[] entries) {
    if (entries.length < 2
        || entries.length > MAX_ENTRIES
        || !Arrays.stream(entries).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          name
              + " has "
              + entries.length
              + " entries; a table needs 2 to "
              + MAX_ENTRIES
              + ", all finite");
    }
    return new ForeignTable(name, entries.clone());
  }

  /**
   * Reads a one-dimensional array from C or Java source of up to 64 MB.
   *
   * @throws TableFormatException if it is missing, ambiguous, or holds more than plain numbers
   */
  public static ForeignTable fromSource(Path file, String arrayName) throws IOException {
    return TableFormatException.reading(
        file,
        content -> {
          try {
            return of(arrayName, SourceArray.read(Decoding.text(content), arrayName));
          } catch (IllegalArgumentException e) {
            throw new BadInputException(e.getMessage());
          }
        });
  }

  /**
   * Checks against what a correctly rounded table of this size would achieve, plus one and a half
   * steps of the format; otherwise like {@link #check(TableFunction, int, double, double, double)}.
   */
  public TableReport check(TableFunction function, int fractionBits, double from, double step) {
    Sampling sampling = sampling(function, fractionBits, from, step);
    double ideal = worstError(sampling, sampling::exact).error();
    return check(function, fractionBits, from, step, ideal + 1.5 * sampling.resolution());
  }

  /**
   * Measures the error under linear interpolation, and looks for likely causes.
   *
   * @param fractionBits the Q format, 0 to 63; 0 for real numbers
   * @param from the argument of the first entry
   * @param step from one entry's argument to the next
   * @param tolerance the largest error that passes
   * @throws IllegalArgumentException if a number is out of range or not finite
   */
  public TableReport check(
      TableFunction function, int fractionBits, double from, double step, double tolerance) {
    if (!(tolerance >= 0) || Double.isInfinite(tolerance)) {
      throw new IllegalArgumentException(
          "the tolerance is " + tolerance + "; it must be finite and not negative");
    }
    Sampling sampling = sampling(function, fractionBits, from, step);
    WorstError worst = worstError(sampling, index -> sampling.value((int) index));
    return new TableReport(
        new Verdict(
            name, worst, tolerance, worst.error() <= tolerance, Diagnosis.of(name, sampling)));
  }

  private Sampling sampling(TableFunction function, int fractionBits, double from, double step) {
    if (fractionBits < 0 || fractionBits > MAX_FRACTION_BITS) {
      throw new IllegalArgumentException(
          "Q" + fractionBits + " is outside Q0 to Q" + MAX_FRACTION_BITS);
    }
    if (step == 0 || !(Math.abs(from) + Math.abs(step) * entries.length <= MAX_ARGUMENT)) {
      throw new IllegalArgumentException(
          "from "
              + from
              + " in steps of "
              + step
              + ": the step must not be 0, nor the arguments pass 1e6");
    }
    return new Sampling(entries, function::exact, fractionBits, from, step);
  }

  private WorstError worstError(Sampling sampling, DoubleUnaryOperator valueAtKnot) {
    int probes = Math.max(2, Math.min(MAX_PROBES_PER_INTERVAL, PROBE_BUDGET / entries.length) & ~1);
    WorstError worst = new WorstError();
    double low = valueAtKnot.applyAsDouble(0);
    worst.offer(low - sampling.exact(0), sampling.argument(0));
    for (int i = 0; i < entries.length - 1; i++) {
      double high = valueAtKnot.applyAsDouble(i + 1);
      for (int probe = 1; probe <= probes; probe++) {
        double share = (double) probe / probes;
        worst.offer(
            low + share * (high - low) - sampling.exact(i + share), sampling.argument(i + share));
      }
      low = high;
    }
    return worst;
  }
}
