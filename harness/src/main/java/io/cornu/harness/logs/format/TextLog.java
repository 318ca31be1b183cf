package io.cornu.harness.logs.format;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs through a text log. Each header starts it afresh, so logs can be joined. A bad row costs
 * only itself, and is reported when the rest are done.
 */
final class TextLog {
  /** With so many bad rows and no good one, the file is not what it seemed. */
  private static final int MAX_OPENING_FAULTS = 20;

  private static final int MAX_PREAMBLE_LINES = 2000;

  private final Lines lines;
  private final LogContext context;
  private RowReader reader;
  private long rows;
  private long faults;
  private BadInputException firstFault;

  /** Faults of the lines just read that hold no row, and so may be the title of another header. */
  private final List<BadInputException> titles = new ArrayList<>();

  TextLog(Lines lines, LogContext context) {
    this.lines = lines.forgiving();
    this.context = context;
  }

  void read() {
    findFirstHeader();
    try {
      for (String line = lines.peek(0);
          line != null && (rows > 0 || faults < MAX_OPENING_FAULTS) && !lines.hasFailed();
          line = lines.peek(0)) {
        boolean numeric = !line.isEmpty() && line.charAt(0) >= '0' && line.charAt(0) <= '9';
        if (numeric || !startAfresh(line)) {
          readRow(lines.next(), numeric);
        }
      }
    } catch (BadInputException e) {
      count(e);
    }
    countTitles();
    reader.finish();
    report();
  }

  private void findFirstHeader() {
    if (lines.peek(0) == null) {
      throw lines.refusal("is empty");
    }
    ImpliedHeader above = new ImpliedHeader();
    for (int i = 0; i < MAX_PREAMBLE_LINES && lines.peek(0) != null; i++) {
      Optional<RowReader> found =
          headed(lines.peek(0))
              .or(() -> VtsidexLog.withoutHeading(lines, context))
              .or(() -> TableLog.withoutHeader(lines, context, above));
      if (found.isPresent()) {
        reader = found.get();
        return;
      }
      String line = lines.next();
      above.note(line);
      context.noteTitle(line);
      // Rows that could not be read are not searched for long.
      i += line.matches("\\d.*") ? MAX_PREAMBLE_LINES / CsvTable.MAX_TITLE_LINES : 0;
    }
    List<String> named = context.options.columns();
    throw new UnknownFormatException(
        context.name
            + (named.isEmpty()
                ? ": is in no known log format; plain CSV needs a header such as time,amplitude_db,phase_deg, or else --time-column and --amplitude-column"
                : ": is in no known log format, and has no table with a time and the columns "
                    + String.join(", ", named)));
  }

  /** The reader of the header that starts at this line, which is next. The header is then taken. */
  private Optional<RowReader> headed(String line) {
    if (SidLog.recognises(lines)) {
      return Optional.of(SidLog.open(lines, context));
    }
    if (UltraMskLog.recognises(line)) {
      return Optional.of(new UltraMskLog(lines, context));
    }
    return VtsidexLog.headed(lines, context).or(() -> TableLog.headed(lines, context));
  }

  private boolean startAfresh(String line) {
    // A row whose first cell is a name or a month would cost a search for a header each time.
    Optional<RowReader> next =
        RowText.holdsRow(line) || reader.repeatsHeader(line) ? Optional.empty() : headed(line);
    next.ifPresent(
        found -> {
          reader.finish();
          reader = found;
          titles.clear();
        });
    return next.isPresent();
  }

  private void readRow(String line, boolean numeric) {
    try {
      if (reader.read(line)) {
        rows++;
        countTitles();
      }
    } catch (BadInputException | DateTimeException | NumberFormatException e) {
      titles.add(e instanceof BadInputException named ? named : lines.problem(e.getMessage()));
      if (numeric || rows == 0 || titles.size() > CsvTable.MAX_TITLE_LINES) {
        countTitles();
      }
    }
  }

  private void countTitles() {
    if (!titles.isEmpty()) {
      titles.forEach(this::count);
      titles.clear();
    }
  }

  private void count(BadInputException fault) {
    faults++;
    if (firstFault == null) {
      firstFault = fault;
    }
    context.sink.skipped(fault.getMessage());
  }

  private void report() {
    if (lines.nulRuns() > 0) {
      context.sink.note(
          Note.of(
              "NULs, as after a power cut, were passed over in "
                  + lines.nulRuns()
                  + (lines.nulRuns() == 1 ? " place" : " places")));
    }
    if (firstFault != null) {
      String skipped =
          lines.hasFailed()
              ? "; reading stopped early"
              : "; " + faults + (faults == 1 ? " bad row was" : " bad rows were") + " skipped";
      throw new BadInputException(
          firstFault.getMessage()
              + (rows == 0 || (faults == 1 && lines.hasFailed()) ? "" : skipped));
    }
    if (rows == 0) {
      throw lines.refusal("has a header but no rows");
    }
  }
}
