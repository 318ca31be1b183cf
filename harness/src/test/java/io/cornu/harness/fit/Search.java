package io.cornu.harness.fit;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A seeded random search, which moves a few constants at a time and keeps what is no worse. */
public final class Search {
  private Search() {}

  /**
   * Returns by how much the loss fell.
   *
   * @param constants for each name its least and greatest value, and its value, which is updated
   */
  public static double improve(Map<String, int[]> constants, int trials)
      throws IOException, ReflectiveOperationException {
    Goals goals = new Goals();
    Random random = new Random(trials);
    List<String> names = List.copyOf(constants.keySet());
    double first = goals.loss();
    double least = first;
    System.out.println(goals);
    for (int trial = 0; trial < trials; trial++) {
      Map<String, Integer> moved = new HashMap<>();
      for (int i = 2 + random.nextInt(4); i > 0; i--) {
        String name = names.get(random.nextInt(names.size()));
        int[] range = constants.get(name);
        double step = random.nextGaussian() * Math.max((range[1] - range[0]) / 5.0, 1);
        moved.put(name, Math.max(range[0], Math.min(range[1], range[2] + (int) Math.round(step))));
      }
      for (String name : names) {
        Field field = Class.forName("io.cornu.monitor.Tuning").getDeclaredField(name);
        field.setAccessible(true);
        field.setInt(null, moved.getOrDefault(name, constants.get(name)[2]));
      }
      double loss = goals.loss();
      if (loss <= least) {
        least = loss;
        moved.forEach((name, value) -> constants.get(name)[2] = value);
        System.out.println(trial + " " + moved + " " + goals);
      }
    }
    return first - least;
  }
}
