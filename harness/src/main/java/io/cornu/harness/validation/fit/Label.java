package io.cornu.harness.validation.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/**
 * A row of a folder's expected.csv. Its subject is a channel or a file.
 *
 * @param seenInAmplitude whether a flare shows without the phase
 * @param phaseDegrees NaN where the size is not plain
 */
record Label(
    String subject,
    String kind,
    long fromMillis,
    long toMillis,
    String goesClass,
    boolean seenInAmplitude,
    double phaseDegrees) {
  private static final long NEW_SCALE_MILLIS = Instant.parse("2020-01-01T00:00:00Z").toEpochMilli();

  static List<Label> read(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("expected.csv")).stream()
        .skip(1)
        .map(line -> (line + ",,,").split(",", -1))
        .map(
            cells ->
                new Label(
                    cells[0],
                    cells[1],
                    Instant.parse(cells[2]).toEpochMilli(),
                    Instant.parse(cells[3]).toEpochMilli(),
                    cells[4],
                    !cells[5].isEmpty(),
                    cells[6].isEmpty() ? Double.NaN : Double.parseDouble(cells[6])))
        .toList();
  }

  String month() {
    return Instant.ofEpochMilli(fromMillis).toString().substring(0, 7);
  }

  /** As it was listed. */
  double nanowatts() {
    return 10
        * Math.pow(10, "ABCMX".indexOf(goesClass.charAt(0)))
        * Double.parseDouble(goesClass.substring(1));
  }

  /** Until 2020 NOAA published 0.7 of the flux. */
  double todaysNanowatts() {
    return nanowatts() / (fromMillis < NEW_SCALE_MILLIS ? 0.7 : 1);
  }

  boolean spans(long millis, int minutesBefore, int minutesAfter) {
    return millis >= fromMillis - 60000L * minutesBefore
        && millis <= toMillis + 60000L * minutesAfter;
  }

  /** Whether something with this flag and end has found the flare. */
  boolean isFoundBy(long flaggedMillis, long endMillis) {
    return spans(flaggedMillis, 10, 5) && endMillis >= fromMillis;
  }
}
