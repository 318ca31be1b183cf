package io.cornu.tables.waveguide;

import io.cornu.tables.exact.Verdict;
import io.cornu.tables.exact.WorstError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks a path table against a fresh solution of what it says it was made for. */
public final class PathCheck {
  private PathCheck() {}

  /** Errors are in steps of each part's format, at an entry's index. */
  public static List<Verdict> run(byte[] table) {
    byte[] fresh = new PathSolver().solve(PathLayout.recipe(table), percent -> {});
    return Arrays.stream(PathPart.values())
        .map(
            part ->
                part == PathPart.CRC
                    ? Verdict.ofChecksum(
                        "path-crc32", PathLayout.storedCrc(table), PathLayout.computedCrc(table))
                    : check(part, part.entries(table), part.entries(fresh)))
        .toList();
  }

  private static Verdict check(PathPart part, int[] found, int[] expected) {
    // A solution can land on either side of a rounding step.
    int allowed = part == PathPart.HEADER ? 0 : 1;
    WorstError worst = new WorstError();
    List<String> findings = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      double error = (double) found[i] - expected[i];
      worst.offer(error, i);
      if (Math.abs(error) > allowed) {
        findings.add(
            "%s[%s]: found %s, expected %s".formatted(part.label, i, found[i], expected[i]));
      }
    }
    return new Verdict(part.label, worst, allowed, findings.isEmpty(), findings);
  }
}
