package io.cornu.harness.validation.fit;

import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;

/** Counts of what was found and missed, by the rules of the data's own scorers. */
final class Tally {
  private static final boolean VERBOSE = Boolean.getBoolean("fit.verbose");
  private static final double M5_NANOWATTS = 50000;
  private static final double DAY_MILLIS = 86400000;

  private final Map<String, Double> counts = new TreeMap<>();

  double get(String name) {
    return counts.getOrDefault(name, 0.0);
  }

  void addAll(Tally other) {
    other.counts.forEach(this::add);
  }

  void scoreSignals(List<Label> labels, Log.Findings found) {
    List<List<Event>> slowEvents =
        found.events().stream()
            .map(events -> events.stream().filter(event -> event.kind() == Event.SLOW).toList())
            .toList();
    for (Label label : labels) {
      int channel = found.names().indexOf(label.subject());
      List<Event> slow = channel < 0 ? List.of() : slowEvents.get(channel);
      if (label.kind().endsWith("flare")) {
        scoreFlare(label, slow);
      } else if (label.kind().matches("day|twilight|night")) {
        countFalse(label, slow);
      }
    }
  }

  /** A single recording counts a fast event as a find too. */
  void scoreRecording(List<Label> labels, List<Event> events) {
    for (Label label : labels) {
      if (label.kind().equals("flare")) {
        add("flare", 1);
        if (events.stream()
            .noneMatch(
                event ->
                    event.kind() != Event.OUTAGE && label.spans(event.flaggedMillis(), 2, 5))) {
          fault("flare missed", label.fromMillis(), label.subject());
        }
      } else {
        countFalse(label, events.stream().filter(event -> event.kind() == Event.SLOW).toList());
      }
    }
  }

  /** A case has a known number of slow events. */
  void scoreCase(String name, Log log, int expected) {
    long slow =
        log.run().events().get(0).stream().filter(event -> event.kind() == Event.SLOW).count();
    if (slow != expected) {
      fault("case wrong", 0, name + ": " + slow + " slow events");
    }
  }

  /** Flares near the edge of a month count as listed from {@code all}. */
  void scoreAlerts(List<Label> labels, List<Label> all, List<Alert> alerts, LongPredicate scored) {
    for (Label flare : once(labels, "flare")) {
      List<Alert> hits = hits(flare, alerts);
      add("alert flare", 1);
      if (hits.isEmpty()) {
        fault("alert missed", flare.fromMillis(), flare.goesClass());
      } else if (hits.size() > 1) {
        fault("alert split", flare.fromMillis(), flare.goesClass());
      }
      hits.stream()
          .filter(alert -> alert.sizing() == Alert.SIZED)
          .max(Comparator.comparingInt(Alert::fluxNanowatts))
          .ifPresent(alert -> scoreClass(flare.todaysNanowatts(), alert));
    }
    for (Label flare : once(labels, "flare|large")) {
      add("large", flare.nanowatts() >= M5_NANOWATTS ? 1 : 0);
      if (flare.nanowatts() >= M5_NANOWATTS && hits(flare, alerts).isEmpty()) {
        fault("large missed", flare.fromMillis(), flare.goesClass());
      }
    }
    List<Label> listed = once(all, "listed");
    for (Alert alert : alerts) {
      long flagged = alert.flaggedMillis();
      if (scored.test(flagged)
          && listed.stream().noneMatch(flare -> flare.spans(flagged, 10, 30))) {
        fault("alert false", flagged, alert.fluxNanowatts() + " nW on " + alert.signals());
        add("large false", alert.fluxNanowatts() >= M5_NANOWATTS ? 1 : 0);
      }
    }
    add(
        "days",
        (double)
            labels.stream()
                .filter(label -> !label.subject().isEmpty())
                .map(label -> label.fromMillis() / 86400000)
                .distinct()
                .count());
  }

  @Override
  public String toString() {
    return counts.entrySet().stream()
        .map(count -> String.format(Locale.ROOT, "%s %.4g", count.getKey(), count.getValue()))
        .collect(Collectors.joining(", "));
  }

  private void scoreFlare(Label label, List<Event> slow) {
    List<Event> hits =
        slow.stream()
            .filter(event -> label.isFoundBy(event.flaggedMillis(), event.endMillis()))
            .toList();
    add(label.kind(), 1);
    if (hits.isEmpty()) {
      fault(
          label.kind() + " missed", label.fromMillis(), label.subject() + " " + label.goesClass());
    } else if (!Double.isNaN(label.phaseDegrees())
        && hits.get(0).phaseMicrodegrees() != Integer.MIN_VALUE) {
      double degrees = hits.stream().mapToDouble(event -> event.phaseMicrodegrees() / 1e6).sum();
      add("phase", 1);
      if (Math.abs(degrees - label.phaseDegrees()) > Math.max(5, label.phaseDegrees() / 5)) {
        fault(
            "phase wrong",
            label.fromMillis(),
            label.subject() + " " + degrees + " for " + label.phaseDegrees());
      }
    }
  }

  private void countFalse(Label quiet, List<Event> slow) {
    add("quiet days", (quiet.toMillis() - quiet.fromMillis()) / DAY_MILLIS);
    for (Event event : slow) {
      if (quiet.spans(event.flaggedMillis(), 0, 0)) {
        fault("slow false", event.flaggedMillis(), quiet.subject() + " " + quiet.kind());
      }
    }
  }

  private void scoreClass(double listed, Alert alert) {
    double octaves = Math.abs(Math.log(alert.fluxNanowatts() / listed) / Math.log(2));
    add("class", 1);
    add("class octaves", Math.min(octaves, 2));
    add("class right", octaves <= 1 ? 1 : 0);
    add(
        "range missed",
        listed < alert.lowFluxNanowatts() || listed > alert.highFluxNanowatts() ? 1 : 0);
    add(
        "range octaves",
        Math.log((double) alert.highFluxNanowatts() / alert.lowFluxNanowatts()) / Math.log(2));
  }

  /** A flare has a label for each signal. */
  private static List<Label> once(List<Label> labels, String kinds) {
    Map<Long, Label> byStart = new TreeMap<>();
    List<String> wanted = List.of(kinds.split("\\|"));
    labels.stream()
        .filter(label -> wanted.contains(label.kind()))
        .forEach(label -> byStart.put(label.fromMillis(), label));
    return List.copyOf(byStart.values());
  }

  private static List<Alert> hits(Label flare, List<Alert> alerts) {
    return alerts.stream()
        .filter(alert -> flare.isFoundBy(alert.flaggedMillis(), alert.endMillis()))
        .toList();
  }

  private void fault(String name, long millis, String what) {
    add(name, 1);
    if (VERBOSE) {
      System.out.println(name + " " + Instant.ofEpochMilli(millis) + " " + what);
    }
  }

  private void add(String name, double count) {
    counts.merge(name, count, Double::sum);
  }
}
