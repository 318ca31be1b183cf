package io.cornu.tables.waveguide;

import io.cornu.tables.exact.Verdict;
import io.cornu.tables.exact.WorstError;
import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One array within a path table or a ray table, between two offsets. */
public record TablePart(String label, int entryBytes, int from, int to) {
  public int[] entries(byte[] table) {
    ByteBuffer in = TableHeader.view(table).position(from);
    return IntStream.range(0, count())
        .map(unused -> entryBytes == 4 ? in.getInt() : entryBytes == 2 ? in.getShort() : in.get())
        .toArray();
  }

  /** Throws BadInputException unless the entries are as many and as narrow as this part's. */
  public void put(byte[] table, int[] entries) {
    for (int i = 0; i < entryBytes * Math.min(count(), entries.length); i++) {
      table[from + i] = (byte) (entries[i / entryBytes] >> (8 * (i % entryBytes)));
    }
    if (!Arrays.equals(entries(table), entries)) {
      throw new BadInputException(
          "%s must have %s entries of %s bits".formatted(label, count(), 8 * entryBytes));
    }
  }

  /** Errors are in steps of the part's format, at an entry's index. */
  Verdict check(byte[] table, byte[] fresh, int allowed) {
    int[] found = entries(table);
    int[] expected = entries(fresh);
    WorstError worst = new WorstError();
    List<String> findings = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      double error = (double) found[i] - expected[i];
      worst.offer(error, i);
      if (Math.abs(error) > allowed) {
        findings.add("%s[%s]: found %s, expected %s".formatted(label, i, found[i], expected[i]));
      }
    }
    return new Verdict(label, worst, allowed, findings.isEmpty(), findings);
  }

  private int count() {
    return (to - from) / entryBytes;
  }
}
