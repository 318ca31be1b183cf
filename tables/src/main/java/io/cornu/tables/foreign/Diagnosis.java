package io.cornu.tables.foreign;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the likely cause of a foreign table's errors, by trying the usual mistakes on it. */
public final class Diagnosis {
  /** A mistake explains a table if undoing it makes this share of the entries right. */
  private static final double MOST = 0.9;

  /** Saturation at +1 costs one step and truncation nearly one. */
  private static final double RIGHT_STEPS = 1.001;

  /** Scaling by one less than a power of two, and then rounding, costs up to this. */
  private static final double ROUNDED_STEPS = 1.501;

  private static final int MAX_TRIALS = 2048;

  private final String name;
  private final Sampling table;
  private final int[] trials;
  private final double[] exact;

  private Diagnosis(String name, Sampling table) {
    this.name = name;
    this.table = table;
    int count = table.entries.length;
    trials = IntStream.iterate(0, i -> i < count, i -> i + 1 + count / MAX_TRIALS).toArray();
    exact = IntStream.range(0, count).mapToDouble(table::exact).toArray();
  }

  public static List<String> of(String name, Sampling table) {
    return new Diagnosis(name, table).causes();
  }

  private List<String> causes() {
    if (explains(i -> table.value(i) - exact[i], table.resolution())) {
      return Stream.concat(badEntries(table.resolution() * ROUNDED_STEPS), truncation().stream())
          .toList();
    }
    Optional<String> mistake =
        shiftedIndex()
            .or(this::wrongFormat)
            .or(this::swappedBytes)
            .or(this::wrongAngleUnit)
            .or(this::scaledToLargestValue);
    if (mistake.isPresent()) {
      return List.of(mistake.get());
    }
    // The entries may be coarse, or moved on purpose to centre the error: only outliers are faults.
    double[] errors =
        Arrays.stream(trials)
            .mapToDouble(i -> Math.abs(table.value(i) - exact[i]))
            .sorted()
            .toArray();
    double usual = errors[(int) (MOST * (errors.length - 1))];
    return Stream.concat(
            badEntries(Math.max(4 * usual, table.resolution() * ROUNDED_STEPS)),
            Stream.of(
                String.format(
                    Locale.ROOT,
                    "many entries are not the rounded function: a tenth miss it by %.2g or more",
                    usual)))
        .toList();
  }

  private Stream<String> badEntries(double limit) {
    return IntStream.range(0, exact.length)
        .filter(i -> Math.abs(table.value(i) - exact[i]) > limit)
        .mapToObj(
            i ->
                "bad entry %s[%s]: found %s, expected %s"
                    .formatted(name, i, show(table.entries[i]), show(expected(i))));
  }

  private Optional<String> truncation() {
    if (!table.whole) {
      return Optional.empty();
    }
    long misrounded =
        Arrays.stream(trials).filter(i -> table.entries[i] != Math.rint(expected(i))).count();
    // Truncation gets half of the entries wrong, all by less than a step and on one side.
    boolean down = explains(i -> table.entries[i] - Math.floor(expected(i)), 0);
    boolean towardsZero = explains(i -> table.entries[i] - (double) (long) expected(i), 0);
    return misrounded > trials.length / 5 && (down || towardsZero)
        ? Optional.of(
            "truncation in place of rounding: entries are cut "
                + (down ? "downwards" : "towards zero"))
        : Optional.empty();
  }

  private Optional<String> shiftedIndex() {
    return IntStream.of(1, -1)
        .filter(shift -> explains(i -> table.value(i) - table.exact(i + shift), table.resolution()))
        .mapToObj(
            shift ->
                "the index is shifted by one: entry i holds the value for i "
                    + (shift > 0 ? "+ 1" : "- 1"))
        .findFirst();
  }

  private Optional<String> wrongFormat() {
    // A table scaled by 2^q - 1 and then rounded is up to one and a half steps from Qq.
    return IntStream.rangeClosed(0, 63)
        .filter(bits -> bits != table.fractionBits && (bits > 3 || !table.whole))
        .filter(
            bits ->
                explains(
                    i -> Math.scalb(table.entries[i], -bits) - exact[i],
                    table.whole ? Math.scalb(1.5, -bits) : table.resolution()))
        .mapToObj(
            bits -> "wrong Q format: the entries fit Q" + bits + ", not Q" + table.fractionBits)
        .findFirst();
  }

  private Optional<String> swappedBytes() {
    Map<String, IntUnaryOperator> swaps = new LinkedHashMap<>();
    swaps.put(
        "the bytes of each 16-bit entry are swapped", entry -> Short.reverseBytes((short) entry));
    swaps.put("the bytes of each 32-bit entry are swapped", Integer::reverseBytes);
    swaps.put(
        "the 16-bit halves of each entry are swapped", entry -> Integer.rotateLeft(entry, 16));
    return swaps.entrySet().stream()
        .filter(
            swap ->
                table.whole
                    && explains(
                        i ->
                            swap.getValue().applyAsInt((int) (long) table.entries[i]) - expected(i),
                        1))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private Optional<String> scaledToLargestValue() {
    return table.whole && explains(i -> table.entries[i] - (expected(i) - exact[i]), 0.5)
        ? Optional.of(
            "the entries are scaled by 2^"
                + table.fractionBits
                + " - 1, not by 2^"
                + table.fractionBits)
        : Optional.empty();
  }

  private Optional<String> wrongAngleUnit() {
    return explains(i -> table.value(i) - 2 * Math.PI * exact[i], table.resolution())
        ? Optional.of("the entries are in radians; angles here are in turns")
        : Optional.empty();
  }

  private boolean explains(IntToDoubleFunction error, double step) {
    return Arrays.stream(trials)
            .filter(i -> Math.abs(error.applyAsDouble(i)) <= RIGHT_STEPS * step)
            .count()
        >= MOST * trials.length;
  }

  private double expected(int index) {
    return Math.scalb(exact[index], table.fractionBits);
  }

  private String show(double entry) {
    return table.whole
        ? Long.toString(Math.round(entry))
        : String.format(Locale.ROOT, "%.9g", entry);
  }
}
