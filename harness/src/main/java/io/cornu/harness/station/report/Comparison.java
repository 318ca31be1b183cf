package io.cornu.harness.station.report;

import io.cornu.harness.station.goes.FlareList;
import io.cornu.harness.station.goes.ListedFlare;
import io.cornu.harness.station.record.Recorder;
import io.cornu.harness.station.replay.Flare;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A station's alerts beside a list.
 *
 * @param alerts how many alerts the list speaks of; it says nothing of the uncovered ones
 * @param watched the listed flares that came while a path was sunlit and on the air
 * @param missed those of them that got no alert
 * @param unlisted the alerts with no listed flare
 */
public record Comparison(
    FlareList list,
    int alerts,
    int uncovered,
    List<ListedFlare> watched,
    List<ListedFlare> missed,
    List<Flare> unlisted) {
  /** Reliably means nine in ten, of at least so many. */
  private static final int LEAST_FLARES = 5;

  private static final int MAX_NAMED = 12;

  public static Comparison of(FlareList list, Recorder recorder) {
    List<Flare> alerts = recorder.reportedAlerts();
    NavigableSet<Instant> flags =
        alerts.stream().map(Flare::flagged).collect(Collectors.toCollection(TreeSet::new));
    Set<ListedFlare> matched =
        alerts.stream().flatMap(alert -> list.match(alert).stream()).collect(Collectors.toSet());
    List<ListedFlare> watched =
        list.flares().stream()
            .filter(
                flare ->
                    matched.contains(flare)
                        || (recorder.reported.contains(flare.start())
                            && recorder.signals.stream()
                                .anyMatch(signal -> signal.watched(flare.start(), flare.peak()))))
            .toList();
    List<Flare> covered =
        alerts.stream()
            .filter(alert -> list.covers(alert.flagged()) || list.match(alert).isPresent())
            .toList();
    return new Comparison(
        list,
        covered.size(),
        alerts.size() - covered.size(),
        watched,
        watched.stream()
            .filter(
                flare ->
                    !matched.contains(flare)
                        && flags
                            .subSet(
                                flare.start().minusSeconds(3600), flare.peak().plusSeconds(3600))
                            .stream()
                            .noneMatch(flare::risesAt))
            .toList(),
        covered.stream().filter(alert -> list.match(alert).isEmpty()).toList());
  }

  /** What the list says of an alert, for a table. */
  String listedClass(Flare alert) {
    return list.match(alert)
        .map(ListedFlare::goesClass)
        .orElse(list.covers(alert.flagged()) ? "none" : "no list");
  }

  /**
   * The smallest flare from which nine in ten were found. Of the five smallest of those, at most
   * one may be missed, so that large flares do not speak for small ones.
   */
  public Optional<ListedFlare> smallestReliable() {
    Set<ListedFlare> lost = Set.copyOf(missed);
    List<ListedFlare> bySize =
        watched.stream()
            .sorted(
                Comparator.comparingInt(ListedFlare::nanowatts)
                    .thenComparing(lost::contains, Comparator.reverseOrder()))
            .toList();

    long largerLost = lost.size();
    for (int i = 0; i + LEAST_FLARES <= bySize.size(); i++) {
      List<ListedFlare> larger = bySize.subList(i, bySize.size());
      if (lost.contains(larger.get(0))) {
        largerLost--;
      } else if (10 * largerLost <= larger.size()
          && larger.stream().limit(LEAST_FLARES).filter(lost::contains).count() <= 1) {
        return Optional.of(larger.get(0));
      }
    }
    return Optional.empty();
  }

  /** For a person, a sentence to a line. A page has tables, and so needs no flare named here. */
  public List<String> summary(boolean naming) {
    List<String> lines = new ArrayList<>();
    lines.add(list.span());
    lines.add(list.scale(naming));
    lines.add(
        "Listed flares while a path was sunlit and on the air: %d, of which %d were found and %d missed."
            .formatted(watched.size(), watched.size() - missed.size(), missed.size()));
    if (naming && !missed.isEmpty()) {
      lines.add(
          (missed.size() > MAX_NAMED ? "The largest missed: " : "Missed: ")
              + missed.stream()
                  .sorted(Comparator.comparingInt(ListedFlare::nanowatts).reversed())
                  .limit(MAX_NAMED)
                  .map(flare -> flare.goesClass() + " at " + flare.start())
                  .collect(Collectors.joining(", ", "", ".")));
    }
    lines.add(
        "Alerts with no listed flare: %d of %d%s"
            .formatted(
                unlisted.size(),
                alerts,
                !naming
                    ? "."
                    : unlisted.stream()
                        .limit(MAX_NAMED)
                        .map(alert -> alert.flagged().toString())
                        .collect(
                            Collectors.joining(
                                ", ",
                                unlisted.isEmpty() ? "" : ", at ",
                                unlisted.size() > MAX_NAMED ? " and later." : "."))));
    if (uncovered > 0) {
      lines.add("Alerts on days that the list does not cover: " + uncovered + ".");
    }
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
