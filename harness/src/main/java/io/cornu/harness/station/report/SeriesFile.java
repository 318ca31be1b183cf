package io.cornu.harness.station.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.station.record.Signal;
import io.cornu.harness.station.replay.Flare;
import io.cornu.tables.text.BadInputException;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** The rows of every alert. They are made as each ends, and wait in a temporary file. */
public final class SeriesFile implements Closeable {
  private final List<Series> all = new ArrayList<>();
  private final FileChannel file;
  private final RowWriter rows;

  public SeriesFile() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("cornu", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      rows = Format.CSV.table(new BufferedWriter(Channels.newWriter(file, UTF_8)), Series.COLUMNS);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void add(Flare alert, List<Signal> signals) {
    signals.stream().skip(all.size()).map(Series::new).toList().forEach(all::add);
    all.forEach(series -> series.startAt(Signal.minuteOf(alert.start())));
    try {
      for (long minute = Signal.minuteOf(alert.start());
          minute <= Signal.minuteOf(alert.end());
          minute++) {
        for (Series series : all) {
          series.write(minute, rows);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw failure(
          e instanceof UncheckedIOException wrapped ? wrapped.getCause() : (IOException) e);
    }
  }

  public void writeTo(OutputStream out) throws IOException {
    rows.flush();
    for (long at = 0; at < file.size(); ) {
      at += file.transferTo(at, file.size() - at, Channels.newChannel(out));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static BadInputException failure(IOException cause) {
    return BadInputException.of(
        "the series' temporary file in " + System.getProperty("java.io.tmpdir"), cause);
  }
}
