package io.cornu.tables;

import io.cornu.tables.container.ElfArray;
import io.cornu.tables.container.Stored;
import io.cornu.tables.foreign.Judge;
import io.cornu.tables.foreign.Proposal;
import io.cornu.tables.source.SourceArray;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A table that someone else made: equally spaced values of one function. Immutable. */
public final class ForeignTable {
  /** The most entries that a table may have. */
  public static final int MAX_ENTRIES = Stored.MAX_ENTRIES;

  private final String name;
  private final Stored stored;

  private ForeignTable(String name, Stored stored) {
    double[] entries = stored.entries();
    if (entries.length < 2
        || entries.length > MAX_ENTRIES
        || !Arrays.stream(entries).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          name
              + " has "
              + entries.length
              + " entries; a table needs 2 to "
              + MAX_ENTRIES
              + ", all finite");
    }
    this.name = name;
    this.stored = stored;
  }

  /**
   * A table of these entries, as stored: whole numbers in a Q format, or real ones.
   *
   * @throws IllegalArgumentException unless there are 2 to {@link #MAX_ENTRIES}, all finite
   */
  public static ForeignTable of(String name, double[] entries) {
    return new ForeignTable(name, new Stored(entries.clone(), Stored.Element.UNKNOWN, List.of()));
  }

  /**
   * Reads a one-dimensional array from C, C++, Java, Rust, Python or assembler source of up to 64
   * MB, as a compiler would store it.
   *
   * @throws TableFormatException if it is missing, or the file alone does not settle its values
   */
  public static ForeignTable fromSource(Path file, String arrayName) throws IOException {
    return read(file, arrayName, Stored.Element.UNKNOWN);
  }

  /**
   * Reads an array from an ELF object or executable, or from source, as {@link #withBits} of so
   * many.
   *
   * @param bits of an entry, which takes the least of 1, 2, 4 or 8 bytes that holds them
   * @throws TableFormatException as {@link #fromSource} does
   * @throws IllegalArgumentException unless there are 2 to 64 bits, and 32 or 64 for a float
   */
  public static ForeignTable read(Path file, String arrayName, int bits, EntryType type)
      throws IOException {
    if (bits < 2 || bits > 64 || (type == EntryType.FLOAT && bits % 32 != 0)) {
      throw new IllegalArgumentException(
          "an entry has 2 to 64 bits, and a float 32 or 64; not " + bits);
    }
    Stored.Kind kind =
        type == EntryType.WHOLE
            ? Stored.Kind.RAW
            : type == EntryType.FLOAT ? Stored.Kind.REAL : Stored.Kind.UNSIGNED;
    return read(file, arrayName, new Stored.Element(bits, kind)).withBits(bits);
  }

  private static ForeignTable read(Path file, String name, Stored.Element element)
      throws IOException {
    return TableFormatException.reading(
        file,
        content -> {
          try {
            Stored stored =
                ElfArray.recognises(content)
                    ? ElfArray.read(content, name, element)
                    : SourceArray.read(Decoding.text(content), name, element);
            return new ForeignTable(
                name,
                element.kind() == Stored.Kind.REAL ? stored.asFloats(element.bits()) : stored);
          } catch (IllegalArgumentException e) {
            throw new BadInputException(e.getMessage());
          }
        });
  }

  /**
   * The table for a target that uses only so many bits of each entry, as a DAC does. An entry that
   * needs more is bad, and a negative one may be given as its bit pattern.
   */
  public ForeignTable withBits(int bits) {
    int own = stored.element().bits();
    return new ForeignTable(
        name,
        new Stored(
            stored.entries(),
            new Stored.Element(own == 0 ? bits : Math.min(own, bits), stored.element().kind()),
            stored.notes()));
  }

  /**
   * One of several interleaved tables: every so many entries, from the one at the offset. Findings
   * count its own entries.
   *
   * @throws IllegalArgumentException unless the offset is below the stride, and two entries are
   *     left
   */
  public ForeignTable every(int stride, int offset) {
    if (offset < 0 || offset >= stride || stride > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "the offset is " + offset + ", and must be from 0 to below the stride, " + stride);
    }
    return new ForeignTable(name, stored.every(stride, offset));
  }

  /** The number of entries. */
  public int length() {
    return stored.entries().length;
  }

  /** As {@link #check(TableSpec)}, in a Q format of 0 to 63, where 0 means real numbers. */
  public TableReport check(TableFunction function, int fractionBits, double from, double step) {
    return check(TableSpec.of(function, from, step).withFractionBits(fractionBits));
  }

  /** As {@link #check(TableSpec, double)}, in a Q format of 0 to 63, where 0 means real numbers. */
  public TableReport check(
      TableFunction function, int fractionBits, double from, double step, double tolerance) {
    return check(TableSpec.of(function, from, step).withFractionBits(fractionBits), tolerance);
  }

  /**
   * Passes only if every entry is its exact value rounded up or down, or all follow one rounding at
   * a scale of 2^q - 1.
   *
   * @throws IllegalArgumentException if the step is 0, or an argument or a value is out of range
   */
  public TableReport check(TableSpec spec) {
    return new TableReport(Judge.of(name, stored, spec.meaning, OptionalDouble.empty()));
  }

  /**
   * Passes if the error under linear interpolation is within the tolerance, whatever its cause.
   *
   * @throws IllegalArgumentException also if the tolerance is negative or not finite
   */
  public TableReport check(TableSpec spec, double tolerance) {
    if (!(tolerance >= 0) || Double.isInfinite(tolerance)) {
      throw new IllegalArgumentException(
          "the tolerance is " + tolerance + "; it must be finite and not negative");
    }
    return new TableReport(Judge.of(name, stored, spec.meaning, OptionalDouble.of(tolerance)));
  }

  /**
   * Options of {@code cornu tables check} that fit at least nine entries in ten, if any do. They
   * prove nothing.
   */
  public Optional<String> propose() {
    return Proposal.of(stored);
  }

  /** One sentence for each entry that differs in a newer version of this table, in order. */
  public List<String> changesTo(ForeignTable newer) {
    double[] old = stored.entries();
    double[] now = newer.stored.entries();
    // A source's unsigned entry and an object's raw one may be the same bits.
    Stored.Element raw =
        stored.element().kind() == Stored.Kind.RAW ? stored.element() : newer.stored.element();
    double modulus =
        raw.kind() == Stored.Kind.RAW && raw.bits() > 0 ? Math.scalb(1.0, 8 * raw.bytes()) : 0;
    return IntStream.range(0, Math.max(old.length, now.length))
        .filter(
            i ->
                i >= old.length
                    || i >= now.length
                    || (old[i] != now[i] && Math.abs(old[i] - now[i]) != modulus))
        .mapToObj(
            i ->
                name
                    + "["
                    + i
                    + "]: "
                    + (i >= old.length
                        ? "added, " + spell(now[i])
                        : i >= now.length
                            ? "removed, " + spell(old[i])
                            : spell(old[i])
                                + " to "
                                + spell(now[i])
                                + ", by "
                                + spell(now[i] - old[i])))
        .toList();
  }

  private static String spell(double entry) {
    return entry == Math.rint(entry)
        ? new BigDecimal(entry).toPlainString()
        : String.format(Locale.ROOT, "%.9g", entry);
  }
}
