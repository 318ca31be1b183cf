package io.cornu.tables.container;

import io.cornu.tables.text.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

  /** Empty unless the entries are bit patterns, of which some were read as negative. */
  public Optional<Stored> asUnsigned() {
    double modulus = Math.scalb(1.0, element.bits);
    return element.kind == Kind.RAW
            && element.bits % 8 == 0
            && element.bits > 0
            && Arrays.stream(entries).anyMatch(entry -> entry < 0)
        ? Optional.of(
            new Stored(
                Arrays.stream(entries).map(entry -> entry < 0 ? entry + modulus : entry).toArray(),
                new Element(element.bits, Kind.UNSIGNED),
                notes))
        : Optional.empty();
  }

  /** Whole entries become the floats whose bits they are. Real ones stay. */
  public Stored asFloats(int bits) {
    if (element.kind == Kind.REAL
        || Arrays.stream(entries).anyMatch(entry -> entry != Math.rint(entry))) {
      return this;
    }
    if (bits != Float.SIZE || Arrays.stream(entries).anyMatch(entry -> Math.abs(entry) >= 0x1p32)) {
      throw new BadInputException(
          "holds whole numbers, and only those of 32 bits are read as a float's; check the ELF object instead");
    }
    return new Stored(
        Arrays.stream(entries).map(entry -> Float.intBitsToFloat((int) (long) entry)).toArray(),
        new Element(bits, Kind.REAL),
        notes);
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
