package io.cornu.harness.fit;

import io.cornu.monitor.Event;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Named shares, each a sum over a sum. */
final class Tally {
  private final Map<String, double[]> shares = new TreeMap<>();

  void add(String name, double part, double whole) {
    double[] share = shares.computeIfAbsent(name, unused -> new double[2]);
    share[0] += part;
    share[1] += whole;
  }

  void count(String name, boolean met) {
    add(name, met ? 100 : 0, 1);
  }

  double get(String name) {
    return shares.get(name)[0] / shares.get(name)[1];
  }

  /** What one signal's slow events make of its labels. */
  void score(List<Event> slow, Stream<Label> labels) {
    labels.forEach(
        label -> {
          if (label.kind().endsWith("flare")) {
            List<Event> hits =
                slow.stream()
                    .filter(event -> label.isHit(event.flaggedMillis(), event.endMillis()))
                    .toList();
            count(label.kind(), !hits.isEmpty());
            if (label.nanowatts() >= 10000) {
              count(
                  "early",
                  hits.stream().anyMatch(event -> event.flaggedMillis() <= label.toMillis()));
            }
          } else if (!label.kind().equals("off")) {
            add(
                "false",
                slow.stream().filter(event -> label.holds(event.flaggedMillis())).count(),
                label.days());
          }
        });
  }

  @Override
  public String toString() {
    return shares.keySet().stream()
        .map(name -> String.format(Locale.ROOT, "%s %.3g", name, get(name)))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
