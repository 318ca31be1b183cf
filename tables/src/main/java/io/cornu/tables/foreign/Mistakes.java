package io.cornu.tables.foreign;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Names the small change that would make a table right, by trying the usual mistakes on it. */
final class Mistakes {
  static final List<Double> TURNS = List.of(1.0, 2 * Math.PI, 360.0);

  private Mistakes() {}

  /** The bad entries are in order, and more than one. */
  static Optional<String> behind(String name, Reading table, int[] bad) {
    if (Arrays.stream(bad).allMatch(table::hasWrapped)) {
      return Optional.of(
          "%s entries do not fit their type, and have wrapped round; the first is %s[%s]"
              .formatted(bad.length, name, bad[0]));
    }
    Optional<String> slip = slip(name, table, bad[0]);
    if (slip.isPresent() || bad.length <= table.entries.length / 10) {
      return slip;
    }
    return guesses(table).entrySet().stream()
        .filter(guess -> guess.getValue().isMostlyRight())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** From the first bad entry on, each holds its neighbour's value. */
  private static Optional<String> slip(String name, Reading table, int first) {
    Meaning said = table.meaning;
    for (int shift : new int[] {1, -1}) {
      Reading moved = table.as(said.over(said.argument(shift), said.step()));
      IntPredicate inPlace =
          table.entries.length - first > 2
              ? i -> Math.abs(table.entries[i] - moved.meaning.entry(i)) < 2 * table.step
              : moved::isRight;
      if (IntStream.range(first, table.entries.length).allMatch(inPlace)) {
        return Optional.of(
            moved.isWhollyRight()
                ? "the index is shifted by one: entry i holds the value for i %s 1, as with --from %s"
                    .formatted(shift > 0 ? "+" : "-", Meaning.spell(moved.meaning.from()))
                : "an entry is %s at or just before %s[%s], and all that follow are out of place"
                    .formatted(shift > 0 ? "missing" : "doubled", name, first));
      }
    }
    return Optional.empty();
  }

  /** The likeliest first. */
  private static Map<String, Reading> guesses(Reading table) {
    Meaning said = table.meaning;
    int count = table.entries.length;
    Map<String, Reading> guesses = new LinkedHashMap<>();
    for (double shift : new double[] {0.5, -0.5, 1, -1}) {
      guesses.put(
          "the table starts %s step away: it fits --from %s"
              .formatted(shift % 1 == 0 ? "a" : "half a", Meaning.spell(said.argument(shift))),
          table.as(said.over(said.argument(shift), said.step())));
    }
    double step = said.step();
    for (double other :
        new double[] {
          1 / (1 / step - 1),
          1 / (1 / step + 1),
          step * count / (count - 1),
          step * (count - 1) / count,
          step * (count - 1) / (count - 2),
          2 * step,
          step / 2,
          4 * step,
          step / 4
        }) {
      if (Math.abs(other) * count < 1e6) {
        guesses.putIfAbsent(
            "the step is not "
                + Meaning.spell(step)
                + ": the entries fit --step "
                + Meaning.spell(other),
            table.as(said.over(said.from(), other)));
      }
    }
    for (int bits = table.whole ? 4 : 0; bits < 64; bits++) {
      guesses.put(
          "wrong Q format: the entries fit Q"
              + bits
              + (said.fractionBits() < 0 ? "" : ", not Q" + said.fractionBits()),
          table.as(said.scaled(Math.scalb(1.0, bits), said.bias())));
    }
    for (Curve curve : Curve.values()) {
      for (double turn : TURNS) {
        Meaning other = said.of(curve, curve.angle != Curve.Angle.NONE ? turn : said.turn());
        if (Double.isFinite(other.entry(0)) && Double.isFinite(other.entry(count - 1))) {
          guesses.putIfAbsent(
              curve == said.curve()
                  ? "the angles are in %s: it fits --angle-unit %<s".formatted(other.unit())
                  : "another function: the entries fit " + other.options(),
              table.as(other));
        }
      }
    }
    addQuarterTurns(table, guesses);
    for (Meaning other : Proposal.levelled(table.entries, said, table.whole)) {
      guesses.putIfAbsent(
          (other.bias() == said.bias() ? "another scale" : "a bias")
              + ": the entries fit "
              + other.options(),
          table.as(other));
    }
    if (table.whole) {
      addSwaps(table, guesses);
    }
    return guesses;
  }

  private static void addQuarterTurns(Reading table, Map<String, Reading> guesses) {
    Meaning said = table.meaning;
    for (int quarters = 1; quarters < 4 && said.curve().angle == Curve.Angle.IN; quarters += 2) {
      Meaning other = said.over(said.from() + quarters * said.turn() / 4, said.step());
      guesses.put(
          "the table starts a quarter turn away: it fits --from " + Meaning.spell(other.from()),
          table.as(other));
    }
  }

  private static void addSwaps(Reading table, Map<String, Reading> guesses) {
    guesses.put(
        "the bytes of each 16-bit entry are swapped",
        swapped(table, entry -> Short.reverseBytes((short) entry)));
    guesses.put(
        "the bytes of each 16-bit entry are swapped, and it is unsigned",
        swapped(table, entry -> Character.reverseBytes((char) entry)));
    guesses.put(
        "the bytes of each 32-bit entry are swapped", swapped(table, Integer::reverseBytes));
    guesses.put(
        "the 16-bit halves of each entry are swapped",
        swapped(table, entry -> Integer.rotateLeft(entry, 16)));
    guesses.put(
        "negative entries are written as 16-bit patterns, but the type is wider; if they are cast when read, give --bits 16",
        swapped(table, entry -> (short) entry));
  }

  private static Reading swapped(Reading table, IntUnaryOperator swap) {
    return table.with(
        Arrays.stream(table.entries).map(entry -> swap.applyAsInt((int) (long) entry)).toArray());
  }
}
