package io.cornu.harness.fit;

import io.cornu.harness.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A row of a list of what is in some recordings. */
record Label(
    String signal,
    String kind,
    long fromMillis,
    long toMillis,
    String goesClass,
    boolean inAmplitude) {
  private static final long MINUTE = 60000;

  static List<Label> read(Path file, String signalColumn) throws IOException {
    return Vectors.parse(Files.readString(file)).stream()
        .map(
            row ->
                new Label(
                    row.text(signalColumn),
                    row.text("kind"),
                    row.time("from_utc").toEpochMilli(),
                    row.time("to_utc").toEpochMilli(),
                    row.text("goes_class"),
                    signalColumn.equals("file") || !row.text("amplitude_db").isEmpty()))
        .toList();
  }

  boolean holds(long millis) {
    return millis >= fromMillis && millis <= toMillis;
  }

  /** A flare's label runs from its X-ray start to its peak. */
  boolean isHit(long flaggedMillis, long endMillis) {
    return flaggedMillis >= fromMillis - 10 * MINUTE
        && flaggedMillis <= toMillis + 5 * MINUTE
        && endMillis >= fromMillis;
  }

  boolean excuses(long flaggedMillis) {
    return flaggedMillis >= fromMillis - 10 * MINUTE && flaggedMillis <= toMillis + 30 * MINUTE;
  }

  double nanowatts() {
    return Math.pow(10, "ABCMX".indexOf(goesClass.charAt(0)) + 1)
        * Double.parseDouble(goesClass.substring(1));
  }

  double days() {
    return (toMillis - fromMillis) / 864e5;
  }
}
