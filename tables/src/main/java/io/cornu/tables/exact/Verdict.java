package io.cornu.tables.exact;

import java.util.List;

/**
 * What a check found in one table: its worst error and where, what was allowed, and any findings.
 */
public record Verdict(
    String table, WorstError worst, double bound, boolean passed, List<String> findings) {}
