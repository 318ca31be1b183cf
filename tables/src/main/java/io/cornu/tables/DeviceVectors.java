package io.cornu.tables;

import io.cornu.tables.image.VectorFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Seeded inputs with the core's exact outputs, to test a port or a board bit for bit. They show
 * sameness, not accuracy.
 */
public final class DeviceVectors {
  /** The most vectors in one file. */
  public static final int MAX_COUNT = VectorFile.MAX_COUNT;

  private final VectorFile file;

  /** Vectors for the core as built with these tables, usually {@link TableImage#standard}. */
  public DeviceVectors(TableImage tables) {
    file = new VectorFile(tables.bytes());
  }

  /**
   * Writes vectors as CSV, taking the core's functions in turn.
   *
   * @throws IllegalArgumentException unless the count is 1 to {@link #MAX_COUNT}
   */
  public void write(Appendable out, long seed, int count) throws IOException {
    file.write(out, seed, count);
  }

  /**
   * Checks a device's answers: a vector file with the outputs replaced by the device's own.
   *
   * @return one line for each wrong, altered or missing vector, up to 1,000; empty if all are right
   * @throws TableFormatException if it is not a vector file
   */
  public List<String> check(Path answers) throws IOException {
    return TableFormatException.reading(answers, file::check);
  }
}
