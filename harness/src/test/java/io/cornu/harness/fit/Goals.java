package io.cornu.harness.fit;

import io.cornu.harness.output.Messages;
import io.cornu.harness.prediction.PathTables;
import io.cornu.harness.scenario.Kernel;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.PathTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The data that constants may be fitted on, and what is asked of them. December to February are
 * never read.
 */
final class Goals {
  private static final Path SHARED = Path.of("../../shared");
  private static final long BLIND_MILLIS = Instant.parse("2004-12-01T00:00:00Z").toEpochMilli();

  private final List<Label> labels;
  private final List<Trace> archive;
  private final List<Trace> withoutPhase;
  private final List<Trace> eachMinute;
  private final List<PathTable> tables;
  private final Map<Trace, List<Label>> recordings = new IdentityHashMap<>();
  private final Trace eclipse;
  private List<Tally> tallies = List.of();
  private double loss;

  Goals() throws IOException {
    labels =
        Label.read(SHARED.resolve("archive/expected.csv"), "channel").stream()
            .filter(label -> label.toMillis() < BLIND_MILLIS)
            .toList();
    archive =
        Trace.read(
            IntStream.rangeClosed(7, 11)
                .mapToObj(month -> SHARED.resolve("archive/PTK_2004-%02d.csv.gz".formatted(month)))
                .toList(),
            Map.of("rx", "53.09,158.55"));
    withoutPhase = archive.stream().map(trace -> trace.amplitudeOnly(1)).toList();
    eachMinute = archive.stream().map(trace -> trace.amplitudeOnly(3)).toList();
    PathTables solver = new PathTables(new Messages(new PrintWriter(Writer.nullWriter()), false));
    tables =
        archive.stream()
            .map(trace -> trace.route().orElseThrow())
            .map(
                route ->
                    Kernel.table(Kernel.path(route), solver.of(new MapInputs(Map.of()), route)))
            .toList();
    for (Map.Entry<String, List<Label>> file :
        Label.read(SHARED.resolve("recordings/expected.csv"), "file").stream()
            .collect(Collectors.groupingBy(Label::signal))
            .entrySet()) {
      recordings.put(
          Trace.read(List.of(SHARED.resolve("recordings").resolve(file.getKey())), Map.of()).get(0),
          file.getValue());
    }
    eclipse =
        Trace.read(
                List.of(SHARED.resolve("cases/signals/UKRAA_DHO_2026-08-12.csv")),
                Map.of("tx", "DHO", "rx", "51.587,-0.095"))
            .get(0)
            .linear();
  }

  /** Roughly in points of percentage missed. */
  double loss() {
    tallies =
        Stream.<Supplier<Tally>>of(
                this::together, () -> alone(withoutPhase), () -> alone(eachMinute), this::recorded)
            .parallel()
            .map(Supplier::get)
            .toList();
    Tally full = tallies.get(0);
    loss =
        signal(full, 95, 92, 0.25)
            + signal(tallies.get(1), 92, 88, 0.35)
            + signal(tallies.get(2), 90, 80, 0.35)
            + signal(tallies.get(3), 94, 90, 1)
            + shortOf(full.get("small_flare"), 70)
            + shortOf(full.get("alerted"), 98)
            + shortOf(full.get("classed"), 80) / 2
            + beyond(full.get("false alerts"), 0.08)
            + 20 * full.get("class error")
            + 8
                * IntStream.of(100, 101, 106, 112, 120, 130, 145)
                    .filter(percent -> eclipse.slowEvents(percent).isEmpty())
                    .count();
    return loss;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "loss %.1f %s", loss, tallies);
  }

  private static double signal(Tally tally, double found, double early, double falseADay) {
    return shortOf(tally.get("flare"), found)
        + shortOf(tally.get("early"), early)
        + beyond(tally.get("false"), falseADay);
  }

  /** A margin counts a little too, since other months will differ. */
  private static double shortOf(double percent, double goal) {
    return 3 * Math.max(goal - percent, 0) + (100 - percent) / 4;
  }

  /** False alarms come by day, and these months have longer days than a whole year. */
  private static double beyond(double rate, double limit) {
    return 60 * Math.max(rate / limit - 1.15, 0) + 3 * rate / limit;
  }

  private Tally recorded() {
    Tally tally = new Tally();
    recordings.forEach((trace, own) -> tally.score(trace.slowEvents(100), own.stream()));
    return tally;
  }

  private Tally alone(List<Trace> traces) {
    Tally tally = new Tally();
    traces.forEach(
        trace ->
            tally.score(
                trace.slowEvents(100),
                of(trace).filter(label -> label.inAmplitude() || !label.kind().endsWith("flare"))));
    return tally;
  }

  private Stream<Label> of(Trace trace) {
    return labels.stream().filter(label -> label.signal().equals(trace.name()));
  }

  private Tally together() {
    Receiver receiver = new Receiver();
    List<Monitor> monitors = archive.stream().map(trace -> trace.monitor(100)).toList();
    List<List<Event>> slow =
        Stream.<List<Event>>generate(ArrayList::new).limit(archive.size()).toList();
    IntStream.range(0, archive.size()).forEach(n -> receiver.add(monitors.get(n), tables.get(n)));
    List<Alert> alerts = new ArrayList<>();
    long[] millis = archive.get(0).millis();
    for (int i = 0; i < millis.length; i++) {
      for (int n = 0; n < archive.size(); n++) {
        archive.get(n).feed(i, monitors.get(n), slow.get(n));
      }
      receiver.update(millis[i]);
      for (Alert alert = new Alert(); receiver.poll(alert); alert = new Alert()) {
        alerts.add(alert);
      }
    }
    alerts.removeIf(alert -> !alert.hasEnded());
    Tally tally = new Tally();
    IntStream.range(0, archive.size()).forEach(n -> tally.score(slow.get(n), of(archive.get(n))));
    labels.stream()
        .filter(label -> label.kind().equals("flare"))
        .collect(Collectors.toMap(Label::fromMillis, label -> label, (one, other) -> one))
        .values()
        .forEach(
            flare -> {
              OptionalInt flux =
                  alerts.stream()
                      .filter(alert -> flare.isHit(alert.flaggedMillis(), alert.endMillis()))
                      .mapToInt(Alert::fluxNanowatts)
                      .max();
              double error = Math.abs(Math.log10(Math.max(flux.orElse(1), 1) / flare.nanowatts()));
              tally.count("alerted", flux.isPresent());
              tally.count("classed", error <= Math.log10(2));
              tally.add("class error", Math.min(error, 0.6), 1);
            });
    List<Label> listed = labels.stream().filter(label -> label.kind().equals("listed")).toList();
    tally.add(
        "false alerts",
        alerts.stream()
            .filter(
                alert -> listed.stream().noneMatch(flare -> flare.excuses(alert.flaggedMillis())))
            .count(),
        (millis[millis.length - 1] - millis[0]) / 864e5);
    return tally;
  }
}
