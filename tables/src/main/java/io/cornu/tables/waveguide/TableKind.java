package io.cornu.tables.waveguide;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.exact.Verdict;
import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The two kinds of table that are solved for one path, and what is done alike with both. */
public enum TableKind {
  PATH("path", "path", PathLayout.MAGIC, PathLayout.VERSION, TableHeader.BYTES),
  RAYS("ray", "rays", RayLayout.MAGIC, RayLayout.VERSION, RayLayout.COHERENCE_AT);

  /** No table of either kind is larger. */
  public static final int MAX_BYTES =
      RayLayout.CHANGES_AT + 8 * RayRecipe.MAX_PLACES * RayRecipe.DEEPEST_KM + 4;

  /** As in "a path table". */
  public final String word;

  /** The word after {@code cornu tables} that makes one. */
  public final String command;

  public final String magic;
  public final int version;

  private final int headerBytes;

  TableKind(String word, String command, String magic, int version, int headerBytes) {
    this.word = word;
    this.command = command;
    this.magic = magic;
    this.version = version;
    this.headerBytes = headerBytes;
  }

  /** What the table says that it was made for. Throws BadInputException if that is impossible. */
  public Record recipe(byte[] table) {
    return this == PATH ? PathLayout.recipe(table) : RayLayout.recipe(table);
  }

  /** The words between the magic and the solved values. */
  public TablePart header() {
    return new TablePart(word + "-header", 4, TableHeader.VERSION_AT, headerBytes);
  }

  /** The names of its parts, in their order. */
  public List<String> labels() {
    return parts(MAX_BYTES).stream().map(TablePart::label).toList();
  }

  /** The header, the solved values and the CRC of a table of this size. */
  public List<TablePart> parts(int bytes) {
    List<TablePart> parts = new ArrayList<>(List.of(header()));
    parts.addAll(this == PATH ? PathLayout.PARTS : RayLayout.parts(bytes));
    parts.add(new TablePart("crc32", 4, bytes - 4, bytes));
    return parts;
  }

  /** The size of the table that has this header. */
  public int bytes(byte[] header) {
    return this == PATH ? PathLayout.BYTES : RayLayout.bytes(RayLayout.recipe(header));
  }

  /**
   * Whether more than the magic is there. Firmware that looks for its table holds the magic too.
   */
  public boolean resemblesHeader(byte[] data, int offset) {
    ByteBuffer header = TableHeader.view(Arrays.copyOfRange(data, offset, offset + headerBytes));
    int millihertz = header.getInt(TableHeader.FLAGS_AT + 2);
    return header.getChar(TableHeader.VERSION_AT) == version
        || (millihertz >= 3000000
            && millihertz <= 60000000
            && header.getChar(TableHeader.FLAGS_AT) < 8);
  }

  /** Copies out the table whose magic is at the offset, after checking its structure. */
  public byte[] cut(byte[] data, int offset) {
    byte[] header = Arrays.copyOfRange(data, offset, offset + headerBytes);
    int available = data.length - offset;
    int found = TableHeader.view(header).getChar(TableHeader.VERSION_AT);
    String name = "the " + word + " table";
    if (!new String(header, 0, TableHeader.VERSION_AT, US_ASCII).equals(magic)) {
      throw new BadInputException(name + " does not start with " + magic);
    }
    if (found != version && available >= TableHeader.FLAGS_AT) {
      throw new BadInputException(
          name + " has format version " + found + ", and this release reads version " + version);
    }
    if (available < headerBytes) {
      throw new BadInputException(name + " is cut short within its header");
    }
    int bytes = bytes(header);
    if (available < bytes) {
      throw new BadInputException(name + " is cut short: " + available + " of " + bytes + " bytes");
    }
    recipe(header);
    return Arrays.copyOfRange(data, offset, offset + bytes);
  }

  /** Checks a table against a fresh solution of what it says it was made for. */
  public List<Verdict> check(byte[] table) {
    byte[] fresh =
        this == PATH
            ? new PathSolver().solve(PathLayout.recipe(table), percent -> {})
            : new RaySolver().solve(RayLayout.recipe(table), percent -> {});
    List<TablePart> parts = parts(table.length);
    List<Verdict> verdicts = new ArrayList<>();
    for (TablePart part : parts.subList(0, parts.size() - 1)) {
      // A solution can land on either side of a rounding step.
      verdicts.add(part.check(table, fresh, part.equals(header()) ? 0 : 1));
    }
    verdicts.add(
        Verdict.ofChecksum(
            word + "-crc32", TableHeader.storedCrc(table), TableHeader.computedCrc(table)));
    return verdicts;
  }
}
