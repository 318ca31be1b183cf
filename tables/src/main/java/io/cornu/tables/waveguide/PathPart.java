package io.cornu.tables.waveguide;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The arrays that a path table consists of, after its magic. */
public enum PathPart {
  HEADER("path-header", PathLayout.VERSION_AT, 4, PathLayout.PHASES_AT),
  PHASES("flare-phase", PathLayout.PHASES_AT, 4, PathLayout.LEVELS_AT),
  LEVELS("flare-level", PathLayout.LEVELS_AT, 2, PathLayout.TURNS_AT),
  TURNS("flare-turns", PathLayout.TURNS_AT, 1, PathLayout.MODES_AT),
  MODES("patch-modes", PathLayout.MODES_AT, 4, PathLayout.COUPLINGS_AT),
  COUPLINGS("patch-coupling", PathLayout.COUPLINGS_AT, 2, PathLayout.CRC_AT),
  CRC("crc32", PathLayout.CRC_AT, 4, PathLayout.BYTES);

  public final String label;
  private final int from;
  private final int entryBytes;
  private final int count;

  PathPart(String label, int from, int entryBytes, int to) {
    this.label = label;
    this.from = from;
    this.entryBytes = entryBytes;
    count = (to - from) / entryBytes;
  }

  public int[] entries(byte[] table) {
    ByteBuffer in = PathLayout.view(table).position(from);
    return IntStream.range(0, count)
        .map(unused -> entryBytes == 4 ? in.getInt() : entryBytes == 2 ? in.getShort() : in.get())
        .toArray();
  }

  /** Throws BadInputException unless the entries are as many and as narrow as this part's. */
  public void put(byte[] table, int[] entries) {
    for (int i = 0; i < entryBytes * Math.min(count, entries.length); i++) {
      table[from + i] = (byte) (entries[i / entryBytes] >> (8 * (i % entryBytes)));
    }
    if (!Arrays.equals(entries(table), entries)) {
      throw new BadInputException(
          "%s must have %s entries of %s bits".formatted(label, count, 8 * entryBytes));
    }
  }
}
