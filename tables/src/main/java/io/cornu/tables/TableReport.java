package io.cornu.tables;

import io.cornu.tables.exact.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a check found in one table. */
public final class TableReport {
  private static final int MAX_FINDINGS = 10;

  private final String table;
  private final double maxError;
  private final double at;
  private final double bound;
  private final boolean passed;
  private final List<String> findings;

  TableReport(Verdict verdict) {
    table = verdict.table();
    maxError = verdict.worst().error();
    at = verdict.worst().at();
    bound = verdict.bound();
    passed = verdict.passed();
    List<String> findings = verdict.findings();
    List<String> shown =
        new ArrayList<>(findings.subList(0, Math.min(findings.size(), MAX_FINDINGS)));
    if (findings.size() > MAX_FINDINGS) {
      shown.add("and " + (findings.size() - MAX_FINDINGS) + " more");
    }
    this.findings = List.copyOf(shown);
  }

  /** The table's name. */
  public String table() {
    return table;
  }

  /** The largest error under linear interpolation, in the function's own unit. */
  public double maxError() {
    return maxError;
  }

  /** The argument at which that error occurs: a position from 0 to 1 in the core's tables. */
  public double at() {
    return at;
  }

  /** The error allowed. */
  public double bound() {
    return bound;
  }

  /** Whether the table is right. */
  public boolean passed() {
    return passed;
  }

  /**
   * Wrong entries and likely causes, one sentence each; the first ten, then a count of the rest.
   */
  public List<String> findings() {
    return findings;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s %s: error %.3g at %.6g, bound %.3g %s",
        table,
        passed ? "passed" : "failed",
        maxError,
        at,
        bound,
        findings);
  }
}
