package io.cornu.tables.container;

import java.util.List;
import java.util.stream.IntStream;

/**
 * An array's entries as the target holds them.
 *
 * @param notes what the reader could not see, for the report
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Stored(double[] entries, Element element, List<String> notes) {
  public static final int MAX_ENTRIES = 1 << 20;

  /** Raw entries are bit patterns, read as signed, whose type is not known. */
  public enum Kind {
    SIGNED,
    UNSIGNED,
    REAL,
    RAW
  }

  /** An entry's type; no bits if its width is not known. */
  public record Element(int bits, Kind kind) {
    public static final Element UNKNOWN = new Element(0, Kind.RAW);

    /** The storage that so many bits take. */
    public int bytes() {
      return bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8;
    }
  }

  /** Every so many entries, from the one at the offset. */
  public Stored every(int stride, int offset) {
    return new Stored(
        IntStream.iterate(offset, i -> i < entries.length, i -> i + stride)
            .mapToDouble(i -> entries[i])
            .toArray(),
        element,
        notes);
  }
}
