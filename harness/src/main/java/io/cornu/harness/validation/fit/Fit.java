package io.cornu.harness.validation.fit;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Fits the detector's constants, one at a time and in ever smaller steps. It needs a build of the
 * core in which they are not final, which {@code harness/fit} makes.
 */
final class Fit {
  private static final double[] FACTORS = {1.3, 1.15, 1.07};

  /** A step must gain this much, so that the fit does not chase single events. */
  private static final double LEAST_GAIN = 0.15;

  private final List<Trial> trials;
  private double cost;

  private Fit(List<Trial> trials) {
    this.trials = trials;
  }

  /** A constant, where its search starts, and its range. */
  private record Constant(Field field, int start, int least, int most) {
    static Constant parse(String line) throws ReflectiveOperationException {
      String[] cells = line.split(",", -1);
      Field field = Class.forName("io.cornu.monitor.Tuning").getDeclaredField(cells[0]);
      field.setAccessible(true);
      return new Constant(
          field,
          Integer.parseInt(cells[1]),
          Integer.parseInt(cells[2]),
          Integer.parseInt(cells[3]));
    }
  }

  /** The data's folder; then, to search, the constants' ranges and the source to rewrite. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Path shared = Path.of(args[0]);
    Fit fit = new Fit(Trial.all(shared, false));
    if (args.length > 1) {
      fit.search(Path.of(args[1]), Path.of(args[2]));
    }
    fit.trials.forEach(
        trial -> System.out.println("fitted " + trial.name() + ": " + trial.tally()));
    if (!Boolean.getBoolean("fit.verbose")) {
      Trial.all(shared, true)
          .forEach(trial -> System.out.println("blind " + trial.name() + ": " + trial.tally()));
    }
  }

  private void search(Path ranges, Path source) throws IOException, ReflectiveOperationException {
    List<String> lines = Files.readAllLines(ranges);
    Constant[] constants = new Constant[lines.size() - 1];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = Constant.parse(lines.get(i + 1));
      constants[i].field.setInt(null, constants[i].start);
    }
    cost = cost();
    for (double factor : FACTORS) {
      for (Constant constant : constants) {
        if (!climb(constant, factor)) {
          climb(constant, 1 / factor);
        }
      }
    }
    String text = Files.readString(source);
    for (Constant constant : constants) {
      text =
          text.replaceFirst(
              "( " + constant.field.getName() + " = )\\d+", "$1" + constant.field.getInt(null));
    }
    Files.writeString(source, text);
  }

  /** Multiplies a constant for as long as that pays, and returns whether it ever did. */
  private boolean climb(Constant constant, double factor) throws IllegalAccessException {
    int first = constant.field.getInt(null);
    int best = first;
    while (true) {
      int value =
          (int) Math.max(Math.min(Math.round(best * factor), constant.most), constant.least);
      constant.field.setInt(null, value);
      double tried = value == best ? cost : cost();
      if (tried > cost - LEAST_GAIN) {
        constant.field.setInt(null, best);
        return best != first;
      }
      cost = tried;
      best = value;
      System.err.printf(Locale.ROOT, "%s = %d: cost %.2f%n", constant.field.getName(), best, cost);
    }
  }

  private double cost() {
    return trials.parallelStream().map(Trial::cost).toList().stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }
}
