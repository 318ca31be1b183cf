package io.cornu.harness.recording;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.time.DateTimeException;

/**
 * Runs through a log's rows. A bad row costs only itself, and is reported when the rest are done.
 */
final class Rows {
  /** With so many bad rows and no good one, the file is not what it seemed. */
  private static final int MAX_OPENING_FAULTS = 20;

  private Rows() {}

  /** Reads one row, and returns false at the end. */
  interface Step {
    boolean next();
  }

  static void readAll(Lines lines, Step step) {
    BadInputException first = null;
    long faults = 0;
    long rows = 0;
    boolean more = true;
    while (more && (rows > 0 || faults < MAX_OPENING_FAULTS)) {
      long before = lines.number();
      try {
        more = step.next();
        rows += more ? 1 : 0;
      } catch (BadInputException | DateTimeException | NumberFormatException e) {
        BadInputException fault =
            e instanceof BadInputException named ? named : lines.problem(e.getMessage());
        first = first == null ? fault : first;
        faults++;
        // A fault that takes no line is one of the stream itself.
        more = lines.number() > before && !lines.hasFailed();
      }
    }
    if (first != null) {
      String skipped =
          lines.hasFailed()
              ? "; reading stopped early"
              : "; " + faults + (faults == 1 ? " bad row was" : " bad rows were") + " skipped";
      throw new BadInputException(
          first.getMessage() + (rows == 0 || (faults == 1 && lines.hasFailed()) ? "" : skipped));
    }
    if (rows == 0) {
      throw lines.refusal("has a header but no rows");
    }
  }

  /** The next line that is neither blank nor starts with the comment mark; null at the end. */
  static String nextData(Lines lines, char comment) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = bare(line);
      if (!text.isEmpty() && text.charAt(0) != comment) {
        return text;
      }
    }
    return null;
  }

  /** A line without the quotes and the trailing separators that a spreadsheet adds. */
  static String bare(String line) {
    String text = line.replace("\"", "");
    int end = text.length();
    while (end > 0 && ",; \t".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return Numbers.trim(text.substring(0, end));
  }

  static double valueOrNaN(Numbers numbers, String cell) {
    return Numbers.isMissing(cell) ? Double.NaN : numbers.parse(cell);
  }
}
