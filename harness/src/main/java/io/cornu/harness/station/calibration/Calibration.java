package io.cornu.harness.station.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.station.replay.Correction;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The file of a station's corrections. docs/station.md specifies version 1. */
public final class Calibration {
  private static final int VERSION = 1;
  private static final List<String> COLUMNS =
      List.of("version", "channel", "factor_percent", "slope_percent", "scatter_percent");

  private Calibration() {}

  public static void write(Path file, Map<String, Correction> corrections) {
    WholeFile.write(
        file,
        stream -> {
          Writer text = new OutputStreamWriter(stream, UTF_8);
          text.write(
              "# Cornu calibration. A device passes each row's three percentages to Receiver.calibrate.\n");
          try (RowWriter rows = Format.CSV.table(text, COLUMNS)) {
            for (Map.Entry<String, Correction> row : corrections.entrySet()) {
              Correction own = row.getValue();
              rows.write(
                  VERSION,
                  row.getKey(),
                  own.factorPercent(),
                  own.slopePercent(),
                  own.scatterPercent());
            }
          }
          text.flush();
        });
  }

  /** By the channels' names. */
  public static Map<String, Correction> read(Path file) {
    try (InputStream in = new LogFile(file.toString(), file).open()) {
      Lines lines = new Lines(file.toString(), in);
      CsvTable table =
          CsvTable.open(
              lines,
              names -> names.containsAll(COLUMNS.subList(0, 2)),
              "the columns of a calibration, as `cornu calibrate` writes them");
      Map<String, Correction> corrections = new LinkedHashMap<>();
      while (table.next()) {
        long version = table.wholeNumber(table.column("version"));
        if (version != VERSION) {
          throw table.problem(
              "the calibration has format version "
                  + version
                  + ", and this release reads version "
                  + VERSION);
        }
        String channel = table.text(table.column("channel"));
        if (corrections.put(channel, correction(table)) != null) {
          throw table.problem(BadInputException.quote(channel) + " has two rows");
        }
      }
      if (corrections.isEmpty()) {
        throw lines.refusal("has no rows");
      }
      return corrections;
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    }
  }

  private static Correction correction(CsvTable table) {
    int[] percents = new int[3];
    for (int i = 0; i < percents.length; i++) {
      String name = COLUMNS.get(2 + i);
      if (table.column(name) < 0) {
        throw table.problem("has no " + name);
      }
      percents[i] =
          (int) Math.max(Math.min(table.wholeNumber(table.column(name)), Integer.MAX_VALUE), -1);
    }
    try {
      return new Correction(percents[0], percents[1], percents[2]);
    } catch (IllegalArgumentException e) {
      throw table.problem(e.getMessage());
    }
  }
}
