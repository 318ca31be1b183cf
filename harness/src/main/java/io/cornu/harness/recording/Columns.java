package io.cornu.harness.recording;

import io.cornu.harness.scenario.Position;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the signals among a table's headings: one amplitude and perhaps a phase, or a pair for each
 * station as in SAVNET's "NAA-L Phase" and "NAA-L Amp (dB)".
 */
final class Columns {
  private static final Pattern AMPLITUDE =
      Pattern.compile("(?:(.+)_)?(?:amplitude|ampl?)(?:_?db\\w*)?");
  private static final Pattern PHASE = Pattern.compile("(?:(.+)_)?phase(?:_?deg(?:rees?)?)?");
  private static final Pattern LAST_WORD = Pattern.compile("(?i)[\\W_]*amp(?!.*amp).*");

  /** A signal's columns; the phase's is -1 if it has none. */
  record Signal(Channel channel, int amplitude, int phase) {}

  private Columns() {}

  static boolean hasAmplitude(List<String> names) {
    return names.stream().anyMatch(name -> AMPLITUDE.matcher(name).matches());
  }

  /** Throws IllegalArgumentException for headings that could be misread. */
  static List<Signal> signals(List<String> headings, Optional<Position> receiver) {
    List<String> names = headings.stream().map(CsvTable::normalise).toList();
    names.stream()
        .filter(name -> name.matches("phase_rad\\w*"))
        .findFirst()
        .ifPresent(
            name -> {
              throw new IllegalArgumentException("has " + name + "; the phase must be in degrees");
            });
    Map<String, Integer> phases = byStation(names, PHASE);
    Map<String, Integer> amplitudes = byStation(names, AMPLITUDE);
    // Beside a plain amplitude, a column such as raw_amplitude_db is not another station.
    return amplitudes.entrySet().stream()
        .filter(entry -> entry.getKey().isEmpty() || !amplitudes.containsKey(""))
        .map(
            entry -> {
              String station =
                  entry.getKey().isEmpty()
                      ? "signal"
                      : LAST_WORD
                          .matcher(Numbers.trim(headings.get(entry.getValue())))
                          .replaceFirst("");
              return new Signal(
                  new Channel(station, "table", Double.NaN, receiver, 360, true),
                  entry.getValue(),
                  phases.getOrDefault(entry.getKey(), -1));
            })
        .toList();
  }

  private static Map<String, Integer> byStation(List<String> names, Pattern pattern) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Matcher match = pattern.matcher(names.get(i));
      if (match.matches() && columns.put(match.group(1) == null ? "" : match.group(1), i) != null) {
        throw new IllegalArgumentException("has two columns for " + names.get(i));
      }
    }
    return columns;
  }
}
