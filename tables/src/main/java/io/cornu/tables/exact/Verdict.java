package io.cornu.tables.exact;

import java.util.List;

/**
 * What a check found in one table: its worst error and where, what was allowed, and any findings.
 */
public record Verdict(
    String table, WorstError worst, double bound, boolean passed, List<String> findings) {
  public static Verdict ofChecksum(String name, int stored, int computed) {
    List<String> findings =
        stored == computed
            ? List.of()
            : List.of(
                "the stored checksum is %08x, but the content gives %08x"
                    .formatted(stored, computed));
    return new Verdict(name, new WorstError(), 0, findings.isEmpty(), findings);
  }
}
