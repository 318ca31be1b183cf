package io.cornu.tables.image;

import io.cornu.fixed.Interpolation;
import io.cornu.tables.exact.Verdict;
import io.cornu.tables.exact.WorstError;
import java.util.ArrayList;
import java.util.List;

/** Checks an image's entries, interpolated error and checksum. */
public final class ImageCheck {
  private static final int PROBES_PER_INTERVAL = 16;

  private ImageCheck() {}

  public static List<Verdict> run(byte[] image) {
    List<Verdict> reports = new ArrayList<>();
    for (CoreTable table : CoreTable.values()) {
      reports.add(check(table, ImageLayout.entries(image, table)));
    }
    reports.add(
        Verdict.ofChecksum("crc32", ImageLayout.storedCrc(image), ImageLayout.computedCrc(image)));
    return List.copyOf(reports);
  }

  private static Verdict check(CoreTable table, int[] entries) {
    int intervals = entries.length - 1;
    int[] expected = table.entries(intervals);
    List<String> findings = new ArrayList<>();
    for (int i = 0; i <= intervals; i++) {
      if (entries[i] != expected[i]) {
        findings.add(
            "%s[%s]: found %s, expected %s".formatted(table.label, i, entries[i], expected[i]));
      }
    }
    int shift = 32 - Integer.numberOfTrailingZeros(intervals);
    WorstError worst = new WorstError();
    for (long probe = 0; probe <= 1L << 32; probe += (1L << shift) / PROBES_PER_INTERVAL) {
      long position = Math.min(probe, (1L << 32) - 1);
      double x = Math.scalb((double) position, -32);
      double value =
          Math.scalb(
              (double) Interpolation.linear(entries, shift, (int) position), -table.fractionBits);
      worst.offer(value - table.exact(x), x);
    }
    double bound = table.bound(intervals);
    return new Verdict(
        table.label, worst, bound, findings.isEmpty() && worst.error() <= bound, findings);
  }
}
