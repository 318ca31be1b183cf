package io.cornu.tables.image;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Chooses each table's size, from the smallest upwards. */
public final class TableSizes {
  private final Map<CoreTable, Integer> intervals = new EnumMap<>(CoreTable.class);

  private TableSizes() {
    for (CoreTable table : CoreTable.values()) {
      intervals.put(table, CoreTable.MIN_INTERVALS);
    }
  }

  public static TableSizes standard() {
    TableSizes sizes = new TableSizes();
    sizes.intervals.replaceAll((table, unused) -> table.standardIntervals);
    return sizes;
  }

  /** Doubles the table that most harms a prediction, for as long as one still fits. */
  public static TableSizes withinBytes(int budgetBytes) {
    TableSizes sizes = new TableSizes();
    if (budgetBytes < sizes.bytes()) {
      throw new IllegalArgumentException(
          "the smallest image takes " + sizes.bytes() + " bytes, more than " + budgetBytes);
    }
    while (true) {
      int spare = Math.min(budgetBytes, ImageLayout.MAX_BYTES) - sizes.bytes();
      Optional<CoreTable> worst =
          Arrays.stream(CoreTable.values())
              .filter(
                  table ->
                      sizes.of(table) < CoreTable.MAX_INTERVALS && 4 * sizes.of(table) <= spare)
              .max(Comparator.comparingDouble(table -> table.effect(sizes.of(table))));
      if (worst.isEmpty()) {
        return sizes;
      }
      sizes.grow(worst.get());
    }
  }

  public static TableSizes withinError(double maxError) {
    double finest = CoreTable.SINE.bound(CoreTable.MAX_INTERVALS);
    if (!(maxError >= finest) || Double.isInfinite(maxError)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the largest tables reach %.2e, and %s is not a finite error above that",
              finest,
              maxError));
    }
    TableSizes sizes = new TableSizes();
    for (CoreTable table : CoreTable.values()) {
      while (table.bound(sizes.of(table)) > maxError) {
        sizes.grow(table);
      }
    }
    return sizes;
  }

  public byte[] generate() {
    return ImageLayout.assemble(
        Arrays.stream(CoreTable.values()).map(table -> table.entries(of(table))).toList());
  }

  private int of(CoreTable table) {
    return intervals.get(table);
  }

  private void grow(CoreTable table) {
    intervals.put(table, 2 * of(table));
  }

  private int bytes() {
    return ImageLayout.lengthFor(intervals.values().stream().mapToInt(count -> count + 1).sum());
  }
}
