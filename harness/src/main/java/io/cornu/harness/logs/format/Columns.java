package io.cornu.harness.logs.format;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the signals among a table's headings: an amplitude, and perhaps a phase, for each station.
 */
final class Columns {
  private static final int MAX_COLUMNS = 2000;
  private static final int MAX_HEADING_CHARACTERS = 200;

  private Columns() {}

  /** The headings of every column but those taken already. */
  static List<Heading> headings(List<String> texts, Set<Integer> taken) {
    return IntStream.range(0, Math.min(texts.size(), MAX_COLUMNS))
        .filter(i -> !taken.contains(i))
        .mapToObj(
            i ->
                Heading.of(
                    i,
                    texts
                        .get(i)
                        .substring(0, Math.min(texts.get(i).length(), MAX_HEADING_CHARACTERS))))
        .toList();
  }

  /**
   * The column that an option names, by heading or by number from 1; -1 if the table has none such.
   */
  static int named(List<String> names, String given) {
    int column = names.indexOf(CsvTable.normalise(given));
    return column < 0 && given.matches("[1-9]\\d{0,3}") && Integer.parseInt(given) <= names.size()
        ? Integer.parseInt(given) - 1
        : column;
  }

  /**
   * The signals, from left to right. Throws IllegalArgumentException for headings that could be
   * misread.
   *
   * @param amplitudeColumn the user's choice, or -1; likewise the phase's
   */
  static List<TableSignal> signals(
      List<Heading> headings, int amplitudeColumn, int phaseColumn, ReadOptions options) {
    List<Heading> amplitudes =
        amplitudeColumn >= 0
            ? at(headings, amplitudeColumn)
            : amplitudes(
                headings.stream().filter(heading -> heading.column() != phaseColumn).toList());
    List<Heading> phases =
        phaseColumn >= 0
            ? at(headings, phaseColumn)
            : headings.stream()
                .filter(
                    heading ->
                        heading.role() == Heading.Role.PHASE && heading.column() != amplitudeColumn)
                .toList();
    if (phaseColumn >= 0 && amplitudes.size() > 1) {
      throw new IllegalArgumentException(
          "has several signals, so --phase-column needs --amplitude-column too");
    }
    return amplitudes.stream()
        .map(
            amplitude -> {
              Optional<Heading> phase =
                  only(phases.stream()
                          .filter(heading -> heading.stationKey().equals(amplitude.stationKey()))
                          .toList())
                      // One signal has the table's one phase, unless that is plainly another
                      // station's.
                      .or(
                          () ->
                              phases.stream()
                                  .findFirst()
                                  .filter(
                                      lone ->
                                          amplitudes.size() == 1
                                              && phases.size() == 1
                                              && (phaseColumn >= 0 || !lone.isRivalOf(amplitude))));
              return new TableSignal(
                  amplitude,
                  phase.filter(unused -> !options.phaseUnit.equals(Optional.of(PhaseUnit.NONE))),
                  options);
            })
        .toList();
  }

  static void noteUnused(List<Heading> headings, List<TableSignal> signals, SampleSink sink) {
    String unused =
        headings.stream()
            .filter(
                heading ->
                    !heading.text().isEmpty()
                        && signals.stream().noneMatch(signal -> signal.uses(heading.column())))
            .map(heading -> BadInputException.quote(heading.text()))
            .collect(Collectors.joining(", "));
    if (!unused.isEmpty()) {
      sink.note(
          Note.of(
              "columns not used: "
                  + unused
                  + " (see --time-column, --amplitude-column and --phase-column)"));
    }
  }

  private static List<Heading> amplitudes(List<Heading> headings) {
    List<Heading> all = headings.stream().filter(Heading::isAmplitude).toList();
    boolean anySure =
        all.stream().anyMatch(heading -> heading.role() != Heading.Role.VAGUE_AMPLITUDE);
    boolean anyPlain =
        all.stream()
            .anyMatch(
                heading ->
                    heading.station().isEmpty()
                        && (heading.role() == Heading.Role.AMPLITUDE || !anySure));
    // Beside a plain amplitude, a column such as raw_amplitude_db is not another station.
    return all.stream()
        .filter(
            heading ->
                heading.hasCallSign()
                    || ((heading.role() == Heading.Role.AMPLITUDE
                            || !anySure
                            || heading.station().matches("[A-Z]{3}\\d{0,2}"))
                        && (heading.station().isEmpty() || !anyPlain)))
        .collect(
            Collectors.groupingBy(Heading::stationKey, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            alike ->
                only(alike.stream()
                        .sorted(
                            Comparator.comparing(Heading::role)
                                .thenComparing(
                                    heading -> heading.amplitudeUnit().orElse(AmplitudeUnit.LEVEL)))
                        .toList())
                    .orElseThrow())
        .toList();
  }

  /** The first, unless the next has the very same heading. */
  private static Optional<Heading> only(List<Heading> alike) {
    if (alike.size() > 1
        && CsvTable.normalise(alike.get(0).text())
            .equals(CsvTable.normalise(alike.get(1).text()))) {
      throw new IllegalArgumentException(
          "has two columns for "
              + CsvTable.normalise(alike.get(0).text())
              + "; choose by number with --amplitude-column and --phase-column");
    }
    return alike.stream().findFirst();
  }

  private static List<Heading> at(List<Heading> headings, int column) {
    return List.of(
        headings.stream()
            .filter(heading -> heading.column() == column)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "column "
                            + (column + 1)
                            + " holds the time or the station, and no signal")));
  }
}
