package io.cornu.harness.validation.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One body of data, in parts that can run side by side, and what each fault on it costs. */
record Trial(String name, List<Supplier<Tally>> parts, Map<String, Double> costs) {
  /** No constant is fitted to these months. */
  static final Set<String> BLIND =
      Set.of("2004-11", "2004-12", "2005-02", "2020-09", "2024-07", "2024-08");

  /** The trials on the months that are fitted, or on the blind ones. */
  static List<Trial> all(Path shared, boolean blind) throws IOException {
    return List.of(
        new Trial(
            "archive",
            months(shared.resolve("archive"), false, blind),
            costs(
                "alert missed=2,large missed=2,alert false=0.9,large false=2,alert split=0.5,class octaves=0.5,class right=-0.3,range missed=0.7,range octaves=0.2,flare missed=0.5,small_flare missed=0.2,slow false=0.12,phase wrong=0.1")),
        new Trial(
            "archive, amplitude once a minute",
            months(shared.resolve("archive"), true, blind),
            costs(
                "alert missed=1,large missed=1.5,alert false=0.9,large false=2,alert split=0.2,range missed=0.2,range octaves=0.05,class octaves=0.1,flare missed=0.2,slow false=0.05")),
        new Trial(
            "london",
            months(shared.resolve("london"), false, blind),
            costs(
                "alert missed=2,large missed=2,alert false=0.9,large false=2,alert split=0.3,flare missed=0.2,slow false=0.1")),
        new Trial(
            "recordings",
            blind ? List.of() : recordings(shared.resolve("recordings")),
            costs("flare missed=3,slow false=0.6")),
        new Trial(
            "cases",
            blind ? List.of() : cases(shared.resolve("cases/signals")),
            costs("case wrong=4")));
  }

  Tally tally() {
    Tally sum = new Tally();
    parts.parallelStream().map(Supplier::get).toList().forEach(sum::addAll);
    return sum;
  }

  double cost() {
    Tally tally = tally();
    return costs.entrySet().stream()
        .mapToDouble(cost -> cost.getValue() * tally.get(cost.getKey()))
        .sum();
  }

  private static Map<String, Double> costs(String list) {
    Map<String, Double> costs = new TreeMap<>();
    Stream.of(list.split(","))
        .map(pair -> pair.split("="))
        .forEach(pair -> costs.put(pair[0], Double.valueOf(pair[1])));
    return costs;
  }

  /** Fitted months run in pairs, to save time. Blind ones run after all that came before them. */
  private static List<Supplier<Tally>> months(Path folder, boolean thinned, boolean blind)
      throws IOException {
    List<Label> all =
        Label.read(folder).stream()
            .filter(label -> !thinned || !label.kind().endsWith("flare") || label.seenInAmplitude())
            .toList();
    long firstMillis =
        all.stream()
            .filter(label -> !label.subject().isEmpty())
            .mapToLong(Label::fromMillis)
            .min()
            .orElseThrow();
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files =
          listed
              .filter(
                  file ->
                      file.toString().endsWith(".csv.gz")
                          && (blind || !BLIND.contains(month(file))))
              .sorted()
              .toList();
    }
    String receiver = Files.readString(folder.resolve("receiver.txt")).strip();
    List<Supplier<Tally>> parts = new ArrayList<>();
    int size = blind ? files.size() : (files.size() + 1) / 2;
    for (int first = 0; first < files.size(); first += size) {
      List<Path> run = files.subList(first, Math.min(first + size, files.size()));
      Set<String> scored =
          run.stream()
              .map(Trial::month)
              .filter(month -> BLIND.contains(month) == blind)
              .collect(Collectors.toSet());
      List<Label> labels = all.stream().filter(label -> scored.contains(label.month())).toList();
      Log log = new Log(run, thinned, Map.of("rx", receiver));
      parts.add(
          () -> {
            Log.Findings found = log.run();
            Tally tally = new Tally();
            tally.scoreSignals(labels, found);
            tally.scoreAlerts(
                labels,
                all,
                found.alerts(),
                millis ->
                    millis >= firstMillis
                        && scored.contains(
                            Instant.ofEpochMilli(millis).toString().substring(0, 7)));
            return tally;
          });
    }
    return parts;
  }

  private static List<Supplier<Tally>> recordings(Path folder) throws IOException {
    List<Supplier<Tally>> parts = new ArrayList<>();
    Label.read(folder).stream()
        .collect(Collectors.groupingBy(Label::subject, TreeMap::new, Collectors.toList()))
        .forEach(
            (file, labels) -> {
              Log log = new Log(List.of(folder.resolve(file)), false, Map.of());
              parts.add(
                  () -> {
                    Tally tally = new Tally();
                    tally.scoreRecording(labels, log.run().events().get(0));
                    return tally;
                  });
            });
    return parts;
  }

  /** What the recordings hold too little of. */
  private static List<Supplier<Tally>> cases(Path folder) {
    double never = Double.POSITIVE_INFINITY;
    return List.of(
        oneCase("a sunrise", new Log(20, 7200, never, 8, 180), 0),
        oneCase("a sunrise at 5 s", new Log(5, 7200, never, -8, 180), 0),
        oneCase("a sunset", new Log(20, 5400, never, 6, -140), 0),
        oneCase("a slow sunset", new Log(60, 10800, never, -10, -250), 0),
        oneCase("a small flare", new Log(1, 300, 900, 0.3, 6), 1),
        oneCase("a slow flare", new Log(20, 2400, 1200, 4, 90), 1),
        oneCase("a flare in phase", new Log(5, 1200, 1200, 0, 60), 1),
        oneCase("a flare in amplitude", new Log(5, 480, 1200, -2.5, Double.NaN), 1),
        oneCase("a flare of half an hour", new Log(20, 1800, never, 0, 100), 1),
        oneCase("a retard", new Log(20, 300, 1200, 0, -90), 1),
        oneCase(
            "an eclipse",
            new Log(
                List.of(folder.resolve("UKRAA_DHO_2026-08-12.csv")),
                false,
                Map.of("amplitude-unit", "linear", "tx", "DHO", "rx", "51.587,-0.095")),
            1));
  }

  private static Supplier<Tally> oneCase(String name, Log log, int slowEvents) {
    return () -> {
      Tally tally = new Tally();
      tally.scoreCase(name, log, slowEvents);
      return tally;
    };
  }

  private static String month(Path file) {
    return file.getFileName().toString().replaceAll(".*_|\\.csv\\.gz", "");
  }
}
