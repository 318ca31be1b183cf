package io.cornu.tables.waveguide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Gives each of some things a partner of its own among others. */
final class Pairing {
  private record Pair(int one, int other, double cost) {}

  private Pairing() {}

  /** Each one's partner; -1 where none is left that costs less than the limit. */
  static int[] cheapestFirst(
      int ones, int others, double limit, ToDoubleBiFunction<Integer, Integer> cost) {
    int[] partners = new int[ones];
    Arrays.fill(partners, -1);
    boolean[] taken = new boolean[others];
    List<Pair> pairs =
        IntStream.range(0, ones * others)
            .mapToObj(
                i -> new Pair(i / others, i % others, cost.applyAsDouble(i / others, i % others)))
            .sorted(Comparator.comparingDouble(Pair::cost))
            .toList();
    for (Pair pair : pairs) {
      if (pair.cost < limit && partners[pair.one] < 0 && !taken[pair.other]) {
        partners[pair.one] = pair.other;
        taken[pair.other] = true;
      }
    }
    return partners;
  }

  /** The indices of at most so many highest scores, in their own order. */
  static int[] best(int count, int most, IntToDoubleFunction score) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -score.applyAsDouble(i)))
        .limit(most)
        .mapToInt(i -> i)
        .sorted()
        .toArray();
  }
}
