package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Prints events or alerts one at a time, each delivered before the next sample is taken. */
final class Printer implements Closeable {
  private final Streams streams;
  private final Format format;
  private final RowWriter rows;

  Printer(Streams streams, Format format, List<String> columns) throws IOException {
    this.streams = streams;
    this.format = format;
    rows = format == Format.TEXT ? null : format.feed(streams.out(), columns);
  }

  void print(String sentence, Object[] row, boolean ended) {
    streams.messages().eraseProgress();
    try {
      if (rows == null) {
        streams.out().write(sentence + "\n");
        streams.out().flush();
      } else if (format == Format.JSON || ended) {
        rows.write(row);
        rows.flush();
      } else {
        // CSV keeps to one row for each event, so it waits for the end.
        streams.note(sentence);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    streams.messages().eraseProgress();
    if (rows != null) {
      rows.close();
    }
  }
}
