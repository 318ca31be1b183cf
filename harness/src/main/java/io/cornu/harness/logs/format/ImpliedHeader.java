package io.cornu.harness.logs.format;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives a table that has no header the headings that its first row and the lines above it imply.
 */
final class ImpliedHeader {
  private static final Pattern CLOCK = Pattern.compile(".*\\d:\\d\\d.*");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");

  /** Starbase describes each column after the time in rows of key and value. */
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?i)\"?Observation\\.Channel\\.(Name|Units)\\.(Temperature|\\d{1,3})\"?[,;\t]\"?([^,;\t\"]*).*");

  private final Map<String, String> described = new HashMap<>();

  /** Takes a line that lies above the table. */
  void note(String line) {
    Matcher match = DESCRIPTION.matcher(line);
    if (match.matches()) {
      described.put(CsvTable.normalise(match.group(1) + " " + match.group(2)), match.group(3));
    }
  }

  /** The table of which this is a row. A column of unknown meaning has its number for a heading. */
  CsvTable table(Lines lines, String row) {
    CsvTable numbered = CsvTable.withoutHeader(lines, row);
    List<String> headings = new ArrayList<>(numbered.headings());
    List<Integer> values = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      String cell = Numbers.trim(numbered.cellsOf(row).get(i));
      String known =
          Times.isDate(cell)
              ? "date"
              : CLOCK.matcher(cell).matches()
                  ? "time"
                  : Transmitter.named(cell).isPresent() ? "station" : "";
      if (!known.isEmpty() && !headings.contains(known)) {
        headings.set(i, known);
      } else if (NUMBER.matcher(cell).matches()) {
        values.add(i);
      }
    }
    int channel = described.containsKey("name_temperature") ? -1 : 0;
    for (int column : values) {
      String name = described.get("name_" + channel);
      if (name != null) {
        headings.set(
            column,
            name
                + " amplitude "
                + described.getOrDefault("units_" + channel, "").replace("Dimensionless", ""));
      } else if (values.size() == 1 && headings.contains("time")) {
        headings.set(column, "amplitude");
      }
      channel++;
    }
    return numbered.renamed(headings);
  }
}
