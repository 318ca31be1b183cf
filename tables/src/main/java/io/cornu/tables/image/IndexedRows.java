package io.cornu.tables.image;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Named arrays of 32-bit words as CSV, with the columns table, index and value. */
final class IndexedRows {
  static final String HEADER = "table,index,value\n";
  private static final int MAX_INDEX = 65535;

  private final Map<String, NavigableMap<Long, Integer>> values = new LinkedHashMap<>();

  /** Reads rows in any order, each of which must belong to one of these arrays. */
  IndexedRows(byte[] content, List<String> names) {
    names.forEach(name -> values.put(name, new TreeMap<>()));
    CsvTable rows = CsvTable.open(new Lines(content), List.of("table", "index", "value"));
    while (rows.next()) {
      String name = rows.text(rows.column("table")).toLowerCase(Locale.ROOT);
      if (!values.containsKey(name)) {
        throw rows.problem(
            BadInputException.quote(name) + " is not one of " + String.join(", ", names));
      }
      long index = rows.wholeNumber(rows.column("index"));
      long value = rows.wholeNumber(rows.column("value"));
      if (index < 0 || index > MAX_INDEX || value < Integer.MIN_VALUE || value >= 1L << 32) {
        throw rows.problem("the index must be 0 to " + MAX_INDEX + ", and the value fit 32 bits");
      }
      if (values.get(name).put(index, (int) value) != null) {
        throw rows.problem(name + "[" + index + "] appears twice");
      }
    }
  }

  static String rows(String name, int... entries) {
    return IntStream.range(0, entries.length)
        .mapToObj(i -> name + "," + i + "," + entries[i] + "\n")
        .collect(Collectors.joining());
  }

  int[] entries(String name) {
    NavigableMap<Long, Integer> entries = values.get(name);
    for (long i = 0; i < Math.max(entries.size(), 1); i++) {
      if (!entries.containsKey(i)) {
        throw new BadInputException("has no row for " + name + "[" + i + "]");
      }
    }
    return entries.values().stream().mapToInt(Integer::intValue).toArray();
  }
}
