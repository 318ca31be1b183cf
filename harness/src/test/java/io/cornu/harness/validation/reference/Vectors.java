package io.cornu.harness.validation.reference;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** CSV for tests: the vector files, and the command line's output. */
public final class Vectors {
  private Vectors() {}

  /** One row, by column name. */
  public record Row(Map<String, String> cells) {
    public String text(String column) {
      return cells.get(column);
    }

    public double number(String column) {
      return Double.parseDouble(cells.get(column));
    }

    public Instant time(String column) {
      return Instant.parse(cells.get(column));
    }

    public Complex ratio(String prefix) {
      return Complex.ofChange(number(prefix + "amplitude_db"), number(prefix + "phase_deg"));
    }
  }

  public static Path file(String name) {
    return Path.of("src/test/resources/vectors", name + ".csv");
  }

  public static List<Row> rows(String name) throws IOException {
    return parse(Files.readString(file(name)));
  }

  public static List<Row> parse(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .map(record -> new Row(record.getFieldsAsMap()))
        .toList();
  }
}
