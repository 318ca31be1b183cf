package io.cornu.harness.cli.tables;

import io.cornu.tables.TableReport;
import java.util.List;

/** One row of a check. Its figures are null if there was no table to measure. */
record Checked(
    String file,
    String table,
    Double maxError,
    Double at,
    Double bound,
    boolean passed,
    List<String> findings) {
  static Checked of(Object file, TableReport report) {
    return new Checked(
        file.toString(),
        report.table(),
        report.maxError(),
        report.at(),
        report.bound(),
        report.passed(),
        report.findings());
  }

  static Checked presence(Object file, String table, boolean found, String finding) {
    return new Checked(file.toString(), table, null, null, null, found, List.of(finding));
  }

  String summary() {
    return maxError == null
        ? findings.get(0)
        : "max_error %s at %s, bound %s".formatted(maxError, at, bound);
  }
}
