package io.cornu.harness.station;

import io.cornu.harness.replay.Flare;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A station's alerts beside a list.
 *
 * @param watched the listed flares that came while a path was sunlit and on the air
 * @param missed those of them that got no alert
 * @param unlisted the alerts with no listed flare
 */
public record Comparison(
    FlareList list, int alerts, List<Listed> watched, List<Listed> missed, List<Flare> unlisted) {
  /** Reliably means nine in ten, of at least so many. */
  private static final int LEAST_FLARES = 5;

  private static final int MAX_NAMED = 12;

  public static Comparison of(
      FlareList list, List<Flare> alerts, List<Diary> signals, Predicate<Instant> reported) {
    Set<Listed> matched =
        alerts.stream().flatMap(alert -> list.match(alert).stream()).collect(Collectors.toSet());
    List<Listed> watched =
        list.flares().stream()
            .filter(
                flare ->
                    matched.contains(flare)
                        || (reported.test(flare.start())
                            && signals.stream()
                                .anyMatch(signal -> signal.watched(flare.start(), flare.peak()))))
            .toList();
    return new Comparison(
        list,
        alerts.size(),
        watched,
        watched.stream()
            .filter(
                flare ->
                    !matched.contains(flare)
                        && alerts.stream().noneMatch(alert -> flare.risesAt(alert.flagged())))
            .toList(),
        alerts.stream().filter(alert -> list.match(alert).isEmpty()).toList());
  }

  /**
   * The smallest flare from which nine in ten were found. Of the five smallest of those, at most
   * one may be missed, so that large flares do not speak for small ones.
   */
  public Optional<Listed> smallestReliable() {
    List<Listed> bySize =
        watched.stream()
            .sorted(
                Comparator.comparingInt(Listed::nanowatts)
                    .thenComparing(missed::contains, Comparator.reverseOrder()))
            .toList();
    Set<Listed> lost = Set.copyOf(missed);
    for (int i = 0; i + LEAST_FLARES <= bySize.size(); i++) {
      List<Listed> larger = bySize.subList(i, bySize.size());
      if (!lost.contains(larger.get(0))
          && 10 * larger.stream().filter(lost::contains).count() <= larger.size()
          && larger.stream().limit(LEAST_FLARES).filter(lost::contains).count() <= 1) {
        return Optional.of(larger.get(0));
      }
    }
    return Optional.empty();
  }

  /** For a person, a sentence to a line. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(list.span());
    lines.add(list.scale());
    lines.add(
        "Listed flares while a path was sunlit and on the air: %d, of which %d were found and %d missed."
            .formatted(watched.size(), watched.size() - missed.size(), missed.size()));
    if (!missed.isEmpty()) {
      lines.add(
          (missed.size() > MAX_NAMED ? "The largest missed: " : "Missed: ")
              + missed.stream()
                  .sorted(Comparator.comparingInt(Listed::nanowatts).reversed())
                  .limit(MAX_NAMED)
                  .map(flare -> flare.goesClass() + " at " + flare.start())
                  .collect(Collectors.joining(", ", "", ".")));
    }
    lines.add(
        "Alerts with no listed flare: %d of %d%s"
            .formatted(
                unlisted.size(),
                alerts,
                unlisted.stream()
                    .limit(MAX_NAMED)
                    .map(alert -> alert.flagged().toString())
                    .collect(
                        Collectors.joining(
                            ", ",
                            unlisted.isEmpty() ? "" : ", at ",
                            unlisted.size() > MAX_NAMED ? " and later." : "."))));
    lines.add(
        smallestReliable()
            .map(
                flare ->
                    "The smallest class that is found reliably, nine times in ten, is "
                        + flare.goesClass()
                        + ".")
            .orElse(
                "No class was found reliably: that takes nine in ten of at least five flares."));
    return lines;
  }
}
