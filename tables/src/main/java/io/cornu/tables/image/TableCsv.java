package io.cornu.tables.image;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The image as rows of table, index and value, with a row each for the version and the checksum.
 */
public final class TableCsv {
  private static final String VERSION_ROW = "cornu-tables-version";
  private static final String CRC_ROW = "crc32";
  private static final List<String> COLUMNS = List.of("table", "index", "value");
  private static final Pattern MARK = Pattern.compile(VERSION_ROW, Pattern.CASE_INSENSITIVE);

  private TableCsv() {}

  public static String write(byte[] image) {
    StringBuilder csv = new StringBuilder(String.join(",", COLUMNS)).append('\n');
    csv.append(VERSION_ROW).append(",0,").append(ImageLayout.VERSION).append('\n');
    for (CoreTable table : CoreTable.values()) {
      int[] entries = ImageLayout.entries(image, table);
      for (int i = 0; i < entries.length; i++) {
        csv.append(table.label).append(',').append(i).append(',').append(entries[i]).append('\n');
      }
    }
    return csv + CRC_ROW + ",0," + Integer.toUnsignedString(ImageLayout.storedCrc(image)) + "\n";
  }

  static boolean recognises(String text) {
    return MARK.matcher(text).find();
  }

  static byte[] read(byte[] content) {
    Map<String, NavigableMap<Long, Integer>> values = new LinkedHashMap<>();
    Stream.concat(
            Arrays.stream(CoreTable.values()).map(table -> table.label),
            Stream.of(VERSION_ROW, CRC_ROW))
        .forEach(name -> values.put(name, new TreeMap<>()));
    CsvTable rows = CsvTable.open(new Lines(content), COLUMNS);
    while (rows.next()) {
      String name = rows.text(rows.column("table")).toLowerCase(Locale.ROOT);
      if (!values.containsKey(name)) {
        throw rows.problem("'" + name + "' is not one of " + String.join(", ", values.keySet()));
      }
      long index = rows.wholeNumber(rows.column("index"));
      long value = rows.wholeNumber(rows.column("value"));
      if (index < 0
          || index > CoreTable.MAX_INTERVALS
          || value < Integer.MIN_VALUE
          || value >= 1L << 32) {
        throw rows.problem(
            "the index must be 0 to " + CoreTable.MAX_INTERVALS + ", and the value fit 32 bits");
      }
      if (values.get(name).put(index, (int) value) != null) {
        throw rows.problem(name + "[" + index + "] appears twice");
      }
    }
    ImageLayout.requireVersion(entries(values, VERSION_ROW)[0]);
    List<int[]> tables = new ArrayList<>();
    for (CoreTable table : CoreTable.values()) {
      tables.add(entries(values, table.label));
    }
    byte[] image = ImageLayout.assemble(tables);
    ImageLayout.view(image).putInt(image.length - 4, entries(values, CRC_ROW)[0]);
    return image;
  }

  private static int[] entries(Map<String, NavigableMap<Long, Integer>> values, String name) {
    NavigableMap<Long, Integer> entries = values.get(name);
    for (long i = 0; i < Math.max(entries.size(), 1); i++) {
      if (!entries.containsKey(i)) {
        throw new BadInputException("has no row for " + name + "[" + i + "]");
      }
    }
    return entries.values().stream().mapToInt(Integer::intValue).toArray();
  }
}
